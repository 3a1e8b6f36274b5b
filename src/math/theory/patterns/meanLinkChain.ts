import { Layout } from '../../engine/layout.ts';
import type { Model } from '../../engine/model.ts';
import { runToEnd } from '../../engine/schedule.ts';
import type { TopRow } from '../../engine/topRow.ts';
import type { AveragedChain } from '../meanChain.ts';
import { Probabilities } from '../probabilities.ts';
import { MeanPattern } from './meanPattern.ts';

/** The average of all runs of a `LinkChain` at q = 1. */
export class MeanLinkChain implements AveragedChain {
  step = 0;
  private readonly pattern: MeanPattern;

  constructor(
    readonly model: Model,
    topRow: TopRow,
  ) {
    this.pattern = new MeanPattern(topRow);
  }

  *prepare(): Generator<number> {
    yield* this.pattern.fillDownTo(this.model.levelsPerBlock);
  }

  *sweep(target: number): Generator<void> {
    const end = Math.min(target, this.step + 1);
    for (const _ of this.pattern.fillDownTo(this.model.levelsPerBlock - end)) yield;
    this.step = end;
  }

  runTo(target: number): this {
    runToEnd(this.pattern.fillDownTo(this.model.levelsPerBlock - target));
    this.step = target;
    return this;
  }

  snapshot(values?: Float32Array | Float64Array): Probabilities {
    const layout = new Layout(this.model, this.step);
    const probabilities = new Probabilities(
      layout,
      values?.fill(0) ?? new Float64Array(2 * layout.columns * layout.sites),
    );
    for (let level = layout.columns - this.step; level <= layout.columns; level++)
      for (const drops of [false, true]) probabilities.row(level - 1, drops).set(this.pattern.row(level, drops));
    return probabilities;
  }
}
