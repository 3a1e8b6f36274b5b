import { runToEnd } from '../../../common/runToEnd.ts';
import type { Layout } from '../layout.ts';
import type { Model } from '../model.ts';

/** Progress is reported after this many steps. */
const STEPS_PER_ROUND = 16;

/** Two rows for each level: a pattern's tiles, or their chances. */
interface LevelRows {
  row(level: number, drops: boolean): ArrayLike<number>;
  fillDownTo(lowest: number): Generator<number>;
}

interface ColumnRows {
  readonly layout: Layout;
  row(column: number, drops: boolean): { set(values: ArrayLike<number>): void };
}

/** The steps of a polygon, each of which fills one more level. Serves a single run and the average of all runs alike. */
export class Descent {
  step = 0;

  constructor(
    readonly model: Model,
    private readonly pattern: LevelRows,
  ) {}

  /** A level's particles are read off that level's tiles, so even step 0 needs the top level's tiles. */
  *prepare(): Generator<number> {
    yield* this.fillFor(0);
  }

  *runRound(target: number): Generator<void> {
    const end = Math.min(target, this.step + STEPS_PER_ROUND);
    for (const _ of this.fillFor(end)) yield;
    this.step = end;
  }

  runTo(target: number): this {
    runToEnd(this.fillFor(target));
    this.step = target;
    return this;
  }

  /** Copies the levels of the present step into a field that is all zeros. */
  protected copyInto<Field extends ColumnRows>(field: Field): Field {
    const { columns } = field.layout;
    for (let level = columns - this.step; level <= columns; level++)
      for (const drops of [false, true]) field.row(level - 1, drops).set(this.pattern.row(level, drops));
    return field;
  }

  private fillFor(step: number): Generator<number> {
    return this.pattern.fillDownTo(this.model.levelsPerBlock - step);
  }
}
