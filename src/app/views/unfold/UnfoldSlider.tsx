/** Under the unfolding: what is happening, the button that plays it, and a slider with its named stops. */
import { Pause, Play } from 'lucide-react';
import type { CSSProperties, KeyboardEvent as ReactKeyboardEvent, ReactNode } from 'react';
import { LAST_STOP } from '../../../config/views/unfold.ts';
import { STOP_NAMES } from '../../../picture/views/unfold/stops.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Sentence } from '../../controls/Sentence.tsx';
import { useApp } from '../../state/store.ts';
import { glideBy, glideTo, scrubTo, toggleUnfolding, useUnfolding } from './store.ts';

const DIRECTIONS: Partial<Record<string, 1 | -1>> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** An arrow key moves to the next stop, and not by the slider's fine step. */
function onKeyDown(event: ReactKeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  if (!direction) return;
  event.preventDefault();
  glideBy(direction);
}

export function UnfoldSlider(): ReactNode {
  const position = useApp(({ settings }) => settings.unfold);
  const invitesMark = useApp(({ settings }) => position === 0 && settings.marked.length === 0);
  const drawnSentence = useApp(({ displayed }) => displayed?.legends.unfold?.note);
  const sentence = invitesMark ? 'Click a tile to follow it, and then unfold the tiling.' : (drawnSentence ?? '');
  const reducedMotion = useApp((state) => state.reducedMotion);
  const isMoving = useUnfolding(({ goal }) => goal !== undefined);
  const nearest = Math.round(position);
  return (
    <div className="unfolding">
      <p className="caption" aria-live="polite">
        <Sentence>{sentence}</Sentence>
      </p>
      <IconButton
        icon={isMoving ? Pause : Play}
        label={isMoving ? 'Pause the unfolding' : 'Play the unfolding'}
        shortcut="U"
        className="outlined"
        onClick={toggleUnfolding}
      />
      <input
        type="range"
        aria-label="Unfolding"
        aria-valuetext={STOP_NAMES[nearest]}
        min={0}
        max={LAST_STOP}
        step={reducedMotion ? 1 : 0.01}
        value={position}
        style={{ '--filled': position / LAST_STOP } as CSSProperties}
        onChange={({ target }) => scrubTo(target.valueAsNumber)}
        onKeyDown={onKeyDown}
      />
      <div className="stops">
        {STOP_NAMES.map((name, index) => (
          <button
            key={name}
            type="button"
            aria-label={`Unfold to: ${name}`}
            aria-current={index === nearest || undefined}
            onClick={() => glideTo(index)}
          >
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}
