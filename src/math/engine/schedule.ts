/** The order of the meetings, and where their rows are kept. Serves rows of bits and rows of probabilities alike. */
import type { Layout } from './layout.ts';
import { betasMet, gapsOf, levelsReached, type Model } from './model.ts';

/**
 * A level meets this many beta columns in a row, so that large states cross the cache once for all of them. 8 and 32
 * are as fast.
 */
export const STEPS_PER_SWEEP = 16;

/** Memory holds pairs of rows: red and blue for each level, then yellow and green for each slot. */
export interface Workspace {
  readonly rowLength: number;
  readonly levels: number;
  /** Beta column j lives in slot j mod betaSlots. A column that has passed every level gives up its slot. */
  readonly betaSlots: number;
}

export interface Mover<Rows extends Uint32Array | Float64Array> {
  readonly rows: Rows;
  /** About how many faces the mover passes in a millisecond. */
  readonly facesPerMillisecond: number;
  /** The mover's own way to work out the chances before the first pass. Yields the share that is done. */
  prepare?(): Generator<number>;
  /** Takes the beta columns first ... last through one level. */
  pass(level: number, first: number, last: number): void;
}

export const workspaceFor = (model: Model, lastStep: number, rowLength: number): Workspace => ({
  rowLength,
  // Under a top row, the levels that are still waiting have tiles too.
  levels: levelsReached(model, model.topRow ? model.blocks : Math.max(1, lastStep)),
  betaSlots: Math.min(lastStep, model.blocks + STEPS_PER_SWEEP),
});

export const workspaceLength = (space: Workspace): number => 2 * space.rowLength * (space.levels + space.betaSlots);

export const levelOffset = (space: Workspace, level: number): number => 2 * space.rowLength * (level - 1);

export const betaOffset = (space: Workspace, beta: number): number =>
  2 * space.rowLength * (space.levels + (beta % space.betaSlots));

export const rowOffset = (space: Workspace, layout: Layout, column: number, drops: boolean): number =>
  (drops ? space.rowLength : 0) +
  (layout.isLevel(column)
    ? levelOffset(space, layout.levelsLeft(column + 1))
    : betaOffset(space, layout.betasRight(column)));

/** Puts the tiles of a pattern, or their chances, on all levels of a workspace. */
export function copyLevels<Rows extends Uint32Array | Float64Array>(
  pattern: { row(level: number, drops: boolean): Rows },
  space: Workspace,
  rows: Rows,
): void {
  for (let level = 1; level <= space.levels; level++) {
    for (const drops of [false, true]) {
      const start = levelOffset(space, level) + (drops ? space.rowLength : 0);
      rows.set(pattern.row(level, drops).subarray(0, space.rowLength), start);
    }
  }
}

/**
 * Takes a few steps towards the step `target`, and returns the step reached. It pauses often, with the rows half moved.
 */
export function* sweep(
  model: Model,
  space: Workspace,
  mover: Mover<Uint32Array | Float64Array>,
  step: number,
  target: number,
): Generator<void, number> {
  const end = Math.min(target, step + STEPS_PER_SWEEP);
  for (let beta = gapsOf(model) + step + 1; beta <= gapsOf(model) + end; beta++) {
    mover.rows.fill(0, betaOffset(space, beta), betaOffset(space, beta) + 2 * space.rowLength);
  }
  let faces = 0;
  for (let level = 1, levels = levelsReached(model, end); level <= levels; level++) {
    const first = betasMet(model, level, step) + 1;
    const last = betasMet(model, level, end);
    mover.pass(level, first, last);
    faces += (last - first + 1) * (level + last);
    if (faces > mover.facesPerMillisecond) {
      faces = 0;
      yield;
    }
  }
  return end;
}

/** Runs a generator through all its pauses, and returns its result. */
export function runToEnd<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
