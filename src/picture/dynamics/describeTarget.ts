/** Names what is pointed at, and says what the step does to it. */

import { chanceText } from '../../config/values/chances.ts';
import { shortNumber } from '../../config/values/digits.ts';
import { lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { dynamicsOf } from '../../math/dynamics/registry.ts';
import type { Layout } from '../../math/engine/layout.ts';
import { type Tile, tileRecord, tileValue, weightOfTile } from '../../math/engine/tiles.ts';
import { phaseAt } from '../../math/theory/arcticCurve.ts';
import { particleText, rowName } from '../captions/particles.ts';
import { wordsOf } from '../captions/tiles.ts';
import type { RunState } from '../scene/scene.ts';
import type { Target } from '../scene/target.ts';
import type { Transition } from './presentation.ts';
import { presentationOf } from './registry.ts';

/** Before this time the limit shape says little about a single tile. */
const MIN_LIMIT_SHAPE_TIME = 10;

function tileName(layout: Layout, tile: Tile): string {
  const [, first, second] = tileRecord(layout, tile);
  const side = tile.colour === 'black' ? 'in' : 'before';
  const rowText = layout.isLevel(tile.column)
    ? `${side} ${rowName(layout, tile.column + 1)}`
    : `after ${rowName(layout, tile.column)}`;
  return wordsOf(layout.model).tileName(tile.colour, rowText, first, second);
}

const lineName = (line: number): string => (line === 0 ? 'the top line' : `line ${line + 1} from the top`);

function chanceSentences({ sample, probabilities }: RunState, tile: Tile, paused: boolean): string[] {
  const { step, model } = sample.field.layout;
  if (probabilities) return [`Exact chance of this tile: ${chanceText(tileValue(probabilities.field, tile), 6)}`];
  if (!paused) return [];
  if (step <= lastExactStep(model)) return ['Exact chance: computing…'];
  const { whyNoExactChances } = dynamicsOf(model);
  if (whyNoExactChances) return [whyNoExactChances];
  return [
    (model.topRow?.q ?? 1) === 1 ? 'Too large for exact chances' : 'The tile’s exact chance is built in only for q = 1',
  ];
}

/** Which phase a tile at rest lies in. Nothing without a curve, or while the curve says little about single tiles. */
export function describeLimitPhase({ sample, motion, solvedCurves }: RunState, { tile }: Target): string[] {
  const { layout } = sample.field;
  if (!tile || motion || layout.time < MIN_LIMIT_SHAPE_TIME) return [];
  const phase = phaseAt(layout, [tile.column + 0.5, tile.height + 0.5], solvedCurves);
  return phase ? [`Phase in the limit shape: ${phase}`] : [];
}

/**
 * `runState` has a motion only if the pane that is pointed at shows that motion. `transition` is the next step, if that
 * step is known. `isTilesOnly` leaves out the particles and the lines, for an audience that has not met them.
 */
export function describeTarget(
  runState: RunState,
  target: Target,
  transition: Transition | undefined,
  paused: boolean,
  isTilesOnly = false,
): string[] {
  const { reading, tile, newTile, particle, part } = target;
  if (part) return [...part.sentences];
  const state = runState.sample.field;
  const { layout } = state;
  const { model } = layout;
  const isAtRest = !runState.motion?.movesPicture;
  const motion = runState.motion ?? transition?.motionAt(0, 1);
  const { ofPlace = [], ofTile, ofParticle } = motion?.story(target) ?? {};
  const sentences = [reading, ...ofPlace];
  if (newTile && motion) sentences.push(tileName(motion.after.layout, newTile));
  if (tile) {
    const weight = weightOfTile(layout, tile);
    sentences.push(
      tileName(layout, tile),
      weight === undefined ? undefined : `Its weight is ${shortNumber(weight)}`,
      ofTile && `In this step the tile ${ofTile}`,
    );
  }
  if (particle && !isTilesOnly) {
    sentences.push(ofParticle ?? `Particle ${particleText(state, particle)}`);
    // In mid-step the note also lists the phase's counts, so it is kept short in order not to cover the picture.
    if (isAtRest && !layout.isEmptyOutside) sentences.push(`It lies on ${lineName(particle.line)}`);
    sentences.push(...(presentationOf(model).particleHistory?.(state, particle) ?? []));
  } else if ((tile ?? newTile)?.colour === 'red' && !isTilesOnly)
    sentences.push('A gap between lines: no particle here');
  const isLastStep = layout.step === model.steps && !model.isHost;
  if (isLastStep && dynamicsOf(model).stepsAreTime) sentences.push('The run ends at this step');
  if (tile && isAtRest) sentences.push(...chanceSentences(runState, tile, paused));
  return sentences.filter((sentence) => sentence !== undefined);
}
