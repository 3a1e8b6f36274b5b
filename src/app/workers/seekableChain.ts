/** Brings a run to any step, forward or back, with the help of checkpoints. */
import type { SeededChain } from '../../math/engine/chain.ts';
import { type ChosenCoin, firstDifference } from '../../math/engine/chosenCoins.ts';
import { Layout } from '../../math/engine/layout.ts';
import type { Model } from '../../math/engine/model.ts';
import { type State, stateWords } from '../../math/engine/state.ts';
import type { PausableWork } from './serveRequests.ts';
import { Stepper } from './stepper.ts';

const CHECKPOINT_BUDGET = 64 * 2 ** 20;
const MAX_CHECKPOINTS = 16;
/** After a long seek, one more checkpoint is left this many steps behind, so that stepping back is quick. */
const TRAIL = 48;

const bytesAt = (model: Model, step: number): number => 4 * stateWords(new Layout(model, step));

/**
 * The steps that get checkpoints: as many as fit the budget beside the trailing checkpoint, about equally far apart in
 * work.
 */
function plannedSteps(model: Model, budget: number): number[] {
  const power = model.shape.hasFixedLevels ? 1 / 1.5 : 1 / 3;
  for (let count = Math.min(MAX_CHECKPOINTS, model.steps >> 5); ; count--) {
    const steps = Array.from({ length: count }, (_, index) =>
      Math.round(model.steps * ((index + 1) / (count + 1)) ** power),
    );
    const bytes = steps.reduce((sum, step) => sum + bytesAt(model, step), bytesAt(model, model.steps));
    if (count === 0 || bytes <= budget) return steps;
  }
}

export class SeekableChain {
  private readonly stepper: Stepper;
  private readonly needsCheckpoints: boolean;
  private readonly plan: number[];
  private readonly planned = new Map<number, State>();
  private trailing: State | undefined;
  private trailingWords: Uint32Array | undefined;
  private coins: readonly ChosenCoin[] = [];
  /** Whether the chain may have passed a step whose coins have changed since. */
  private isOutdated = false;

  constructor(
    readonly chain: SeededChain,
    budget = CHECKPOINT_BUDGET,
  ) {
    this.stepper = new Stepper(chain);
    // A polygon's chain holds all its earlier steps.
    this.needsCheckpoints = !chain.model.shape.isPolygon;
    this.plan = this.needsCheckpoints ? plannedSteps(chain.model, budget) : [];
  }

  get checkpointBytes(): number {
    return [...this.planned.values()].reduce(
      (sum, { words }) => sum + words.byteLength,
      this.trailingWords?.byteLength ?? 0,
    );
  }

  /** Keeps the checkpoints before the first step that changes, so that a new choice costs only a few steps. */
  chooseCoins(coins: readonly ChosenCoin[]): void {
    const changed = firstDifference(this.coins, coins);
    if (changed === Infinity) return;
    this.coins = coins;
    this.chain.chooseCoins?.(coins);
    this.isOutdated = true;
    for (const step of this.planned.keys()) if (step >= changed) this.planned.delete(step);
    if (this.trailing && this.trailing.layout.step >= changed) this.trailing = undefined;
  }

  *seek(target: number): PausableWork<void> {
    const { chain, stepper } = this;
    yield* chain.prepare();
    if (chain.step <= target && !this.isOutdated) yield* stepper.finishRound();
    let nearest: State | undefined;
    for (const saved of [...this.planned.values(), this.trailing]) {
      if (saved && saved.layout.step <= target && saved.layout.step > (nearest?.layout.step ?? 0)) nearest = saved;
    }
    if (this.isOutdated || chain.step > target || chain.step < (nearest?.layout.step ?? 0)) {
      this.isOutdated = false;
      stepper.forget();
      chain.restore(nearest);
    }
    const firstStep = chain.step;
    const trail = this.needsCheckpoints && target - firstStep > 2 * TRAIL ? [target - TRAIL] : [];
    const checkpoints = [...this.plan, ...trail].filter((step) => step > firstStep && step <= target);
    for (const checkpoint of checkpoints.sort((one, other) => one - other)) {
      yield* stepper.advance(checkpoint, firstStep, target);
      if (!this.plan.includes(checkpoint)) {
        this.trailingWords ??= new Uint32Array(bytesAt(chain.model, chain.model.steps) / 4);
        this.trailing = chain.snapshot(this.trailingWords);
      } else if (!this.planned.has(checkpoint)) this.planned.set(checkpoint, chain.snapshot());
    }
    yield* stepper.advance(target, firstStep, target);
  }
}
