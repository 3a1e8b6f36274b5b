/** Under the chart: how far the sampling is, and its pause. Samples are drawn for as long as this is on show. */
import { Pause, Play } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { withCommas } from '../../../common/commas.ts';
import { timeLeft } from '../../../common/timeLeft.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { surveyor } from '../../playback/survey/surveyor.ts';
import { type AppState, useApp } from '../../state/store.ts';

function progressText({ surveys, isSurveyPaused, settings }: AppState): string {
  if (!surveys) return '';
  const { planned, samples, wanted, secondsLeft, isDone } = surveys;
  if (isDone) {
    const hasPicture = settings.views.some((view) => VIEWS[view].zoom && !VIEWS[view].isSolid);
    return hasPicture ? 'Click or tap the tiling to measure there.' : 'Choose another place in the list above.';
  }
  if (planned < 1) return isSurveyPaused ? 'Paused' : `Working out the prediction: ${Math.floor(100 * planned)}%`;
  return `${withCommas(samples)} of ${withCommas(wanted)} samples${isSurveyPaused ? ', paused' : timeLeft(secondsLeft)}`;
}

function shareDone({ surveys }: AppState): number | undefined {
  if (!surveys || surveys.isDone) return undefined;
  return surveys.planned < 1 ? surveys.planned : surveys.samples / surveys.wanted;
}

export function SurveyBar(): ReactNode {
  useEffect(() => surveyor.start(), []);
  const text = useApp(progressText);
  const done = useApp(shareDone);
  const isPaused = useApp((state) => state.isSurveyPaused);
  return (
    <>
      <span>{text}</span>
      {done !== undefined && (
        <>
          <progress aria-label="Sampling" value={done} />
          <IconButton
            icon={isPaused ? Play : Pause}
            label={isPaused ? 'Go on sampling' : 'Pause sampling'}
            onClick={() => useApp.setState({ isSurveyPaused: !isPaused })}
          />
        </>
      )}
    </>
  );
}
