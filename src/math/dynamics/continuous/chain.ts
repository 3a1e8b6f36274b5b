import { setRange } from '../../engine/bits.ts';
import { type SeedKey, seedKey } from '../../engine/coins.ts';
import { Layout } from '../../engine/layout.ts';
import type { Model } from '../../engine/model.ts';
import { Pattern } from '../../engine/patterns/pattern.ts';
import { State, stateWords } from '../../engine/state.ts';
import { gapsOf } from '../../engine/timetable.ts';
import { runRoundsTo, type SeededChain } from '../chain.ts';
import { clocksOf } from './clocks.ts';
import { CubeStack } from './cubeStack.ts';
import { ringThrough } from './ringThrough.ts';

export class ContinuousChain implements SeededChain {
  readonly keepsHistory = false;
  step = 0;
  private readonly key: SeedKey;
  private readonly stack: CubeStack;
  /** The pattern under the top row, until it is drawn. It is the one that discrete time starts from. */
  private pendingStart: Pattern | undefined;
  private start: State | undefined;

  constructor(
    readonly model: Model,
    seed: string,
  ) {
    this.key = seedKey(seed);
    this.stack = new CubeStack(model.levelsPerBlock);
    this.pendingStart = model.topRow && new Pattern(model.topRow, this.key);
  }

  *prepare(): Generator<number> {
    const pattern = this.pendingStart;
    if (!pattern) return;
    yield* pattern.fillDownTo(1);
    const layout = new Layout(this.model, 0);
    this.start = new State(layout, new Uint32Array(stateWords(layout)));
    for (let level = 1; level <= layout.columns; level++) {
      for (const drops of [false, true]) this.start.row(level - 1, drops).set(pattern.row(level, drops));
      // The room beyond the pattern is all red.
      setRange(this.start.row(level - 1, false), level - 1 + gapsOf(this.model), level - 1 + layout.time);
    }
    this.pendingStart = undefined;
    this.restore();
  }

  *runRound(): Generator<void> {
    const { model, key } = this;
    const step = this.step + 1;
    yield* ringThrough(this.stack, model, key, step, [0, clocksOf(model).ringCount(key, step)]);
    this.step = step;
  }

  runTo(target: number): this {
    return runRoundsTo(this, target);
  }

  snapshot(words?: Uint32Array): State {
    const layout = new Layout(this.model, this.step);
    const length = stateWords(layout);
    return this.stack.write(new State(layout, words?.subarray(0, length) ?? new Uint32Array(length)));
  }

  restore(state?: State): void {
    this.step = state?.layout.step ?? 0;
    this.stack.read(state ?? this.start);
  }
}
