import { Layout } from '../../engine/layout.ts';
import { Descent } from '../../engine/links/descent.ts';
import type { Model } from '../../engine/model.ts';
import type { TopRow } from '../../engine/topRow.ts';
import type { AveragedChain } from '../meanChain.ts';
import { Probabilities } from '../probabilities.ts';
import { MeanPattern } from './meanPattern.ts';

/** The average of all runs of a `LinkChain` at q = 1. */
export class MeanLinkChain extends Descent implements AveragedChain {
  constructor(model: Model, topRow: TopRow) {
    super(model, new MeanPattern(topRow));
  }

  snapshot(values?: Float32Array | Float64Array): Probabilities {
    const layout = new Layout(this.model, this.step);
    return this.copyInto(
      new Probabilities(layout, values?.fill(0) ?? new Float64Array(2 * layout.columns * layout.sites)),
    );
  }
}
