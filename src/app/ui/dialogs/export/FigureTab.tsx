import type { ReactNode } from 'react';
import { shortenedQuery } from '../../../../config/settings/link.ts';
import { longValueNoun } from '../../../../config/settings/schema.ts';
import { UNITS, type Unit } from '../../../../formats/figure/flags.ts';
import { missingCharactersText } from '../../../../formats/figure/missingCharacters.ts';
import { Choice } from '../../../controls/Choice.tsx';
import { Command } from '../../../controls/Command.tsx';
import { type ExportOptions, type ExportSource, requireExportSource } from '../../../export/exportSource.ts';
import { exportObstacle, exportPng, exportVector } from '../../../export/exports.ts';
import { type FigureCommand, figureCommand } from '../../../export/figureCommand.ts';
import { isInIframe } from '../../../state/host.ts';
import { FoldedControls } from './FoldedControls.tsx';
import { PreviewLayout } from './PreviewLayout.tsx';
import { useRemembered } from './store.ts';
import { useExportOptions } from './useExportOptions.tsx';
import { type ExportTask, type JobRunner, saveTask } from './useJob.tsx';
import { usePreview } from './usePreview.ts';
import { useSize } from './useSize.tsx';
import { WordFields } from './WordFields.tsx';

const FORMATS = [
  ['png', 'PNG'],
  ['svg', 'SVG'],
  ['pdf', 'PDF'],
  ['tikz', 'TikZ'],
] as const;
/** 3,000 pixels fill the width of a printed page at 400 dots an inch. */
const PNG_SIDES = { min: 16, defaultValue: 3000, max: 16_384 };

const copyTask =
  (options: ExportOptions): ExportTask =>
  async (job) => {
    if (!navigator.clipboard?.write) throw new Error('This browser cannot copy pictures here. Save the PNG instead.');
    // Safari requires the clipboard call to be made synchronously, in the click handler.
    const made = exportPng(requireExportSource(options), job).then(({ blob }) => blob);
    const [drawn, copied] = await Promise.allSettled([
      made,
      navigator.clipboard.write([new ClipboardItem({ 'image/png': made })]),
    ]);
    if (drawn.status === 'rejected') throw drawn.reason;
    if (copied.status === 'fulfilled')
      return { text: 'Copied to the clipboard, without its link: only a saved file carries that.' };
    const hint = isInIframe() ? ' A frame needs allow="clipboard-write" for that.' : '';
    throw new Error(`The browser did not allow copying.${hint} Try Save PNG.`);
  };

function sizeText(
  { figure: { width, height }, printedWidth, link, settings }: ExportSource,
  hasPixels: boolean,
  unit: Unit,
): string {
  const inUnits = (pixels: number): number =>
    Number((((printedWidth ?? 0) * pixels) / width / UNITS[unit].points).toPrecision(3));
  const sizes = [
    printedWidth && `${inUnits(width)} × ${inUnits(height)} ${unit}`,
    (hasPixels || !printedWidth) && `${width} × ${height} pixels`,
  ];
  const isLinkWhole = hasPixels || shortenedQuery(link) === link;
  const linkText = isLinkWhole
    ? 'A saved file carries its link.'
    : `The ${longValueNoun(settings)} is too long for this file’s link: keep the JSON or a PNG too.`;
  return `${sizes.filter(Boolean).join(', ')}. ${linkText}`;
}

function OfferedCommand({ command, notes }: FigureCommand): ReactNode {
  return (
    <details className="figure-command">
      <summary>Draw this figure from a script</summary>
      <Command command={command} />
      {notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
    </details>
  );
}

export function FigureTab({ run, isRunning }: JobRunner): ReactNode {
  const [format, setFormat] = useRemembered<(typeof FORMATS)[number][0]>('figure format', 'png');
  const { options: shown, choose, ...controls } = useExportOptions(false);
  const sizing = useSize({ sides: PNG_SIDES, hasPixels: format === 'png', isPrinted: true });
  const options = sizing.size && { ...shown, ...sizing.size, isVector: format !== 'png' };
  const preview = usePreview(options, `${format} ${sizing.unit}`, (source) => ({
    size: sizeText(source, format === 'png', sizing.unit),
    obstacle: exportObstacle(source, format),
    offeredWords: source.offeredWords,
    command: options && format !== 'png' ? figureCommand(source, options, format, sizing.unit) : undefined,
  }));
  const offered = preview.facts?.offeredWords;
  const missingText =
    offered &&
    missingCharactersText(
      shown.words ?? {},
      offered.labels.map(({ pane }) => pane),
      shown.hasCaption,
    );
  const obstacle = preview.facts?.obstacle;
  const usable = !isRunning && preview.facts && !obstacle && !missingText ? options : undefined;
  const save = (chosen: ExportOptions): ExportTask =>
    saveTask((job) =>
      format === 'png'
        ? exportPng(requireExportSource(chosen), job)
        : exportVector(requireExportSource(chosen), format, job),
    );

  return (
    <PreviewLayout preview={preview}>
      <Choice label="Format" value={format} options={FORMATS} onChange={setFormat} />
      <FoldedControls content={controls} size={sizing} />
      <WordFields
        offered={offered}
        hasCaption={shown.hasCaption}
        onCaptionTyped={() => choose({ hasCaption: undefined })}
      />
      {preview.facts?.command && !obstacle && !missingText && <OfferedCommand {...preview.facts.command} />}
      <div className="group export-end">
        {missingText && (
          <p className="hint wrong" role="alert">
            {missingText}
          </p>
        )}
        {obstacle && (
          <div className="row" role="alert">
            <span className="hint wrong">{obstacle}</span>
            {format !== 'png' && (
              <button type="button" className="outlined" onClick={() => setFormat('png')}>
                Use PNG
              </button>
            )}
          </div>
        )}
        <div className="row export-foot">
          <span className="hint">{preview.facts?.size}</span>
          {format === 'png' && (
            <button
              type="button"
              className="outlined"
              disabled={!usable}
              onClick={() => usable && run(copyTask(usable))}
            >
              Copy
            </button>
          )}
          <button type="button" className="solid" disabled={!usable} onClick={() => usable && run(save(usable))}>
            {`Save ${FORMATS.find(([name]) => name === format)?.[1]}`}
          </button>
        </div>
      </div>
    </PreviewLayout>
  );
}
