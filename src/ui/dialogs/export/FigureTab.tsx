import { type ReactNode, useState } from 'react';
import { exportPng, exportVector, obstacle, type Still, takeStill } from '../../../export/browser/exports.ts';
import { useApp } from '../../../state/store.ts';
import { Choice } from '../../controls/Choice.tsx';
import { useFraming } from './useFraming.tsx';
import { type Runner, saving, type Task } from './useJob.tsx';

const FORMATS = [
  ['png', 'PNG'],
  ['svg', 'SVG'],
  ['pdf', 'PDF'],
  ['tikz', 'TikZ'],
] as const;
/** 3,000 pixels fill the width of a printed page at 400 dots an inch. */
const PNG_SIDES = [3000, 16_384] as const;

export function FigureTab({ run }: Runner): ReactNode {
  const [format, setFormat] = useState<(typeof FORMATS)[number][0]>('png');
  const { framing, controls } = useFraming({ sides: format === 'png' ? PNG_SIDES : undefined });
  const shown = useApp((state) => (state.fault ? undefined : state.shown));
  const preview = framing && shown ? takeStill(framing) : undefined;
  const refusal = preview && obstacle(preview, format);
  const usable = refusal ? undefined : preview;

  const save = (still: Still): Task =>
    saving((job) => (format === 'png' ? exportPng(still, job) : exportVector(still, format, job)));
  const copy: Task = async (job) => {
    if (!usable || !navigator.clipboard?.write)
      throw new Error('This browser cannot copy pictures here. Save the PNG instead.');
    // Safari wants the call made at once, in the click.
    const made = exportPng(usable, job).then(({ blob }) => blob);
    await Promise.all([made, navigator.clipboard.write([new ClipboardItem({ 'image/png': made })])]);
    return 'Copied to the clipboard.';
  };

  return (
    <>
      <Choice label="Format" value={format} options={FORMATS} onChange={setFormat} />
      {controls}
      {refusal && (
        <div className="row" role="alert">
          <span className="hint wrong">
            {refusal} {format !== 'png' && 'Zoom in, take one pane, or use PNG.'}
          </span>
          {format !== 'png' && (
            <button type="button" className="outlined" onClick={() => setFormat('png')}>
              Use PNG
            </button>
          )}
        </div>
      )}
      <div className="row export-foot">
        <span className="hint">
          {format === 'png' &&
            preview &&
            `${preview.figure.width} × ${preview.figure.height} pixels. The file carries its link.`}
        </span>
        {format === 'png' && (
          <button type="button" className="outlined" disabled={!usable} onClick={() => run(copy)}>
            Copy
          </button>
        )}
        <button type="button" className="solid" disabled={!usable} onClick={() => usable && run(save(usable))}>
          Save {FORMATS.find(([name]) => name === format)?.[1]}
        </button>
      </div>
    </>
  );
}
