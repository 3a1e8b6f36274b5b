/**
 * The odds of a table without a short period. All steps together are too large to keep, so the class holds one step and
 * walks from there: down by the recurrence, or up with the help of the rims that it kept. Walking up rounds
 * differently, so coins are tossed only on the way down.
 */

import { runToEnd } from '../../../common/runToEnd.ts';
import { lastOdds, type OddsMaker, type OddsPair, scriptRenewStep, stepDown, stepUp } from './renewal.ts';
import { allocateSteps, STEPS_HELD } from './rowKernel.ts';
import type { StepKernel } from './stepKernel.ts';
import { type FaceChances, StepOdds } from './stepOdds.ts';
import { TableOdds } from './tableOdds.ts';

/** Visits the indices of the first and last level, and of the first and last face, with a place for each in a list. */
function visitRim(step: number, visit: (index: number, rimIndex: number) => void): void {
  for (let along = 0; along < step; along++) {
    visit(along, 4 * along);
    visit((step - 1) * step + along, 4 * along + 1);
    visit(along * step, 4 * along + 2);
    visit(along * step + step - 1, 4 * along + 3);
  }
}

export class AperiodicOdds extends TableOdds {
  protected readonly workExponent = 3;
  private readonly rims: StepOdds[] = [];
  private pair: OddsPair | undefined;
  private work: Pick<StepKernel, 'stepBuffers' | 'renewStep'> | undefined;
  private known: { step: number; chances: FaceChances } | undefined;

  get periods(): [number, number] {
    return [this.size, this.size];
  }

  /** The odds of every step, from the last to the first. Each is written over soon after. */
  *descent(work: StepKernel): Generator<StepOdds> {
    this.work = work;
    this.pair = undefined;
    for (let step = this.size; step >= 1; step--) {
      if (step < this.lowestStep) this.descend();
      yield this.walkTo(step)[0];
    }
  }

  /** Stops using a kernel that `descent` was given. The odds can be worked out again without that kernel's memory. */
  release(work: StepKernel): void {
    if (this.work !== work) return;
    this.work = undefined;
    this.pair = undefined;
  }

  override *prepareStep(step: number): Generator<number> {
    yield* this.descendAll();
    const workFrom = (from: number): number => Math.abs(from ** 3 - step ** 3);
    if (workFrom(this.size + 1) < workFrom(this.stepHeld)) this.pair = undefined;
    const work = workFrom(this.stepHeld);
    while (this.stepHeld !== step) {
      this.walkTo(this.stepHeld + Math.sign(step - this.stepHeld));
      yield 1 - workFrom(this.stepHeld) / work;
    }
  }

  /** The result is written over when the chances of another step are asked for. */
  chancesAt(step: number): FaceChances {
    if (this.known?.step === step) return this.known.chances;
    runToEnd(this.prepareStep(step));
    const values = this.known?.chances.values ?? new Float64Array(this.size ** 2);
    this.known = { step, chances: this.walkTo(step)[0].chances(values) };
    return this.known.chances;
  }

  protected visitOnDescent(step: number): StepOdds {
    const [now, next] = this.walkTo(step);
    const rim = new StepOdds(next.step, next.step, 4);
    visitRim(next.step, (index, rimIndex) => rim.set(rimIndex, next.mantissas[index], next.scaleAt(index)));
    this.rims[next.step] = rim;
    return now;
  }

  private get stepHeld(): number {
    return this.pair?.[0].step ?? this.size + 1;
  }

  private walkTo(goal: number): OddsPair {
    this.work ??= { stepBuffers: allocateSteps(this.size), renewStep: scriptRenewStep };
    const { stepBuffers, renewStep } = this.work;
    const make: OddsMaker = (step) => new StepOdds(step, step, step, stepBuffers[step % STEPS_HELD]);
    let pair = this.pair ?? lastOdds(this.table, this.size, make);
    while (pair[0].step > goal) pair = stepDown(pair, make, renewStep);
    while (pair[0].step < goal) {
      pair = stepUp(pair, make, renewStep);
      const [, next] = pair;
      const rim = this.rims[next.step];
      visitRim(next.step, (index, rimIndex) => next.set(index, rim.mantissas[rimIndex], rim.scaleAt(rimIndex)));
    }
    this.pair = pair;
    return pair;
  }
}
