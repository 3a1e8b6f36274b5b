import type { SeededChain } from '../chain.ts';
import { seedKey } from '../coins.ts';
import { Layout } from '../layout.ts';
import type { Model } from '../model.ts';
import { runToEnd } from '../schedule.ts';
import { State, stateWords } from '../state.ts';
import type { TopRow } from '../topRow.ts';
import { Pattern } from './pattern.ts';

/** Progress is reported after this many steps. */
const STEPS_PER_SWEEP = 64;

/** One seeded run of the chain at a fixed time: each step takes the link Λ down by one level. */
export class LinkChain implements SeededChain {
  step = 0;
  private readonly pattern: Pattern;

  constructor(
    readonly model: Model,
    topRow: TopRow,
    seed: string,
  ) {
    this.pattern = new Pattern(topRow, seedKey(seed));
  }

  /** A state reads each level's particles off that level's tiles, so even step 0 needs the top level's tiles. */
  *prepare(): Generator<number> {
    yield* this.pattern.fillDownTo(this.model.levelsPerBlock);
  }

  *sweep(target: number): Generator<void> {
    const end = Math.min(target, this.step + STEPS_PER_SWEEP);
    for (const _ of this.pattern.fillDownTo(this.model.levelsPerBlock - end)) yield;
    this.step = end;
  }

  runTo(target: number): this {
    runToEnd(this.pattern.fillDownTo(this.model.levelsPerBlock - target));
    this.step = target;
    return this;
  }

  snapshot(words?: Uint32Array): State {
    const layout = new Layout(this.model, this.step);
    const state = new State(layout, words ?? new Uint32Array(stateWords(layout)));
    const lowest = layout.columns - this.step;
    state.words.fill(0, 0, 2 * layout.rowWords * (lowest - 1));
    for (let level = lowest; level <= layout.columns; level++)
      for (const drops of [false, true]) state.row(level - 1, drops).set(this.pattern.row(level, drops));
    return state;
  }

  /** A later step only adds to the pattern, so every earlier step is still there. */
  restore(state?: State): void {
    this.step = state?.layout.step ?? 0;
  }
}
