/** Continuous time. Slow motion shows one ring in each phase, and faster playback the states between two steps. */

import { lazy, memoizedByObject } from '../../../common/lazy.ts';
import { runToEnd } from '../../../common/runToEnd.ts';
import { Replay } from '../../../math/dynamics/continuous/replay.ts';
import { totalRate } from '../../../math/engine/model.ts';
import type { State } from '../../../math/engine/state.ts';
import type { TileSource } from '../../scene/backdrop.ts';
import type { PhaseCaption } from '../../scene/legend.ts';
import type { Pen } from '../../scene/pen.ts';
import type { ParticleSymbols, Scene, SlowMotion } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { TargetStory } from '../../scene/target.ts';
import { Pyramid, pyramidBytes } from '../../texels/pyramid.ts';
import type { Presentation } from '../presentation.ts';
import { ringCaption } from './captions.ts';
import { drawRingFates, drawRingTiles, drawRingTrails } from './marks.ts';
import { RingMotion } from './motion.ts';

/** About as many phases as a shuffle has. */
const RINGS_AT_NORMAL_PACE = 10;
/**
 * The page replays a step's rings on its own thread. Beyond these, a unit of time moves the picture by about a pixel.
 */
const [MAX_SMOOTH_LEVELS, MAX_SMOOTH_RINGS] = [300, 200_000];

const withPyramid = memoizedByObject((field: State): TileSource<State> => {
  const pyramid = new Pyramid(field, new Uint8Array(pyramidBytes(field.layout)));
  runToEnd(pyramid.build());
  return { field, pyramid };
});

/** The picture at rest is the state just before or just after the ring, and only the jumps are drawn over it. */
class RingWithMarks extends RingMotion implements SlowMotion {
  sampleNow(): TileSource<State> {
    return withPyramid(this.progress < 1 ? this.before : this.after);
  }

  drawTiles(pen: Pen, scene: Scene): void {
    drawRingTiles(pen, scene, this);
  }

  drawOverTiles(pen: Pen, scene: Scene): void {
    const symbols = { radius: 0.2 * scene.projection.unit, upward: scene.style.turn < 90 };
    drawRingTrails(pen, scene, this, symbols);
    drawRingFates(pen, scene, this, symbols);
  }

  drawUnderParticles(pen: Pen, scene: Scene, symbols: ParticleSymbols): void {
    drawRingTrails(pen, scene, this, symbols);
  }

  drawOverParticles(pen: Pen, scene: Scene, symbols: ParticleSymbols): void {
    drawRingFates(pen, scene, this, symbols);
  }

  caption(style: Style): PhaseCaption {
    return ringCaption(this, style);
  }

  story(): TargetStory {
    return {};
  }
}

export const continuous: Presentation = {
  transition(before, after, { seed }) {
    // Pointing asks for the start of every step, which must cost nothing.
    const replay = lazy(() => new Replay(before, seed));
    return { after, motionAt: (phase, emphasis) => new RingWithMarks(before, replay, phase, emphasis) };
  },
  phaseDensity: (model) => Math.max(1, totalRate(model) / RINGS_AT_NORMAL_PACE),
  playsSmoothly: (model) => model.levelsPerBlock <= MAX_SMOOTH_LEVELS && totalRate(model) <= MAX_SMOOTH_RINGS,
};
