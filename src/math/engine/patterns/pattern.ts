/** A random Gelfand-Tsetlin pattern under a top row, drawn one level at a time from the top down. */

import { lazy } from '../../../common/lazy.ts';
import type { SeedKey } from '../coins.ts';
import { fastestTransformFactory } from '../simd/simdTransform.ts';
import { positionsOf, type TopRow } from '../topRow.ts';
import { drawCharges } from './charges.ts';
import { FieldFilter } from './filter.ts';
import { layLevel } from './layLevel.ts';
import { drawLevelBelow, unitFieldOf } from './markovLink.ts';

/** About a millisecond of work. */
const SITES_PER_PAUSE = 2 ** 16;
/** Up to this many particles, direct sums are faster than an FFT. */
const MAX_UNFILTERED_LEVEL = 12;

const transformFactory = lazy(fastestTransformFactory);
/** Cached, because a batch of small samples would spend most of its time building filters. */
let lastFilter: FieldFilter | undefined;

/** A new filter takes over the memory of the last, so no filter may be kept across a pause. */
function filterFor({ q, particles, gaps }: TopRow): FieldFilter {
  const reach = particles + gaps;
  if (lastFilter?.unitField.q !== q || lastFilter.unitField.reach !== reach)
    lastFilter = new FieldFilter(unitFieldOf(q, reach), transformFactory());
  return lastFilter;
}

export class Pattern {
  private readonly rowWords: number;
  private readonly words: Uint32Array;
  private readonly charges: Float64Array;
  /** The particles of the highest level that has no tiles yet. */
  private positions: Int32Array;

  constructor(
    private readonly topRow: TopRow,
    private readonly key: SeedKey,
  ) {
    this.rowWords = Math.ceil((topRow.particles + topRow.gaps) / 32);
    this.words = new Uint32Array(2 * this.rowWords * topRow.particles);
    this.charges = new Float64Array(topRow.particles);
    this.positions = positionsOf(topRow);
  }

  /** A level's red or blue tiles, as a `State` holds them. */
  row(level: number, drops: boolean): Uint32Array {
    const start = this.rowStart(level, drops);
    return this.words.subarray(start, start + this.rowWords);
  }

  /** Lays the tiles of all levels from `lowest` up. Yields progress, and may be abandoned and restarted. */
  *fillDownTo(lowest: number): Generator<number> {
    const { particles, gaps } = this.topRow;
    const levelsPerPause = Math.ceil(SITES_PER_PAUSE / (particles + gaps));
    for (let level = this.positions.length; level >= lowest; level = this.positions.length) {
      this.fillLevel(level);
      if (level % levelsPerPause === 0) yield 1 - (level - 1) / particles;
    }
  }

  private rowStart(level: number, drops: boolean): number {
    return (2 * (level - 1) + Number(drops)) * this.rowWords;
  }

  private fillLevel(level: number): void {
    const { positions, charges } = this;
    const filter = filterFor(this.topRow);
    drawCharges(this.key, level, charges);
    const charged = { positions, charges, unitField: filter.unitField };
    const below = drawLevelBelow(charged, level > MAX_UNFILTERED_LEVEL ? filter.estimate(charged) : undefined);
    layLevel(this.row(level, false), this.row(level, true), positions, below, this.topRow.gaps);
    this.positions = below;
  }
}
