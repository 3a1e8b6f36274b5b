import type { SeededChain } from '../engine/chain.ts';
import { Layout } from '../engine/layout.ts';
import { headsChancesAt, type Model, prepareChances } from '../engine/model.ts';
import {
  betaOffset,
  copyLevels,
  levelOffset,
  type Mover,
  rowOffset,
  runToEnd,
  sweep,
  type Workspace,
  workspaceFor,
  workspaceLength,
} from '../engine/schedule.ts';
import { AperiodicOdds } from '../engine/weights/aperiodicOdds.ts';
import { MeanPattern } from './patterns/meanPattern.ts';
import { Probabilities } from './probabilities.ts';

/** The move on probabilities. It is linear, because a pair that is destroyed counts as minus one empty face. */
function meet(
  rows: Float64Array,
  rowLength: number,
  red: number,
  yellow: number,
  faces: number,
  headsChances: ArrayLike<number>,
): void {
  const blue = red + rowLength;
  const green = yellow + rowLength;
  let R = 0;
  let G = 0;
  let offset = 0;
  for (let face = 0; face < faces; face++) {
    const B = rows[blue + face];
    const Y = rows[yellow + face];
    const nextR = rows[red + face];
    const nextG = rows[green + face];
    const created = 1 - R - G - B - Y;
    const heads = headsChances[offset] * created;
    if (++offset === headsChances.length) offset = 0;
    const tails = created - heads;
    rows[red + face] = R + tails;
    rows[yellow + face] = Y + tails;
    rows[blue + face] = B + heads;
    rows[green + face] = G + heads;
    R = nextR;
    G = nextG;
  }
}

/** The average of all runs of a model. It is driven as a single run is. */
export interface AveragedChain extends Pick<SeededChain, 'model' | 'step' | 'prepare' | 'sweep'> {
  runTo(target: number): this;
  snapshot(values?: Float32Array | Float64Array): Probabilities;
}

/** The average of the chain in time, up to `lastStep`. */
export class MeanChain implements AveragedChain {
  step = 0;
  private readonly space: Workspace;
  private readonly mover: Mover<Float64Array>;
  /** The mean pattern under a top row, until it has been put on the levels. */
  private start: MeanPattern | undefined;

  constructor(
    readonly model: Model,
    lastStep: number,
  ) {
    const space = workspaceFor(model, lastStep, new Layout(model, lastStep).sites);
    const rows = new Float64Array(workspaceLength(space));
    const pass = (level: number, first: number, last: number): void => {
      for (let beta = first; beta <= last; beta++) {
        const headsChances = headsChancesAt(model, level, beta);
        meet(rows, space.rowLength, levelOffset(space, level), betaOffset(space, beta), level + beta - 1, headsChances);
      }
    };
    this.space = space;
    this.mover = { rows, facesPerMillisecond: 2 ** 19, pass };
    this.start = model.topRow && new MeanPattern(model.topRow);
  }

  *prepare(): Generator<number> {
    if (this.start) {
      yield* this.start.fillDownTo(1);
      copyLevels(this.start, this.space, this.mover.rows);
      this.start = undefined;
    }
    yield* prepareChances(this.model, Math.max(1, this.step));
  }

  *sweep(target: number): Generator<void> {
    // Odds without a period are held one step at a time.
    const end = this.model.biases instanceof AperiodicOdds ? this.step + 1 : target;
    this.step = yield* sweep(this.model, this.space, this.mover, this.step, end);
  }

  runTo(target: number): this {
    runToEnd(this.prepare());
    while (this.step < target) runToEnd(this.sweep(target));
    return this;
  }

  snapshot(values?: Float32Array | Float64Array): Probabilities {
    const layout = new Layout(this.model, this.step);
    const probabilities = new Probabilities(layout, values ?? new Float64Array(2 * layout.columns * layout.sites));
    for (let column = 0; column < layout.columns; column++) {
      for (const drops of [false, true]) {
        const start = rowOffset(this.space, layout, column, drops);
        probabilities.row(column, drops).set(this.mover.rows.subarray(start, start + layout.sites));
      }
    }
    return probabilities;
  }
}
