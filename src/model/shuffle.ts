/** One real step taken apart: which tiles were kept, which could have appeared, and why each particle moved. */
import { hasBit, lowBits, raisedWord, wordAt } from './bits.ts';
import { isDropping } from './colours.ts';
import { betasMet, blockOf } from './model.ts';
import type { State } from './state.ts';
import type { Tile } from './tiles.ts';

/** A free particle either `jumps` or `stays`. */
export type Fate = 'pushed' | 'blocked' | 'jumps' | 'stays';

interface RowPair {
  readonly stays: Uint32Array;
  readonly drops: Uint32Array;
}

/** Tiles that are there whatever this step's coins show, and tiles that are there for some outcome. */
interface Prospects {
  readonly sure: RowPair;
  readonly possible: RowPair;
}

/** A beta column just after it passed a level: yellow where a particle stayed, green where it moved. */
interface Passing extends Prospects {
  readonly actual: RowPair;
}

interface Meeting {
  readonly level: Prospects;
  readonly beta: Passing;
  readonly free: Uint32Array;
}

const NO_BITS = new Uint32Array(0);
const NO_TILES: RowPair = { stays: NO_BITS, drops: NO_BITS };

function rowsOf(state: State, column: number): RowPair {
  if (column < 0 || column >= state.layout.columns) return NO_TILES;
  return { stays: state.row(column, false), drops: state.row(column, true) };
}

/** The move in three-valued logic, beside the real one, whose coins are read off the level's new blue tiles. */
function meet(old: RowPair, newBlue: Uint32Array, entering: Passing, faces: number): Meeting {
  const words = Math.ceil(faces / 32);
  const pair = (): RowPair => ({ stays: new Uint32Array(words), drops: new Uint32Array(words) });
  const level = { sure: pair(), possible: pair() };
  const beta = { sure: pair(), possible: pair(), actual: pair() };
  const free = new Uint32Array(words);
  for (let word = 0; word < words; word++) {
    const R = raisedWord(old.stays, word);
    const B = wordAt(old.drops, word);
    const particles = ~(R | B) & lowBits(faces - 32 * word);
    const read = (rows: RowPair): [number, number] => [wordAt(rows.stays, word), raisedWord(rows.drops, word)];
    const [sureY, sureG] = read(entering.sure);
    const [possibleY, possibleG] = read(entering.possible);
    const [Y, G] = read(entering.actual);
    const mayBeFree = particles & ~(sureY | sureG);
    level.sure.stays[word] = R & ~possibleY;
    level.sure.drops[word] = B & ~possibleG;
    level.possible.stays[word] = (R & ~sureY) | mayBeFree;
    level.possible.drops[word] = (B & ~sureG) | mayBeFree;
    beta.sure.stays[word] = sureY & ~R;
    beta.sure.drops[word] = sureG & ~B;
    beta.possible.stays[word] = (possibleY & ~R) | mayBeFree;
    beta.possible.drops[word] = (possibleG & ~B) | mayBeFree;
    free[word] = particles & ~(Y | G);
    beta.actual.stays[word] = (Y & ~R) | (free[word] & ~newBlue[word]);
    beta.actual.drops[word] = (G & ~B) | (free[word] & newBlue[word]);
  }
  return { level, beta, free };
}

export class Shuffle {
  private readonly meetings = new Map<number, Meeting>();

  constructor(
    readonly before: State,
    readonly after: State,
  ) {}

  /** What this step does to the particle that stood at a height of a level. */
  fate(level: number, height: number): Fate {
    const { free, beta } = this.meeting(level);
    const moved = hasBit(beta.actual.drops, height + level);
    if (hasBit(free, height + level)) return moved ? 'jumps' : 'stays';
    return moved ? 'pushed' : 'blocked';
  }

  /** Whether a tile of the new region is there whatever the coins show. */
  isKept(tile: Tile): boolean {
    return this.has('sure', tile);
  }

  /** Whether some outcome of the coins puts a tile in the new region. Those that are not kept fill the holes. */
  isPossible(tile: Tile): boolean {
    return this.has('possible', tile);
  }

  /** Where an old tile slides to, or nothing if it is destroyed. A strip's last column slides out of the region. */
  destination(tile: Tile): Tile | undefined {
    const { layout } = this.after;
    const { colour, column, height } = tile;
    if (colour === 'black') {
      const level = layout.levelsLeft(column + 1);
      const { sure } = this.meeting(level).beta;
      if (hasBit(sure.stays, height + level)) return tile;
      return hasBit(sure.drops, height + level) ? { ...tile, height: height + 1 } : undefined;
    }
    const rise = { blue: 0, red: 1, green: 0, yellow: -layout.model.levelsPerBlock }[colour];
    const moved = { colour, column: layout.isLevel(column) ? column : column + layout.period, height: height + rise };
    return moved.column >= layout.columns || this.isKept(moved) ? moved : undefined;
  }

  private has(prospect: keyof Prospects, { colour, column, height }: Tile): boolean {
    const { layout } = this.after;
    if (column < 0 || column >= layout.columns) return false;
    const level = layout.levelsLeft(column + 1);
    const meeting = this.meeting(level);
    if (colour === 'black') {
      const { stays, drops } = meeting.beta[prospect];
      return hasBit(stays, height + level) || hasBit(drops, height + level - 1);
    }
    const rows = (layout.isLevel(column) ? meeting.level : meeting.beta)[prospect];
    return hasBit(isDropping(colour) ? rows.drops : rows.stays, layout.bitOf(column, isDropping(colour), height));
  }

  /** Blocks are worked out when first asked for, so a close-up of a huge state stays cheap. */
  private meeting(wanted: number): Meeting {
    const known = this.meetings.get(wanted);
    if (known) return known;
    const { layout } = this.after;
    const first = (blockOf(layout.model, wanted) - 1) * layout.model.levelsPerBlock + 1;
    const rows = rowsOf(this.before, layout.columnOfLevel(first) - 1);
    let entering: Passing = { sure: rows, possible: rows, actual: rows };
    for (let level = first; level <= wanted; level++) {
      const column = layout.columnOfLevel(level);
      const faces = level + betasMet(layout.model, level, layout.step) - 1;
      const meeting =
        this.meetings.get(level) ?? meet(rowsOf(this.before, column), this.after.row(column, true), entering, faces);
      this.meetings.set(level, meeting);
      entering = meeting.beta;
    }
    return this.meeting(wanted);
  }
}
