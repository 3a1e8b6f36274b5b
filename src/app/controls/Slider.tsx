import type { CSSProperties, ReactNode } from 'react';
import { clamp } from '../../common/scalars.ts';
import type { Scale } from '../../config/values/scales.ts';

const TICKS = 400;

interface SliderProps {
  label: string;
  value: number;
  scale: Scale;
  onChange(value: number): void;
}

export function Slider({ label, value, scale, onChange }: SliderProps): ReactNode {
  const position = clamp(scale.toPosition(value));
  const tick = Math.round(TICKS * position);
  const move = (to: number): void => {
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
      onChange={(event) => move(event.target.valueAsNumber)}
    />
  );
}
