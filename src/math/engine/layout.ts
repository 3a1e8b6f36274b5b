import { gapsOf, type Model } from './model.ts';

/**
 * The columns of a model at one step, left to right. Column c lies between boundaries c and c + 1, and is a level or a
 * beta column. The methods that take a boundary also work for boundaries that the region has not reached yet.
 */
export class Layout {
  /** The columns of one block. */
  readonly period: number;
  readonly columns: number;
  /**
   * The columns that a state has rows for. Under a top row these include the waiting levels, whose particles are not
   * packed.
   */
  readonly storedColumns: number;
  /** The first boundary whose particles are drawn yet. It is 0, except in a polygon that is still being filled. */
  readonly firstBoundary: number;
  /** The beta columns that have passed level 1, counting those that a top row's gaps stand for. */
  readonly time: number;
  /** The greatest number of sites on a boundary. */
  readonly sites: number;
  readonly rowWords: number;

  constructor(
    readonly model: Model,
    readonly step: number,
  ) {
    const { levelsPerBlock, shape, topRow } = model;
    const blocks = shape.hasBetaColumns ? Math.min(step, model.blocks) : 1;
    this.period = levelsPerBlock + 1;
    this.columns = shape.hasBetaColumns ? blocks * this.period : levelsPerBlock;
    this.storedColumns = topRow ? this.lastBoundary : this.columns;
    this.firstBoundary = shape.isPolygon && step < model.steps ? this.columns - step : 0;
    this.time = gapsOf(model) + (shape.isPolygon ? 0 : step);
    const waitingSites = topRow ? this.levels + topRow.gaps : 0;
    this.sites = Math.max(blocks * levelsPerBlock + this.time - blocks + 1, waitingSites);
    this.rowWords = Math.ceil(this.sites / 32);
  }

  /** The last boundary that has particles. The parallel chain's upper levels wait there for their turn. */
  get lastBoundary(): number {
    return this.model.shape.showsWaitingLevels ? 2 * this.model.blocks : this.columns;
  }

  /** The number of levels, including the levels that are waiting. */
  get levels(): number {
    return this.levelsLeft(this.lastBoundary);
  }

  isLevel(column: number): boolean {
    return column % this.period !== this.period - 1;
  }

  blockOf(column: number): number {
    return Math.floor(column / this.period) + 1;
  }

  columnOfLevel(level: number): number {
    return level - 1 + Math.floor((level - 1) / this.model.levelsPerBlock);
  }

  /**
   * The number of levels on the left of a boundary, which is also its number of particles. Its lowest site is minus
   * this number.
   */
  levelsLeft(boundary: number): number {
    return boundary - Math.floor(boundary / this.period);
  }

  /** The number of beta columns on the right of a boundary. Its highest site is one less than this number. */
  betasRight(boundary: number): number {
    return Math.max(gapsOf(this.model), this.time - Math.floor(boundary / this.period));
  }

  /** Whether a boundary lies between two levels, where particles are black tiles. */
  hasBlackTiles(boundary: number): boolean {
    return boundary > 0 && boundary < this.columns && this.isLevel(boundary - 1) && this.isLevel(boundary);
  }

  /** Whether each site of a boundary is two triangular cells, and not one diamond. */
  isSplit(boundary: number): boolean {
    return !this.model.shape.hasBetaColumns || this.hasBlackTiles(boundary);
  }

  /** The index, in one of a column's two rows, of the tile that starts at a height. */
  bitOf(column: number, drops: boolean, height: number): number {
    return height + this.levelsLeft(column) - (drops && !this.isLevel(column) ? 1 : 0);
  }
}
