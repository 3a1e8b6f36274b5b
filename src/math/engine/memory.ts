import { Layout } from './layout.ts';
import { facesUpTo, type Model } from './model.ts';
import { stateWords } from './state.ts';
import { AperiodicOdds } from './weights/aperiodicOdds.ts';

/** About how much memory it takes to draw one sample. */
export function samplingBytes(model: Model): number {
  const precomputedCoins = model.biases instanceof AperiodicOdds ? facesUpTo(model, model.steps) / 8 : 0;
  const { particles = 0, gaps = 0 } = model.topRow ?? {};
  const pattern = (particles * (particles + gaps)) / 4;
  return pattern + 8 * stateWords(new Layout(model, model.steps)) + precomputedCoins;
}
