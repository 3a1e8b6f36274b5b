/** One ring of a clock: who takes part, and how far the jump has come. */

import { clamp, smoothstep } from '../../../common/scalars.ts';
import type { Replay, Ring } from '../../../math/dynamics/continuous/replay.ts';
import type { Fate, Particle } from '../../../math/engine/particles.ts';
import type { State } from '../../../math/engine/state.ts';
import type { Tile } from '../../../math/engine/tiles.ts';
import { Motion } from '../../scene/motion.ts';
import type { Target } from '../../scene/target.ts';

/** The parts of a phase: the particle is marked, then it jumps, and then it rests. */
const [JUMP_START, JUMP_LENGTH] = [0.25, 0.5];

/** The ring of a phase, if it is shown, with the states before and after it. */
function momentOf(
  start: State,
  replay: () => Replay,
  phase: number,
  emphasis: number,
): { ring?: Ring; before: State; after: State } {
  if (phase === 0) return { before: start, after: start };
  const index = Math.ceil(phase) - 1;
  const { ringCount } = replay();
  const ring = emphasis > 0 && index < ringCount ? replay().ringAt(index) : undefined;
  if (ring) return { ring, before: ring.before, after: ring.after };
  const state = replay().stateAfter(Math.min(index, ringCount));
  return { before: state, after: state };
}

export class RingMotion extends Motion {
  /** Undefined in the step's last phase, and where playback is too fast for single rings. */
  readonly ring: Ring | undefined;

  constructor(
    start: State,
    private readonly replay: () => Replay,
    phase: number,
    emphasis: number,
  ) {
    const { ring, before, after } = momentOf(start, replay, phase, emphasis);
    super(before, after, phase, emphasis);
    this.ring = ring;
  }

  get ringCount(): number {
    return this.replay().ringCount;
  }

  /** How far the jump has come, from 0 to 1. */
  get progress(): number {
    return smoothstep(clamp((this.phase - this.phaseIndex - JUMP_START) / JUMP_LENGTH));
  }

  /** The opacity of the ring's marks. */
  get marking(): number {
    return this.emphasis * clamp((this.phase - this.phaseIndex) / JUMP_START);
  }

  /** The particle that rang, and those that it pushed. */
  get particles(): Particle[] {
    const { ring } = this;
    if (!ring) return [];
    const { boundary, line } = ring.particle;
    return Array.from({ length: Math.max(1, ring.jumps) }, (_, index) => ({ boundary: boundary + index, line }));
  }

  override get fitProgress(): number {
    return this.phase > 0 ? this.phase / (this.ringCount + 1) : 0;
  }

  override progressOn(): number {
    return this.progress;
  }

  override fateOf({ boundary, line }: Particle): Fate | undefined {
    const { ring } = this;
    if (!ring || line !== ring.particle.line) return undefined;
    const above = boundary - ring.particle.boundary;
    if (above === 0) return ring.jumps > 0 ? 'jumps' : 'blocked';
    return above > 0 && above < ring.jumps ? 'pushed' : undefined;
  }

  override markStrength(): number {
    return this.marking;
  }

  override tileToMark({ tile }: Target): Tile | undefined {
    return this.progress % 1 === 0 ? tile : undefined;
  }
}
