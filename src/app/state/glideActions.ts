/** Animates the numeric settings of a slide to their new values. */

import { lerp } from '../../common/scalars.ts';
import { readValue } from '../../config/settings/read.ts';
import {
  DISPLAY_NAMES,
  formatSetting,
  SAMPLE_NAMES,
  type Settings,
  valuesOf,
  valueTypeOf,
} from '../../config/settings/schema.ts';
import { useApp } from './store.ts';

const DIGITS = 5;

export const differingNames = (one: Settings, other: Settings): (keyof Settings)[] =>
  [...SAMPLE_NAMES, ...DISPLAY_NAMES].filter(
    (name) => formatSetting(name, one[name]) !== formatSetting(name, other[name]),
  );

/** Whether a setting takes the numbers between two of its values, unlike a count. */
function canGlide(name: keyof Settings, from: unknown, to: unknown): boolean {
  if (typeof from !== 'number' || typeof to !== 'number') return false;
  return 'value' in readValue(name, String(lerp(from, to, 1 / Math.PI)), valueTypeOf(name));
}

/**
 * Glides from `start` to the present settings. Another slide or part ends the glide, and so does a change by the user.
 */
export function glideSettings(start: Settings, seconds: number): void {
  const { settings: destination, slideshow: resting } = useApp.getState();
  if (!resting) return;
  const slideshow = { ...resting, destination };
  const names = differingNames(start, destination).filter((name) => canGlide(name, start[name], destination[name]));
  const startedAt = performance.now();
  let shown = destination;

  function show(t: number): void {
    const between = (name: keyof Settings): number =>
      Number(lerp(Number(start[name]), Number(destination[name]), t).toPrecision(DIGITS));
    shown = { ...destination, ...Object.fromEntries(names.map((name) => [name, between(name)])) };
    useApp.setState({ settings: shown, slideshow });
    requestAnimationFrame(tick);
  }

  function tick(): void {
    const { settings, slideshow: current } = useApp.getState();
    if (current !== slideshow) return;
    const t = (performance.now() - startedAt) / (1000 * seconds);
    if (t < 1 && settings === shown) {
      show(t);
      return;
    }
    // A number that the user has changed stays, and the others jump to their destination.
    const untouched = names.filter((name) => settings[name] === shown[name]);
    useApp.setState({ settings: { ...settings, ...valuesOf(destination, untouched) }, slideshow: resting });
  }

  show(0);
}
