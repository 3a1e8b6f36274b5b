/** A step's rings one by one, for slow motion. */

import { runToEnd } from '../../../common/runToEnd.ts';
import { type SeedKey, seedKey } from '../../engine/coins.ts';
import type { Particle } from '../../engine/particles.ts';
import { State } from '../../engine/state.ts';
import { clocksOf } from './clocks.ts';
import { CubeStack } from './cubeStack.ts';
import { ringThrough } from './ringThrough.ts';

export interface Ring {
  /** The particle whose clock rang. */
  readonly particle: Particle;
  /** How many particles jumped: that one, and those that it pushed along its line. 0 if it was blocked. */
  readonly jumps: number;
  readonly before: State;
  readonly after: State;
}

/** All states have the layout of the step's start. Going forward is cheap, and going back starts again. */
export class Replay {
  readonly ringCount: number;
  private readonly key: SeedKey;
  private readonly stack: CubeStack;
  /** How many rings the stack has been through. */
  private done = Infinity;
  private last: { readonly index: number; readonly ring: Ring } | undefined;

  constructor(
    private readonly start: State,
    seed: string,
  ) {
    const { model, step } = start.layout;
    this.key = seedKey(seed);
    this.ringCount = clocksOf(model).ringCount(this.key, step + 1);
    this.stack = new CubeStack(model.levelsPerBlock);
  }

  stateAfter(rings: number): State {
    if (this.last?.index === rings - 1) return this.last.ring.after;
    this.seek(rings);
    return this.snapshot();
  }

  /** Counts from 0. */
  ringAt(index: number): Ring {
    if (this.last?.index === index) return this.last.ring;
    const { model, step } = this.start.layout;
    const before = this.stateAfter(index);
    this.seek(index);
    const cells = clocksOf(model).pick(this.key, step + 1, index, index + 1);
    this.done++;
    const jumps = this.stack.ring(cells);
    const ring = {
      particle: this.stack.particleAt(cells[0]),
      jumps,
      before,
      after: jumps > 0 ? this.snapshot() : before,
    };
    this.last = { index, ring };
    return ring;
  }

  private seek(rings: number): void {
    const { model, step } = this.start.layout;
    if (this.done > rings) {
      this.stack.read(this.start);
      this.done = 0;
    }
    runToEnd(ringThrough(this.stack, model, this.key, step + 1, [this.done, rings]));
    this.done = rings;
  }

  private snapshot(): State {
    return this.stack.write(new State(this.start.layout, new Uint32Array(this.start.words.length)));
  }
}
