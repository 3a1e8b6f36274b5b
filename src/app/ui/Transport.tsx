import {
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Eraser,
  Pause,
  Play,
  RotateCcw,
  SkipForward,
} from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { formatCount } from '../../common/formatCount.ts';
import { chosenCoinsOf, lastStepOf } from '../../config/settings/schema.ts';
import { noPhasesText } from '../../picture/captions/phases.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { SLOW_MOTION_SPEED } from '../playback/clock.ts';
import { clearChosenCoins } from '../state/coinActions.ts';
import { changeSettings } from '../state/settingActions.ts';
import { type AppState, hasNoSample, useApp } from '../state/store.ts';
import { goTo, phaseBy, restart, stepBy, togglePlay } from '../state/timeActions.ts';
import { ROOMY_SCREEN, useMedia } from './useMedia.ts';

const SPEEDS = [SLOW_MOTION_SPEED, 0.25, 1, 3, 10, 30, 100, 300, 1000];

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

function Speed(): ReactNode {
  const speed = useApp((state) => state.settings.speed);
  const speeds =
    speed === 'auto' || SPEEDS.includes(speed) ? SPEEDS : [...SPEEDS, speed].sort((one, other) => one - other);
  return (
    <select
      aria-label="Speed"
      value={speed}
      onChange={({ target }) => changeSettings({ speed: target.value === 'auto' ? 'auto' : Number(target.value) })}
    >
      <option value="auto">Auto speed</option>
      {speeds.map((option) => (
        <option key={option} value={option}>
          {option === SLOW_MOTION_SPEED ? 'Slow motion' : `${option} ${option === 1 ? 'step' : 'steps'}/s`}
        </option>
      ))}
    </select>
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

/** Where no phase can be followed, the button is disabled, unless it `takesSteps` there. */
export function PhaseButton({ direction, takesSteps }: { direction: 1 | -1; takesSteps?: boolean }): ReactNode {
  const followable = useApp((state) => Boolean(state.displayed?.followable.length));
  const couldShowPhases = useApp(({ settings }) => settings.views.some((view) => VIEWS[view].showsPhases));
  const isDisabled = !followable && !takesSteps;
  const unit = followable || isDisabled ? 'phase' : 'step';
  return (
    <IconButton
      icon={direction > 0 ? ChevronRight : ChevronLeft}
      label={direction > 0 ? `Next ${unit}` : `Previous ${unit}`}
      shortcut={direction > 0 ? '→' : '←'}
      disabled={isDisabled}
      {...(isDisabled && { title: noPhasesText(couldShowPhases) })}
      onClick={() => phaseBy(direction)}
    />
  );
}

export function Transport(): ReactNode {
  const last = useApp((state) => lastStepOf(state.settings));
  return (
    <>
      <div className="buttons">
        <IconButton icon={RotateCcw} label="Restart" shortcut="R" onClick={restart} />
        <IconButton icon={ChevronsLeft} label="Previous step" shortcut="↓" onClick={() => stepBy(-1)} />
        <PhaseButton direction={-1} />
        <PlayButton className="primary" />
        <PhaseButton direction={1} />
        <IconButton icon={ChevronsRight} label="Next step" shortcut="↑" onClick={() => stepBy(1)} />
        <IconButton icon={SkipForward} label="Jump to the end" shortcut="End" onClick={() => goTo(last)} />
      </div>
      <StepSlider />
      <ClearCoins />
      <Speed />
    </>
  );
}
