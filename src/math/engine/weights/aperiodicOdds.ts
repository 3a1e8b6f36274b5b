/**
 * The odds of a table without a short period. They are too many to keep, so it holds one step and walks: down, or up
 * with the rims that it kept. Going up rounds differently, so coins are tossed only on the way down.
 */

import { finish } from '../schedule.ts';
import { lastOdds, type OddsMaker, type OddsPair, stepDown, stepUp } from './renewal.ts';
import { type RowWork, renewRun, roomForSteps, STEPS_HELD } from './rowWork.ts';
import { type FaceChances, StepOdds } from './stepOdds.ts';
import { TableOdds } from './tableOdds.ts';

/** Visits the indices of the first and last level, and of the first and last face, with a place for each in a list. */
function visitRim(step: number, visit: (index: number, place: number) => void): void {
  for (let along = 0; along < step; along++) {
    visit(along, 4 * along);
    visit((step - 1) * step + along, 4 * along + 1);
    visit(along * step, 4 * along + 2);
    visit(along * step + step - 1, 4 * along + 3);
  }
}

export class AperiodicOdds extends TableOdds {
  protected readonly growth = 3;
  private readonly rims: StepOdds[] = [];
  private pair: OddsPair | undefined;
  private work: Pick<RowWork, 'stepRoom' | 'renewRun'> | undefined;
  private known: { step: number; chances: FaceChances } | undefined;

  /** The odds of every step, from the last to the first. Each is written over soon after. */
  *descent(work: RowWork): Generator<StepOdds> {
    this.work = work;
    this.pair = undefined;
    for (let step = this.size; step >= 1; step--) {
      if (step < this.lowestStep) this.descend();
      yield this.walkTo(step)[0];
    }
  }

  override *reach(step: number): Generator<number> {
    yield* this.survey();
    const workFrom = (from: number): number => Math.abs(from ** 3 - step ** 3);
    if (workFrom(this.size + 1) < workFrom(this.stepHeld)) this.pair = undefined;
    const work = workFrom(this.stepHeld);
    while (this.stepHeld !== step) {
      this.walkTo(this.stepHeld + Math.sign(step - this.stepHeld));
      yield 1 - workFrom(this.stepHeld) / work;
    }
  }

  /** They last until those of another step are asked for. */
  chancesAt(step: number): FaceChances {
    if (this.known?.step === step) return this.known.chances;
    finish(this.reach(step));
    const values = this.known?.chances.values ?? new Float64Array(this.size ** 2);
    this.known = { step, chances: this.walkTo(step)[0].chances(values) };
    return this.known.chances;
  }

  protected discover(step: number): StepOdds {
    const [now, next] = this.walkTo(step);
    const rim = new StepOdds(next.step, next.step, 4);
    visitRim(next.step, (index, place) => rim.set(place, next.mantissas[index], next.scaleAt(index)));
    this.rims[next.step] = rim;
    return now;
  }

  private get stepHeld(): number {
    return this.pair?.[0].step ?? this.size + 1;
  }

  private walkTo(goal: number): OddsPair {
    this.work ??= { stepRoom: roomForSteps(this.size), renewRun };
    const { stepRoom, renewRun: run } = this.work;
    const make: OddsMaker = (step) => new StepOdds(step, step, step, stepRoom[step % STEPS_HELD]);
    let pair = this.pair ?? lastOdds(this.table, this.size, make);
    while (pair[0].step > goal) pair = stepDown(pair, make, run);
    while (pair[0].step < goal) {
      pair = stepUp(pair, make, run);
      const [, next] = pair;
      const rim = this.rims[next.step];
      visitRim(next.step, (index, place) => next.set(index, rim.mantissas[place], rim.scaleAt(place)));
    }
    this.pair = pair;
    return pair;
  }
}
