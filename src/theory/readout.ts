/** A sample's numbers beside the exact ones. All come from closed forms, in logarithms, so any size will do. */
import type { Layout } from '../model/layout.ts';
import { betasMet, biasIndex, isGrowth, levelsReached } from '../model/model.ts';
import type { State } from '../model/state.ts';
import { coloursOf, kindName, type TileColour } from '../model/tiles.ts';
import { softplus } from './logs.ts';
import { type Tally, tally } from './tally.ts';

export interface Comparison {
  readonly actual: number;
  readonly expected: number;
}

/** Logarithms are natural. */
export interface Readout {
  readonly tiles: (Comparison & { readonly colour: TileColour; readonly name: string })[];
  /** On the diamond only. */
  readonly vertical?: Comparison;
  readonly rank?: Comparison;
  /** Missing for a strip that has lost columns, where no product formula is known. */
  readonly logTilings?: number;
  readonly logZ: number;
  readonly logProbability: number;
}

const sumOver = (values: readonly number[], term: (value: number, index: number) => number): number =>
  values.reduce((sum, value, index) => sum + term(value, index), 0);

/** How many meetings so far had each of the model's biases. */
function meetingsByBias({ model, step }: Layout): number[] {
  if (model.biasBy === 'step') return Array.from({ length: step }, (_, index) => index + 1);
  const meetings = model.headsChances.map(() => 0);
  for (let level = levelsReached(model, step); level >= 1; level--) {
    meetings[biasIndex(model, level, 1)] += betasMet(model, level, step);
  }
  return meetings;
}

/** Heads at step index + 1 add this much to the rank at a later step. */
const rankGain = (step: number, index: number): number => 2 * (step - index) - 1;

/** The log of the number of ways in which the lines can fall back through the beta columns that are gone. */
function logHiddenEndings(state: State): number {
  const { layout } = state;
  const hidden = layout.betasRight(layout.columns);
  if (hidden === 0) return 0;
  const places = state.particles(layout.columns).map((height) => height + layout.levelsLeft(layout.columns));
  const top = hidden + places.length - 1;
  const logs = Float64Array.from({ length: top + 1 }, (_, value) => Math.log(Math.max(1, value)));
  const logFactorials = logs.slice();
  for (let value = 1; value <= top; value++) logFactorials[value] += logFactorials[value - 1];
  return sumOver(places, (place, index) => {
    let gaps = 0;
    for (let lower = 0; lower < index; lower++) gaps += logs[place - places[lower]];
    return gaps + logFactorials[hidden + index] - logFactorials[place] - logFactorials[top - place];
  });
}

function logProbability(state: State, { counts, blueByLevel, area }: Tally, meetings: number[]): number {
  const { model, step } = state.layout;
  const { logOdds, logQ } = model;
  if (model.biasBy === 'level') {
    const heads = meetings.map(() => 0);
    for (const [index, blue] of blueByLevel.entries()) heads[biasIndex(model, index + 1, 1)] += blue;
    const cost = (count: number, bias: number): number =>
      heads[bias] * softplus(-logOdds[bias]) + (count - heads[bias]) * softplus(logOdds[bias]);
    return logHiddenEndings(state) - sumOver(meetings, cost);
  }
  if (step === 0) return 0;
  // Measured from the likeliest tiling, so that huge terms cancel as whole numbers.
  const likelyHeads = meetings.map((count, index) => (logOdds[index] > 0 ? count : 0));
  return (
    (counts.blue - sumOver(likelyHeads, (count) => count)) * (logOdds[step - 1] - logQ) +
    (area - sumOver(likelyHeads, (count, index) => count * rankGain(step, index))) * logQ -
    sumOver(meetings, (count, index) => count * softplus(-Math.abs(logOdds[index])))
  );
}

function logTilings({ model, step }: Layout, meetings: number[]): number | undefined {
  if (model.shape === 'strip' && step > model.blocks) return undefined;
  if (model.shape !== 'lozenges') return Math.LN2 * sumOver(meetings, (count) => count);
  // Gelfand-Tsetlin patterns with bounded entries are symmetric plane partitions; this is MacMahon's product.
  let total = 0;
  for (let sum = 1; sum < 2 * model.levelsPerBlock; sum++) {
    const pairs = Math.ceil(Math.min(sum, 2 * model.levelsPerBlock - sum) / 2);
    total += pairs * Math.log1p(step / sum);
  }
  return total;
}

export function readoutOf(state: State): Readout {
  const { layout } = state;
  const { model, step } = layout;
  const sample = tally(state);
  const { counts } = sample;
  const meetings = meetingsByBias(layout);
  const blue = sumOver(meetings, (count, index) => count * model.headsChances[index]);
  const green = isGrowth(model) ? model.headsChances[0] * (counts.green + counts.yellow) : blue;
  const red = counts.red + counts.blue - blue;
  const expected = { red, blue, green, yellow: counts.yellow + counts.green - green, black: counts.black };
  const meanRank = (): number =>
    sumOver(meetings, (count, index) => count * model.headsChances[index] * rankGain(step, index));
  return {
    tiles: coloursOf(layout).map((colour) => ({
      colour,
      name: kindName(layout, colour),
      actual: counts[colour],
      expected: expected[colour],
    })),
    ...(model.shape === 'diamond' && {
      vertical: { actual: counts.blue + counts.green, expected: 2 * blue },
      rank: { actual: sample.area, expected: meanRank() },
    }),
    logTilings: logTilings(layout, meetings),
    logZ: sumOver(meetings, (count, index) => count * softplus(model.logOdds[index])),
    logProbability: Math.min(0, logProbability(state, sample, meetings)),
  };
}
