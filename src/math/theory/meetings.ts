/** Closed forms for models whose coins are alike within a meeting: each meeting adds one term. */
import type { TileColour } from '../engine/colours.ts';
import type { Schedule } from '../engine/model.ts';
import type { ColourTotals, Tally } from '../engine/theory.ts';
import { betasMet, gapsOf, levelsReached } from '../engine/timetable.ts';
import { softplus } from './logs.ts';

export const sumOver = (values: readonly number[], term: (value: number, index: number) => number): number =>
  values.reduce((sum, value, index) => sum + term(value, index), 0);

/** How many meetings so far had each of `period` biases that repeat along the levels. */
export function meetingsByLevel(schedule: Schedule, period: number, step: number): number[] {
  const meetings = new Array<number>(period).fill(0);
  for (let level = levelsReached(schedule, step); level >= 1; level--) {
    meetings[(level - 1) % period] += betasMet(schedule, level, step) - gapsOf(schedule);
  }
  return meetings;
}

export const logZOf = (meetings: readonly number[], logOdds: readonly number[]): number =>
  sumOver(meetings, (count, bias) => count * softplus(logOdds[bias]));

/** Each meeting doubles the number of tilings. */
export const logTilingsOf = (meetings: readonly number[]): number => Math.LN2 * sumOver(meetings, (count) => count);

export const tilingsOf = (meetings: readonly number[]): bigint => 1n << BigInt(sumOver(meetings, (count) => count));

/** Each meeting adds its chance to the mean number of blue tiles. */
export const expectedBlue = (meetings: readonly number[], headsChances: readonly number[]): number =>
  sumOver(meetings, (count, bias) => count * headsChances[bias]);

/** A column has a fixed number of tiles, so the red and yellow ones make up the rest. */
export function countsWith({ counts }: ColourTotals, blue: number, green: number): Record<TileColour, number> {
  const red = counts.red + counts.blue - blue;
  return { red, blue, green, yellow: counts.yellow + counts.green - green, black: counts.black };
}

/** The log of weight / Z, where the biases repeat along the levels. */
export function logChanceByLevel(
  { blueByLevel }: Tally,
  meetings: readonly number[],
  logOdds: readonly number[],
): number {
  const heads = meetings.map(() => 0);
  for (const [index, blue] of blueByLevel.entries()) heads[index % heads.length] += blue;
  const cost = (count: number, bias: number): number =>
    heads[bias] * softplus(-logOdds[bias]) + (count - heads[bias]) * softplus(logOdds[bias]);
  return -sumOver(meetings, cost);
}
