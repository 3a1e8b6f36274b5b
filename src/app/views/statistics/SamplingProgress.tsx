/** Under the chart: how far the sampling has come, and the button that pauses it. */

import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { withCommas } from '../../../common/commas.ts';
import { timeLeft } from '../../../common/timeLeft.ts';
import type { ViewName } from '../../../config/views/registry.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { useApp } from '../../state/store.ts';
import { type SamplingState, setSamplingPaused, useSampling } from './store.ts';

function isFlatPicture(name: ViewName): boolean {
  const { cameraControls } = VIEWS[name];
  return cameraControls !== undefined && !cameraControls.turned;
}

function progressText({ progress, isPaused }: SamplingState, hasFlatPicture: boolean): string {
  if (!progress) return '';
  const { planShare, samples, wanted, secondsLeft, isDone } = progress;
  if (isDone)
    return hasFlatPicture ? 'Click or tap the tiling to measure there.' : 'Choose another place in the list above.';
  if (planShare < 1) return isPaused ? 'Paused' : `Working out the prediction: ${Math.floor(100 * planShare)}%`;
  return `${withCommas(samples)} of ${withCommas(wanted)} samples${isPaused ? ', paused' : timeLeft(secondsLeft)}`;
}

function shareDone({ progress }: SamplingState): number | undefined {
  if (!progress || progress.isDone) return undefined;
  return progress.planShare < 1 ? progress.planShare : progress.samples / progress.wanted;
}

export function SamplingProgress(): ReactNode {
  const sampling = useSampling();
  const hasFlatPicture = useApp(({ settings }) => settings.views.some(isFlatPicture));
  const { isPaused } = sampling;
  const done = shareDone(sampling);
  return (
    <>
      <span>{progressText(sampling, hasFlatPicture)}</span>
      {done !== undefined && (
        <>
          <progress aria-label="Sampling" value={done} />
          <IconButton
            icon={isPaused ? Play : Pause}
            label={isPaused ? 'Go on sampling' : 'Pause sampling'}
            onClick={() => setSamplingPaused(!isPaused)}
          />
        </>
      )}
    </>
  );
}
