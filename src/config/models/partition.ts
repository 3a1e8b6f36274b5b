/** A top row that is written as a partition. */

import { ParseError } from '../values/parseError.ts';

/** As Sage prints a partition. A row of runs never has these brackets. */
export const isPartition = (text: string): boolean => text.trim().startsWith('[');

/** The runs of particles and gaps of the row whose k-th particle from the right is at the k-th part, less k. */
export function runsOfPartition(text: string): number[] {
  const inside = /^\[(.*)\]$/s.exec(text.trim())?.[1].trim();
  if (!inside) throw new ParseError('is not a partition such as [4,2,1,0]');
  const groups = inside.split(/\s*[,:]\s*|\s+/).map((item) => {
    const [, part, multiplicity = '1'] = /^(-?\d{1,9})(?:\^([1-9]\d{0,8}))?$/.exec(item) ?? [];
    if (part === undefined) throw new ParseError('has a part that is not a whole number, or a power such as 2^3');
    return { part: Number(part), multiplicity: Number(multiplicity) };
  });
  const runs: number[] = [];
  for (const [index, { part, multiplicity }] of groups.entries()) {
    const gap = index === 0 ? undefined : groups[index - 1].part - part;
    if (gap === undefined) runs.push(multiplicity);
    else if (gap < 0) throw new ParseError('has parts that increase');
    else if (gap === 0) runs[runs.length - 1] += multiplicity;
    else runs.push(gap, multiplicity);
  }
  return runs.reverse();
}
