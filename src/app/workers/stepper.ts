import { facesUpTo, type Model } from '../../math/engine/model.ts';
import type { PausableWork } from './serveRequests.ts';

interface Sweeping {
  readonly model: Model;
  readonly step: number;
  sweep(target: number): Generator<void>;
}

/** Moves a chain forward in work that may be dropped at any pause: a sweep left half done is finished next time. */
export class Stepper {
  private sweep: Generator<void> | undefined;

  constructor(private readonly chain: Sweeping) {}

  /** Call when the chain's rows were replaced. */
  forget(): void {
    this.sweep = undefined;
  }

  *finishSweep(): PausableWork<void> {
    while (this.sweep && !this.sweep.next().done) yield;
    this.sweep = undefined;
  }

  /** Runs to `target`, reporting how far it is on the way from `firstStep` to `goal`. */
  *advance(target: number, firstStep: number, goal: number): PausableWork<void> {
    const { chain } = this;
    const before = facesUpTo(chain.model, firstStep);
    const after = facesUpTo(chain.model, goal);
    while (chain.step < target) {
      this.sweep = chain.sweep(target);
      yield* this.finishSweep();
      yield (facesUpTo(chain.model, chain.step) - before) / (after - before);
    }
  }
}
