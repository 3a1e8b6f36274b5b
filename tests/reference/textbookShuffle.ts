/** Domino shuffling as Elkies, Kuperberg, Larsen and Propp describe it, with one byte for each cell. */
import type { Coin, NamedTile } from './types.ts';

const EMPTY = 0;
const NORTH = 1;
const SOUTH = 2;
const WEST = 3;
const EAST = 4;
const KINDS = ' NSWE';

export class TextbookDiamond {
  size = 0;
  private readonly width: number;
  /** Both cells of a domino hold its kind. */
  private cells: Uint8Array;
  private spare: Uint8Array;

  constructor(readonly greatestSize: number) {
    this.width = 2 * greatestSize;
    this.cells = new Uint8Array(this.width * this.width);
    this.spare = new Uint8Array(this.width * this.width);
  }

  /** Removes the pairs that are about to swap places. */
  destroy(): void {
    const { cells, width, size } = this;
    for (let y = -size; y < size; y++) {
      const half = this.halfRow(y);
      for (let cell = this.indexOf(-half, y), end = cell + 2 * half; cell < end; cell++) {
        if (cells[cell] === NORTH && cells[cell + width] === SOUTH) cells[cell] = cells[cell + width] = EMPTY;
        else if (cells[cell] === EAST && cells[cell + 1] === WEST) cells[cell] = cells[cell + 1] = EMPTY;
      }
    }
  }

  /** Moves every domino one cell in the direction of its name, into the next larger diamond. */
  slide(): void {
    const { cells, spare, width, size } = this;
    const moves = Int32Array.of(0, width, -width, -1, 1);
    for (let y = -size; y < size; y++) {
      const half = this.halfRow(y);
      for (let cell = this.indexOf(-half, y), end = cell + 2 * half; cell < end; cell++) {
        const kind = cells[cell];
        if (kind !== EMPTY) spare[cell + moves[kind]] = kind;
        cells[cell] = EMPTY;
      }
    }
    this.cells = spare;
    this.spare = cells;
    this.size++;
  }

  /** In reading order from below, the first empty cell is always the lower left one of an empty 2x2 block. */
  fill(coin: Coin): void {
    const { cells, width, size } = this;
    for (let y = -size; y < size; y++) {
      const half = this.halfRow(y);
      for (let x = -half, cell = this.indexOf(x, y); x < half; x++, cell++) {
        if (cells[cell] !== EMPTY) continue;
        const level = (x - y + size + 1) >> 1;
        const heads = coin(level, size - level + 1, y + level);
        cells[cell] = heads ? WEST : SOUTH;
        cells[cell + 1] = heads ? EAST : SOUTH;
        cells[cell + width] = heads ? WEST : NORTH;
        cells[cell + width + 1] = heads ? EAST : NORTH;
      }
    }
  }

  step(coin: Coin): void {
    this.destroy();
    this.slide();
    this.fill(coin);
  }

  dominoes(): NamedTile[] {
    const dominoes: NamedTile[] = [];
    for (let y = -this.size; y < this.size; y++) {
      for (let x = -this.halfRow(y); x < this.halfRow(y); x++) {
        const kind = this.cells[this.indexOf(x, y)];
        const isEven = ((x + y + this.size) & 1) === 0;
        if (kind !== EMPTY && isEven === (kind === NORTH || kind === EAST)) dominoes.push([KINDS[kind], x, y]);
      }
    }
    return dominoes;
  }

  /** The kind of the domino that covers a cell, or a space. */
  kindAt(x: number, y: number): string {
    return KINDS[this.cells[this.indexOf(x, y)]];
  }

  private indexOf(x: number, y: number): number {
    return (y + this.greatestSize) * this.width + x + this.greatestSize;
  }

  private halfRow(y: number): number {
    return y < 0 ? this.size + y + 1 : this.size - y;
  }
}

export function textbookShuffle(size: number, coin: Coin): TextbookDiamond {
  const diamond = new TextbookDiamond(size);
  while (diamond.size < size) diamond.step(coin);
  return diamond;
}
