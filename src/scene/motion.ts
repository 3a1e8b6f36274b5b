/** A step in slow motion: how far each of its phases has come. */
import { type Phase, type PhaseName, phasesOf, roundOf } from '../model/phases.ts';
import type { Shuffle } from '../model/shuffle.ts';
import { clamp, lerp } from './scalars.ts';

/** The end of each phase is a rest. */
const MOVING_SHARE = 0.8;

const ease = (share: number): number => share * share * (3 - 2 * share);

export class Motion {
  private readonly phases: Phase[];

  /** `phase` counts the phases that are done. `emphasis` fades the marks out as playback gets faster. */
  constructor(
    readonly shuffle: Shuffle,
    readonly phase: number,
    readonly emphasis = 1,
  ) {
    this.phases = phasesOf(shuffle.after.layout.model);
  }

  /** From 0 before a phase to 1 after it. A phase that the model lacks counts as done. */
  done(name: PhaseName, round = 0): number {
    const index = this.phases.findIndex((phase) => phase.name === name && phase.round === round);
    return index < 0 ? 1 : ease(clamp((this.phase - index) / MOVING_SHARE));
  }

  doneAtLevel(name: 'holes' | 'coins', level: number): number {
    return this.done(name, roundOf(this.shuffle.after.layout.model, level));
  }

  /** How strongly a level's particles show whether they are pushed, blocked or free. */
  marked(level: number): number {
    return this.doneAtLevel('holes', level) * (1 - this.done('settle')) * this.emphasis;
  }

  /** The camera makes room for the next size before anything slides. */
  get fitProgress(): number {
    return ease(clamp(this.phase / MOVING_SHARE));
  }

  /** Where the lines cross a boundary now. They start as `before` has them and end as `after` does. */
  lineHeights(boundary: number, first: number, count: number): number[] {
    const { before, after } = this.shuffle;
    const { layout } = after;
    const afterLevel = boundary > 0 && layout.isLevel(boundary - 1);
    const share = afterLevel ? this.doneAtLevel('coins', layout.levelsLeft(boundary)) : this.done('slide');
    const ends = after.lineHeights(boundary, first, count);
    return Array.from(before.lineHeights(boundary, first, count), (start, line) => lerp(start, ends[line], share));
  }
}
