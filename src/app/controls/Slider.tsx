import { type CSSProperties, type ReactNode, useRef } from 'react';
import { clamp } from '../../common/scalars.ts';
import type { Scale } from '../../config/values/scales.ts';

const TICKS = 400;
/** A pixel spans several ticks, so a drag this near the middle takes the weight 1 there. */
const SNAP_TICKS = 4;

interface SliderProps {
  label: string;
  value: number;
  scale: Scale;
  onChange(value: number): void;
  onRelease?(): void;
}

export function Slider({ label, value, scale, onChange, onRelease }: SliderProps): ReactNode {
  const position = clamp(scale.toPosition(value));
  const tick = Math.round(TICKS * position);
  const isDragged = useRef(false);
  const move = (to: number): void => {
    const isNearOne = Math.abs(to - TICKS / 2) <= SNAP_TICKS && scale.toValue(1 / 2) === 1;
    if (isDragged.current && isNearOne) {
      onChange(1);
      return;
    }
    // Neighbouring ticks may round to one value; an arrow key must still get to the next.
    const direction = Math.abs(to - tick) === 1 ? to - tick : 0;
    let reached = to;
    while (direction !== 0 && reached > 0 && reached < TICKS && scale.toValue(reached / TICKS) === value)
      reached += direction;
    onChange(scale.toValue(reached / TICKS));
  };
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      aria-valuetext={String(value)}
      max={TICKS}
      value={tick}
      style={{ '--filled': position } as CSSProperties}
      onPointerDown={() => {
        isDragged.current = true;
      }}
      onPointerUp={onRelease}
      onBlur={onRelease}
      onKeyDown={() => {
        isDragged.current = false;
      }}
      onChange={(event) => move(event.target.valueAsNumber)}
    />
  );
}
