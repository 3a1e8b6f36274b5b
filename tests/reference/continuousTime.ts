/** Growth in continuous time: its law from the transition determinant, and its move on plain lists of sites. */
import Fraction from 'fraction.js';
import { determinant, type Law, lawOf, power, product, ZERO } from './exact.ts';
import { total, weylChamber } from './paperChains.ts';
import { patternsUnder } from './patterns.ts';
import { type Levels, levelsKey, range } from './types.ts';

const factorial = (count: number): Fraction => product(range(1, count).map((factor) => new Fraction(factor)));

/** How far a level's particles have jumped in all. */
const jumpsOf = (row: readonly number[] = []): number => total(row) - total(range(-row.length, -1));

/** The chances at a time, for top rows up to a site. Unequal rates need the packed start. */
export function continuousLaw(start: readonly number[], rates: readonly number[], time: number, lastSite: number): Law {
  const scale = Math.exp(-time * total(rates)) / patternsUnder(start).length;
  return lawOf(
    weylChamber(start.length, start[0], lastSite).flatMap((row) => {
      const passage = determinant(row.length, (j, k) =>
        row[j] < start[k] ? ZERO : power(new Fraction(time), row[j] - start[k]).div(factorial(row[j] - start[k])),
      ).valueOf();
      return (passage > 0 ? patternsUnder(row) : []).map((levels): [string, Fraction] => {
        const climbs = rates.map((rate, index) => rate ** (jumpsOf(levels[index]) - jumpsOf(levels[index - 1])));
        const chance = climbs.reduce((one, other) => one * other, scale * passage);
        return [levelsKey(levels), new Fraction(Math.round(chance * 1e15), 1e15)];
      });
    }),
  );
}

/** The clock of particle k of level i rings. Both count from 1. */
export function afterRing(levels: Levels, i: number, k: number): Levels {
  const site = levels[i - 1][k - 1];
  if (levels[i - 2]?.[k - 1] === site + 1) return levels;
  const moved = levels.map((row) => [...row]);
  for (let up = 0; moved[i - 1 + up]?.[k - 1 + up] === site; up++) moved[i - 1 + up][k - 1 + up]++;
  return moved;
}
