import { seedKey } from './coins.ts';
import type { Kernel } from './kernel.ts';
import { Layout } from './layout.ts';
import { type Model, prepareChances } from './model.ts';
import { type Mover, rowOffset, runToEnd, sweep, type Workspace, workspaceFor } from './schedule.ts';
import { State, stateWords } from './state.ts';

/** One seeded run of a model. */
export class Chain {
  /** The last step that was completed. */
  step = 0;
  private readonly space: Workspace;
  private readonly mover: Mover<Uint32Array>;

  constructor(
    readonly model: Model,
    seed: string,
    kernel: Kernel,
  ) {
    // Rows are whole 128-bit vectors.
    this.space = workspaceFor(model, model.steps, 4 * Math.ceil(new Layout(model, model.steps).rowWords / 4));
    this.mover = kernel(model, seedKey(seed), this.space);
  }

  /**
   * Call before the first sweep. The work may be dropped and begun again. Throws an InfeasibleError if there is no
   * tiling.
   */
  *prepare(): Generator<number> {
    const { biases } = this.model;
    yield* this.mover.prepare?.() ?? prepareChances(this.model, 1);
    if (biases.by === 'face') yield* biases.check();
  }

  /**
   * Takes a few steps towards the step `target`. A sweep that was begun must be finished, or be followed by `restore`.
   */
  *sweep(target: number): Generator<void> {
    this.step = yield* sweep(this.model, this.space, this.mover, this.step, target);
  }

  runTo(target: number): this {
    runToEnd(this.prepare());
    while (this.step < target) runToEnd(this.sweep(target));
    return this;
  }

  snapshot(words?: Uint32Array): State {
    const layout = new Layout(this.model, this.step);
    const state = new State(layout, words ?? new Uint32Array(stateWords(layout)));
    this.pairRows(state, (own, saved) => saved.set(own));
    return state;
  }

  /** Goes back or forward to a snapshot of this run, or to the start. */
  restore(state?: State): void {
    this.mover.rows.fill(0);
    this.step = state?.layout.step ?? 0;
    if (state) this.pairRows(state, (own, saved) => own.set(saved));
  }

  private pairRows(state: State, visit: (own: Uint32Array, saved: Uint32Array) => void): void {
    const { layout } = state;
    for (let column = 0; column < layout.columns; column++) {
      for (const drops of [false, true]) {
        const start = rowOffset(this.space, layout, column, drops);
        visit(this.mover.rows.subarray(start, start + layout.rowWords), state.row(column, drops));
      }
    }
  }
}
