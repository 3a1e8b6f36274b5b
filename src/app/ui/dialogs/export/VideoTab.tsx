import type { ReactNode } from 'react';
import {
  MAX_VIDEO_SIDE,
  type VideoContent,
  type VideoFormat,
  type VideoLayout,
  videoLayout,
} from '../../../../formats/video/videoLayout.ts';
import { Choice } from '../../../controls/Choice.tsx';
import { type ExportSource, requireExportSource } from '../../../export/exportSource.ts';
import { exportVideo } from '../../../export/exports.ts';
import { FRAMES_PER_SECOND } from '../../../export/plannedFrames.ts';
import { slowMotionObstacle } from '../../../export/slowMotionVideo.ts';
import { useApp } from '../../../state/store.ts';
import { PLUGINS } from '../../../views/registry.ts';
import { FoldedControls } from './FoldedControls.tsx';
import { PreviewLayout } from './PreviewLayout.tsx';
import { useRemembered } from './store.ts';
import { useExportOptions } from './useExportOptions.tsx';
import { type JobRunner, saveTask } from './useJob.tsx';
import { usePreview } from './usePreview.ts';
import { useSize } from './useSize.tsx';

const CONTENTS = [
  ['growth', 'The whole run'],
  ['shuffle', 'One slow step'],
] as const;
const FORMATS = [
  ['mp4', 'MP4'],
  ['webm', 'WebM'],
  ['zip', 'Frames (zip)'],
] as const;
const SIDES = { min: 64, defaultValue: 1280, max: MAX_VIDEO_SIDE };

function sizeText({ width, height, isReduced }: VideoLayout): string {
  const size = `${width} × ${height} pixels`;
  return isReduced
    ? `${size}, the most that MP4 holds in this shape. WebM and the frames have the full size.`
    : `${size}, ${FRAMES_PER_SECOND} frames a second. Every machine makes the same video.`;
}

export function VideoTab({ run, isRunning }: JobRunner): ReactNode {
  const [wanted, setContent] = useRemembered<VideoContent>('video content', 'animation');
  const [format, setFormat] = useRemembered<VideoFormat>('video format', 'mp4');
  const { options, ...controls } = useExportOptions(true);
  const animation = useApp(({ settings }) =>
    settings.views
      .filter((view) => options.panes === 'all' || options.panes === view)
      .map((view) => PLUGINS[view]?.animation)
      .find(Boolean),
  );
  const contents = animation ? [['animation', animation.label] as const, ...CONTENTS] : CONTENTS;
  const content = wanted === 'animation' && !animation ? 'growth' : wanted;
  const sizing = useSize({ sides: SIDES, hasPixels: true, isPrinted: false });
  const longestSide = sizing.size?.longestSide;
  // The chosen size is that of the frame with its captions, not of the pictures alone.
  const unscaled = sizing.size && options;
  const layoutOf = ({ figure }: ExportSource): VideoLayout => videoLayout(figure, content, format, longestSide);
  const preview = usePreview(unscaled, [content, format, longestSide].join(), (source) => ({
    size: sizeText(layoutOf(source)),
    obstacle: content === 'shuffle' && slowMotionObstacle(source),
  }));
  const obstacle = preview.facts?.obstacle;
  const save = (): void =>
    unscaled &&
    run(
      saveTask((job) => {
        const source = requireExportSource(unscaled);
        return exportVideo(source, content, animation, format, layoutOf(source), job);
      }),
    );
  return (
    <PreviewLayout preview={preview}>
      <div className="pair">
        <Choice label="Subject" value={content} options={contents} onChange={setContent} />
        <Choice label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      <FoldedControls content={controls} size={sizing} />
      {obstacle && (
        <p className="hint wrong" role="alert">
          {obstacle}
        </p>
      )}
      <div className="row export-foot">
        <span className="hint">{preview.facts?.size}</span>
        <button
          type="button"
          className="solid"
          disabled={isRunning || !preview.facts || Boolean(obstacle)}
          onClick={save}
        >
          Save video
        </button>
      </div>
    </PreviewLayout>
  );
}
