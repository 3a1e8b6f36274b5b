/** What shuffling and the sequential update have in common: the marks of moving particles, the coins and the words. */

import { coinPlaceOf, type Move, moveOf } from '../../../math/dynamics/shuffle/moves.ts';
import { phasesOf } from '../../../math/dynamics/shuffle/phases.ts';
import { Shuffle } from '../../../math/dynamics/shuffle/shuffle.ts';
import type { PhaseCaption } from '../../scene/legend.ts';
import type { Pen } from '../../scene/pen.ts';
import type { ParticleSymbols, PointedCoin, Scene, SlowMotion } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { Target, TargetStory } from '../../scene/target.ts';
import type { Presentation } from '../presentation.ts';
import { linesPhaseLegend } from './captions/lines.ts';
import { particlesPhaseLegend } from './captions/particles.ts';
import { phaseOf, phasePrompt, phaseTitle } from './captions/phase.ts';
import { tilingPhaseLegend } from './captions/tiling.ts';
import { showsCoin } from './holes.ts';
import { ShuffleMotion } from './motion.ts';
import { coinPixels, drawFates, drawTiesAndTrails, drawTurnBands } from './moveMarks.ts';

export abstract class ShuffleWithMarks extends ShuffleMotion implements SlowMotion {
  abstract drawTiles(pen: Pen, scene: Scene): void;
  abstract story(target: Target): TargetStory;

  drawUnderRows(pen: Pen, scene: Scene): void {
    drawTurnBands(pen, scene, this);
  }

  drawUnderParticles(pen: Pen, scene: Scene, symbols: ParticleSymbols): void {
    drawTiesAndTrails(pen, scene, this, symbols);
  }

  drawOverParticles(pen: Pen, scene: Scene, symbols: ParticleSymbols): void {
    drawFates(pen, scene, this, symbols);
  }

  pointables(scene: Scene, _isOnTiles: boolean): [number, number][] {
    return coinPixels(scene, this, 'on particles');
  }

  coinAt(target: Target): PointedCoin | undefined {
    const move = this.moveWithCoin(target);
    if (!move) return undefined;
    const isCertain = [true, false].some((isHeads) => this.shuffle.isSideForbidden(move.level, move.from, isHeads));
    return { place: coinPlaceOf(this.shuffle, move), isCertain };
  }

  caption(style: Style): PhaseCaption {
    const phase = phaseOf(this);
    return {
      step: phase.step,
      index: phase.index,
      count: phasesOf(phase.model).length,
      title: phaseTitle(phase),
      prompt: phasePrompt(phase),
      legends: {
        tiling: tilingPhaseLegend(phase, style),
        particles: particlesPhaseLegend(phase, style),
        lines: linesPhaseLegend(phase, style),
      },
    };
  }

  /** The move whose coin is pointed at: by its hole, its particle, its corner, or a tile that the coin has laid. */
  protected moveWithCoin({ particle }: Target): Move | undefined {
    const move = particle && moveOf(this.shuffle, particle);
    return move && showsCoin(this, move) ? move : undefined;
  }
}

export const presentationWith = (
  Subclass: new (shuffle: Shuffle, phase: number, emphasis: number) => ShuffleWithMarks,
): Presentation => ({
  transition(before, after, { coins }, faceChances) {
    const shuffle = new Shuffle(before, after, faceChances, coins);
    return { after, motionAt: (phase, emphasis) => new Subclass(shuffle, phase, emphasis) };
  },
});
