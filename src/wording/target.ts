/** Names what is pointed at, and says what it does next. */
import type { Shuffle } from '../model/shuffle.ts';
import type { State } from '../model/state.ts';
import { type Tile, tileRecord, tileValue } from '../model/tiles.ts';
import { nameOf } from '../scene/marks.ts';
import type { RunState, Target } from '../scene/scene.ts';
import { lineOf } from '../scene/target.ts';
import { lastExactStep } from '../theory/probabilities.ts';
import { lowered, raised, signed } from '../values/digits.ts';
import { wordsOf } from './shapes.ts';

const FATES = {
  pushed: 'is pushed on by one',
  blocked: 'is blocked',
  jumps: 'is free, and its coin says jump',
  stays: 'is free, and its coin says stay',
};

function tileName({ layout }: State, tile: Tile): string {
  const [, first, second] = tileRecord(layout, tile);
  const place = layout.isLevel(tile.column)
    ? `level ${layout.levelsLeft(tile.column + 1)}`
    : `block ${layout.blockOf(tile.column)}`;
  return wordsOf(layout.model).tileName(tile.colour, place, first, second);
}

function particleFuture(shuffle: Shuffle, boundary: number, height: number): string {
  const { layout } = shuffle.after;
  if (boundary > layout.columns) return 'waits for its turn';
  if (layout.isLevel(boundary - 1)) return FATES[shuffle.fate(layout.levelsLeft(boundary), height)];
  const [letter, index] = nameOf(layout, boundary - 1);
  return `is replaced by a copy of ${letter}${raised(index)}`;
}

function chanceText(chance: number): string {
  // Rounding in the recurrence, and 32-bit storage near 1, hide anything finer.
  if (chance < 1e-10) return 'below 10⁻¹⁰';
  return chance > 1 - 1e-6 ? 'above 0.999999' : chance.toPrecision(chance < 1e-4 ? 3 : 6);
}

export function describeTarget(
  { sample: { field: state }, probabilities }: RunState,
  target: Target,
  shuffle: Shuffle | undefined,
  paused: boolean,
): string[] {
  const { tile, particle } = target;
  const { layout } = state;
  const sentences = [...(target.reading ? [target.reading] : []), ...(tile ? [tileName(state, tile)] : [])];
  const futures =
    shuffle && tile && tile.colour !== 'black' ? [`the tile ${wordsOf(layout.model).tileFuture(shuffle, tile)}`] : [];
  if (particle) {
    const { boundary, height } = particle;
    const [letter, index] = nameOf(layout, boundary);
    const line = lineOf(state, target) ?? 0;
    const name = `${letter}${raised(index)}${lowered(layout.levelsLeft(boundary) - line)}`;
    sentences.push(
      `Particle ${name} = ${signed(height)}, on ${line === 0 ? 'the top line' : `line ${line + 1} from the top`}`,
    );
    if (shuffle) futures.push(`the particle ${particleFuture(shuffle, boundary, height)}`);
  } else sentences.push('A gap between lines: no particle here');
  if (futures.length > 0) sentences.push(`Next, ${futures.join('; ')}`);
  else if (layout.step === layout.model.steps) sentences.push('The run ends at this step');
  if (tile && probabilities)
    sentences.push(`Exact chance of this tile: ${chanceText(tileValue(probabilities.field, tile))}`);
  else if (tile && paused) {
    sentences.push(
      layout.step > lastExactStep(layout.model) ? 'Too large for exact chances' : 'Exact chance: computing…',
    );
  }
  return sentences;
}
