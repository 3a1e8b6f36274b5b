import { Layout } from './layout.ts';
import { facesUpTo, type Model } from './model.ts';
import { stateWords } from './state.ts';
import { AperiodicOdds } from './weights/aperiodicOdds.ts';
import { STEPS_HELD } from './weights/rowKernel.ts';

/** About how much memory it takes to draw one sample. */
export function samplingBytes(model: Model): number {
  const isAperiodic = model.biases instanceof AperiodicOdds;
  const coinsAndOdds = isAperiodic ? facesUpTo(model, model.steps) / 8 + 8 * STEPS_HELD * model.steps ** 2 : 0;
  const { particles = 0, gaps = 0 } = model.topRow ?? {};
  const pattern = (particles * (particles + gaps)) / 4;
  return pattern + 8 * stateWords(new Layout(model, model.steps)) + coinsAndOdds;
}
