import { type ReactNode, useState } from 'react';
import {
  type FilmFormat,
  type FilmFrame,
  type FilmSubject,
  filmFrame,
  MAX_VIDEO_SIDE,
} from '../../../../formats/video/filmFrame.ts';
import { Choice } from '../../../controls/Choice.tsx';
import { exportFilm } from '../../../export/exports.ts';
import { slowFilmObstacle } from '../../../export/slowFilm.ts';
import { type Still, takeStill } from '../../../export/still.ts';
import { Sheet } from './Sheet.tsx';
import { useFraming } from './useFraming.tsx';
import { type Runner, saving } from './useJob.tsx';
import { usePreview } from './usePreview.ts';
import { useSize } from './useSize.tsx';

const SUBJECTS = [
  ['growth', 'The whole run'],
  ['shuffle', 'One slow shuffle'],
] as const;
const FORMATS = [
  ['mp4', 'MP4'],
  ['webm', 'WebM'],
  ['zip', 'Frames (zip)'],
] as const;
const SIDES = { min: 64, defaultValue: 1280, max: MAX_VIDEO_SIDE };

function sizeText({ width, height, isReduced }: FilmFrame): string {
  const size = `${width} × ${height} pixels`;
  return isReduced
    ? `${size}, the most that MP4 holds in this shape. WebM and the frames have the full size.`
    : `${size}, 30 frames a second. Every machine makes the same film.`;
}

export function FilmTab({ run }: Runner): ReactNode {
  const [subject, setSubject] = useState<FilmSubject>('growth');
  const [format, setFormat] = useState<FilmFormat>('mp4');
  const { framing, controls } = useFraming(true);
  const sizing = useSize({ sides: SIDES, hasPixels: true, isPrinted: false });
  const longestSide = sizing.size?.longestSide;
  // The chosen size is that of the frame with its captions, not of the pictures alone.
  const unscaled = sizing.size && framing;
  const frameOf = ({ figure }: Still): FilmFrame => filmFrame(figure, subject, format, longestSide);
  const preview = usePreview(unscaled, [subject, format, longestSide].join(), (still) => ({
    size: sizeText(frameOf(still)),
    refusal: subject === 'shuffle' && slowFilmObstacle(still),
  }));
  const refusal = preview.facts?.refusal;
  const save = (): void =>
    unscaled &&
    run(
      saving((job) => {
        const still = takeStill(unscaled);
        return exportFilm(still, subject, format, frameOf(still), job);
      }),
    );
  return (
    <Sheet preview={preview}>
      <div className="pair">
        <Choice label="Subject" value={subject} options={SUBJECTS} onChange={setSubject} />
        <Choice label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      {controls}
      {sizing.controls}
      {refusal && (
        <p className="hint wrong" role="alert">
          {refusal}
        </p>
      )}
      <div className="row export-foot">
        <span className="hint">{preview.facts?.size}</span>
        <button type="button" className="solid" disabled={!preview.facts || Boolean(refusal)} onClick={save}>
          Save film
        </button>
      </div>
    </Sheet>
  );
}
