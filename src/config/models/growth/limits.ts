/** Which settings of the growth model cannot be run. */

import { formatCount } from '../../../common/formatCount.ts';
import { type Model, totalRate } from '../../../math/engine/model.ts';
import { shortNumber } from '../../values/digits.ts';
import { MAX_STEPS } from '../definition.ts';
import type { Values } from './settings.ts';
import { hasOneSpeed } from './speeds.ts';

/** About two minutes of work. */
const MAX_BILLIONS_OF_RINGS = 10;

export function whyInfeasible(values: Values, model: Model): string | undefined {
  if (model.topRow && !hasOneSpeed(values))
    return 'speeds: unequal speeds need the packed start. From another row, the exact law and the curve would no longer hold. Give one speed, or set the start to 1.';
  if (!model.rates) return undefined;
  const { time } = values;
  const billions = (totalRate(model) * time) / 1e9;
  const fastest = Math.max(...model.rates);
  const maxTime = Math.floor(Math.min((time * MAX_BILLIONS_OF_RINGS) / billions, MAX_STEPS / fastest));
  const advice = `With these levels and speeds the time may be up to ${formatCount(maxTime)}.`;
  if (billions > MAX_BILLIONS_OF_RINGS)
    return `time: this run has ${shortNumber(billions)} billion rings, which would take many minutes. The limit is ${MAX_BILLIONS_OF_RINGS} billion. ${advice}`;
  return time > maxTime
    ? `time: the fastest level would jump about ${formatCount(Math.round(fastest * time))} times, and the limit is ${formatCount(MAX_STEPS)}. ${advice}`
    : undefined;
}
