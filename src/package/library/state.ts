import { modelOf, type Settings } from '../../config/settings/schema.ts';
import { chainFor } from '../../math/dynamics/chainRegistry.ts';
import { progressTo } from '../../math/dynamics/progress.ts';
import type { State } from '../../math/engine/state.ts';
import { sharedKernel } from './kernel.ts';
import { runReporting } from './progress.ts';

export function sampledState(settings: Settings, step: number): State {
  const chain = chainFor(modelOf(settings), settings.seed, sharedKernel, settings.coins);
  runReporting('Sampling', progressTo(chain, step));
  return chain.snapshot();
}
