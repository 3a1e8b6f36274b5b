/** The odds of a table with a short period. Any step is worked out again from a checkpoint, and so has the same digits. */

import { lastOdds, type OddsMaker, type OddsPair, stepDown } from './renewal.ts';
import { type FaceChances, StepOdds } from './stepOdds.ts';
import { periodOf } from './table.ts';
import { TableOdds } from './tableOdds.ts';

const STEPS_PER_STRETCH = 64;

/** The steps from a checkpoint down to the next. */
interface Stretch {
  readonly index: number;
  readonly pairs: OddsPair[];
  readonly chances: FaceChances[];
}

export class PeriodicOdds extends TableOdds {
  protected readonly growth = 1;
  private readonly checkpoints: OddsPair[] = [];
  private lowest: OddsPair | undefined;
  /** Two, because a sweep may lie across a checkpoint. */
  private stretches: Stretch[] = [];

  private readonly make: OddsMaker = (step) => {
    const sideFor = (entries: number): number => (periodOf(entries) < this.size ? periodOf(entries) : step);
    return new StepOdds(step, sideFor(this.table.columns), sideFor(this.table.rows));
  };

  pairAt(step: number): OddsPair {
    return this.stretchWith(step).pairs[this.placeOf(step)];
  }

  chancesAt(step: number): FaceChances {
    const { pairs, chances } = this.stretchWith(step);
    const place = this.placeOf(step);
    chances[place] ??= pairs[place][0].chances();
    return chances[place];
  }

  protected discover(step: number): StepOdds {
    this.lowest = this.lowest ? stepDown(this.lowest, this.make) : lastOdds(this.table, this.size, this.make);
    if (this.placeOf(step) === 0) this.checkpoints.push(this.lowest);
    return this.lowest[0];
  }

  private placeOf(step: number): number {
    return (this.size - step) % STEPS_PER_STRETCH;
  }

  private stretchWith(step: number): Stretch {
    const index = Math.floor((this.size - step) / STEPS_PER_STRETCH);
    let stretch = this.stretches.find((kept) => kept.index === index);
    if (!stretch) {
      while (this.checkpoints.length <= index) this.descend();
      stretch = { index, pairs: [this.checkpoints[index]], chances: [] };
      this.stretches = [stretch, ...this.stretches.slice(0, 1)];
    }
    const { pairs } = stretch;
    while (pairs.length <= this.placeOf(step)) pairs.push(stepDown(pairs[pairs.length - 1], this.make));
    return stretch;
  }
}
