/** Tosses the coin of every face while its odds pass on the way down, and keeps one bit a face: 42 MB at size 1,000. */

import { lowBits, lowestBit } from '../bits.ts';
import type { Coins, Toss } from '../coins.ts';
import type { AperiodicOdds } from './aperiodicOdds.ts';
import type { RowKernel } from './rowKernel.ts';
import type { StepOdds } from './stepOdds.ts';

export class PrecomputedCoins {
  /** For each step, a row for each level. */
  private readonly heads: Uint32Array[] = [];
  private readonly descent: Generator<StepOdds>;

  constructor(
    private readonly odds: AperiodicOdds,
    private readonly coins: Coins,
    private readonly rowKernel: RowKernel,
  ) {
    this.descent = odds.descent(rowKernel);
  }

  /** Yields the share that is done, and goes on from where it was dropped. */
  *tossAll(): Generator<number> {
    for (let next = this.descent.next(); !next.done; next = this.descent.next()) {
      const { step } = next.value;
      this.heads[step] = this.tossStep(next.value);
      yield 1 - (step / (this.odds.size + 1)) ** 3;
    }
  }

  tossAt(level: number, beta: number): Toss {
    const step = level + beta - 1;
    const heads = this.heads[step];
    const start = (level - 1) * Math.ceil(step / 32);
    return (word, empty) => heads[start + word] & empty;
  }

  private tossStep(odds: StepOdds): Uint32Array {
    const { rowKernel } = this;
    const { heads: found, undecided } = rowKernel;
    const { step } = odds;
    const words = Math.ceil(step / 32);
    const heads = new Uint32Array(step * words);
    for (let level = 1; level <= step; level++) {
      const beta = step - level + 1;
      const first = (level - 1) * step;
      if (odds.scales) {
        for (let face = 0; face < step; face++) rowKernel.rowBuffer[face] = odds.boundedAt(first + face);
        rowKernel.tossRow(level, beta, rowKernel.rowBuffer, 0);
      } else rowKernel.tossRow(level, beta, odds.mantissas, first);

      for (let word = 0; word < words; word++) {
        let bits = found[word];
        for (let late = undecided[word] & lowBits(step - 32 * word); late !== 0; late &= late - 1) {
          const chance = odds.chanceAt(first + 32 * word + lowestBit(late));
          bits |= this.coins(level, beta, chance)(word, late & -late);
        }
        heads[(level - 1) * words + word] = bits;
      }
    }
    return heads;
  }
}
