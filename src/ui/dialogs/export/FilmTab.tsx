import { type ReactNode, useState } from 'react';
import { exportFilm, takeStill } from '../../../export/browser/exports.ts';
import type { FilmFormat } from '../../../export/browser/filmEncoders.ts';
import { Choice } from '../../controls/Choice.tsx';
import { useFraming } from './useFraming.tsx';
import { type Runner, saving } from './useJob.tsx';

const SUBJECTS = [
  ['growth', 'The whole run'],
  ['shuffle', 'One slow shuffle'],
] as const;
const FORMATS = [
  ['mp4', 'MP4'],
  ['webm', 'WebM'],
  ['zip', 'Frames (zip)'],
] as const;
const SIDES = [1280, 3840] as const;

export function FilmTab({ run }: Runner): ReactNode {
  const [subject, setSubject] = useState<'growth' | 'shuffle'>('growth');
  const [format, setFormat] = useState<FilmFormat>('mp4');
  const { framing, controls } = useFraming({ sides: SIDES, opaque: true });
  const save = (): void => framing && run(saving((job) => exportFilm(takeStill(framing), subject, format, job)));
  return (
    <>
      <div className="pair">
        <Choice label="Subject" value={subject} options={SUBJECTS} onChange={setSubject} />
        <Choice label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      {controls}
      <div className="row export-foot">
        <span className="hint">Drawn frame by frame, 30 to the second, so every machine makes the same film.</span>
        <button type="button" className="solid" disabled={!framing} onClick={save}>
          Save film
        </button>
      </div>
    </>
  );
}
