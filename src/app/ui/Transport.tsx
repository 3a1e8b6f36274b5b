import { ChevronLeft, ChevronRight, Eraser, Pause, Play } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { formatCount } from '../../common/formatCount.ts';
import { chosenCoinsOf, lastStepOf } from '../../config/settings/schema.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { clearChosenCoins } from '../state/coinActions.ts';
import { type AppState, hasNoSample, useApp } from '../state/store.ts';
import { goTo, phaseBy, togglePlay } from '../state/timeActions.ts';
import { SpeedMenu } from './SpeedMenu.tsx';
import { ROOMY_SCREEN, useMedia } from './useMedia.ts';

export function StepSlider(): ReactNode {
  const last = useApp((state) => lastStepOf(state.settings));
  const step = useApp(({ playing, displayed, playhead }) =>
    Math.min(last, (playing && displayed ? displayed.playhead : playhead).step),
  );
  return (
    <div className="timeline">
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        style={{ '--filled': step / Math.max(1, last) } as CSSProperties}
        onChange={(event) => goTo(event.target.valueAsNumber)}
      />
      <span className="count" translate="no" style={{ minWidth: `${2 * formatCount(last).length + 1.6}ch` }}>
        <b>{formatCount(step)}</b>
        <span>{` / ${formatCount(last)}`}</span>
      </span>
    </div>
  );
}

const hasChosenCoins = ({ settings }: AppState): boolean => chosenCoinsOf(settings).length > 0;

export function ClearCoinsButton({ worded }: { worded: boolean }): ReactNode {
  const isEnabled = useApp(hasChosenCoins);
  return (
    <IconButton
      icon={Eraser}
      label="Clear the coins"
      className="outlined"
      worded={worded}
      aria-disabled={!isEnabled}
      onClick={clearChosenCoins}
    />
  );
}

/** The button takes its room from the slider, so the pictures stay put between two clicks on a coin. */
function ClearCoins(): ReactNode {
  const isRoomy = useMedia(ROOMY_SCREEN);
  return useApp(hasChosenCoins) && <ClearCoinsButton worded={isRoomy} />;
}

export function PlayButton({ className }: { className: string }): ReactNode {
  const playing = useApp((state) => state.playing);
  const isPlayable = useApp((state) => !hasNoSample(state));
  return (
    <IconButton
      icon={playing ? Pause : Play}
      label={playing ? 'Pause' : 'Play'}
      shortcut="Space"
      className={className}
      aria-disabled={!isPlayable}
      onClick={togglePlay}
    />
  );
}

/** Where no phase can be followed, the button takes whole steps, as its arrow key does. */
export function PhaseButton({ direction }: { direction: 1 | -1 }): ReactNode {
  const unit = useApp((state) => (state.displayed?.followable.length ? 'phase' : 'step'));
  return (
    <IconButton
      icon={direction > 0 ? ChevronRight : ChevronLeft}
      label={direction > 0 ? `Next ${unit}` : `Previous ${unit}`}
      shortcut={direction > 0 ? '→' : '←'}
      onClick={() => phaseBy(direction)}
    />
  );
}

export const Transport = (): ReactNode => (
  <>
    <div className="buttons">
      <PhaseButton direction={-1} />
      <PlayButton className="primary" />
      <PhaseButton direction={1} />
    </div>
    <StepSlider />
    <ClearCoins />
    <SpeedMenu />
  </>
);
