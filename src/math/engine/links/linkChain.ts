import type { SeededChain } from '../chain.ts';
import { seedKey } from '../coins.ts';
import { Layout } from '../layout.ts';
import type { Model } from '../model.ts';
import { State, stateWords } from '../state.ts';
import type { TopRow } from '../topRow.ts';
import { Descent } from './descent.ts';
import { Pattern } from './pattern.ts';

/** One seeded run of the chain at a fixed time: each step takes the link Λ down by one level. */
export class LinkChain extends Descent implements SeededChain {
  constructor(model: Model, topRow: TopRow, seed: string) {
    super(model, new Pattern(topRow, seedKey(seed)));
  }

  snapshot(words?: Uint32Array): State {
    const layout = new Layout(this.model, this.step);
    return this.copyInto(new State(layout, words?.fill(0) ?? new Uint32Array(stateWords(layout))));
  }

  /** A later step only adds to the pattern, so every earlier step is still there. */
  restore(state?: State): void {
    this.step = state?.layout.step ?? 0;
  }
}
