/** What the command and the library measure: named columns, with a row for each sample. */

import { wholeRangeText } from '../../common/formatCount.ts';
import type { Interval } from '../../common/scalars.ts';
import { roundedTo } from '../../common/scalars.ts';
import { InfeasibleError } from '../engine/infeasibleError.ts';
import type { Layout } from '../engine/layout.ts';
import { siteRange } from '../engine/vertices.ts';
import { type Scaling, scaledSite } from '../theory/limits/gue.ts';
import { boundaryRange, checkedCoordinate, checkLinesStartInTurn, checkStep, type RequestedPlace } from './places.ts';
import { edgePlan, SIDES } from './plans/edge.ts';
import { levelsPlan } from './plans/levels.ts';
import type { Probe } from './probes.ts';

export const QUANTITIES = ['edge', 'height', 'difference', 'levels'] as const;
export type Quantity = (typeof QUANTITIES)[number];

export interface MeasurementTable {
  readonly probes: readonly Probe[];
  /** Whether the probes are read in the second sample too, after the first. */
  readonly readsSecondSample?: boolean;
  readonly headings: readonly string[];
  /** Makes a row from what the probes have read. A value that has no scale is NaN. */
  rowOf(values: readonly number[]): number[];
  /** Where a limit law does not apply, and why. */
  readonly notes: readonly string[];
}

/** Browsers may differ in the digits beyond these. */
const SCALED_DECIMALS = 6;

function withScaled(
  names: readonly string[],
  scalings: readonly (Scaling | undefined)[],
): Pick<MeasurementTable, 'headings' | 'rowOf'> {
  const scaled = (value: number, index: number): number => {
    const scaling = scalings[index];
    return scaling ? roundedTo(scaledSite(scaling, value), SCALED_DECIMALS) : Number.NaN;
  };
  return {
    headings: [...names, ...names.map((name) => `${name}_scaled`)],
    rowOf: (values) => [...values, ...values.map(scaled)],
  };
}

/** A row does not say where it was measured, so no place is chosen for the caller. */
function required(name: keyof RequestedPlace, place: RequestedPlace, range: Interval): number {
  const value = checkedCoordinate(name, place[name], range);
  if (value === undefined)
    throw new InfeasibleError(`${name}: a number is needed. Allowed: ${wholeRangeText(...range)}.`);
  return value;
}

/** `reasons` says for each subject why its limit law does not apply. */
function notesOn({ model }: Layout, reasons: Record<string, string | undefined>): string[] {
  const notes = Object.entries(reasons).flatMap(([subject, whyNoLaw]) =>
    whyNoLaw ? `No limit law is given for ${subject}: ${whyNoLaw}` : [],
  );
  const { unreachedLimit } = model.theory.oddsFactors ?? {};
  const hasLaw = Object.values(reasons).includes(undefined);
  return hasLaw && unreachedLimit ? [...notes, unreachedLimit] : notes;
}

function levelsTable(layout: Layout, place: RequestedPlace): MeasurementTable {
  const stray = (['boundary', 'height'] as const).find((name) => place[name] !== 'auto');
  if (stray) throw new InfeasibleError(`${stray}: does not go with levels, which are always the first three.`);
  const { boundaries, probes, scalings, whyNoLaw } = levelsPlan(layout);
  const particles = boundaries.flatMap((_, level) =>
    Array.from({ length: level + 1 }, (_, index) => ({
      name: `x${level + 1}_${index + 1}`,
      scaling: scalings?.[level],
    })),
  );
  const names = particles.map(({ name }) => name);
  return {
    probes,
    ...withScaled(
      names,
      particles.map(({ scaling }) => scaling),
    ),
    notes: notesOn(layout, { 'these levels': whyNoLaw }),
  };
}

/** Throws an InfeasibleError that starts with the name of the setting at fault. */
export function measurementTableFor(layout: Layout, quantity: Quantity, place: RequestedPlace): MeasurementTable {
  checkStep(layout);
  if (quantity === 'levels' || quantity === 'edge')
    checkLinesStartInTurn(
      layout,
      'model: no limit law is built in for a region. Its heights and tiles can be measured.',
    );
  if (quantity === 'levels') return levelsTable(layout, place);
  const boundary = required('boundary', place, boundaryRange(layout));
  if (quantity === 'height' || quantity === 'difference') {
    const height = required('height', place, siteRange(layout, boundary));
    const probes: Probe[] = [{ type: 'lines', boundary, height }];
    if (quantity === 'height') return { probes, headings: ['lines'], rowOf: (values) => [...values], notes: [] };
    return {
      probes,
      readsSecondSample: true,
      headings: ['difference'],
      rowOf: ([first, second]) => [first - second],
      notes: [],
    };
  }
  const plan = edgePlan(layout, place, 'upper');
  return {
    probes: plan.probes,
    ...withScaled(
      SIDES,
      SIDES.map((side) => plan[side].scaling),
    ),
    notes: notesOn(layout, { 'the lower edge': plan.lower.whyNoLaw, 'the upper edge': plan.upper.whyNoLaw }),
  };
}

/** All places in one table. With several, each heading ends in its place: the boundary, and any height. */
export function tableOfPlaces(layout: Layout, quantity: Quantity, places: readonly RequestedPlace[]): MeasurementTable {
  const tables = places.map((place) => measurementTableFor(layout, quantity, place));
  if (tables.length === 1) return tables[0];
  // NumPy drops a minus sign from a column's name.
  const names = places.map(({ boundary, height }) =>
    (height === 'auto' ? `${boundary}` : `${boundary}_${height}`).replaceAll('-', 'm'),
  );
  const repeated = names.findIndex((name, index) => names.indexOf(name) < index);
  if (repeated >= 0) throw new InfeasibleError(`boundary: place no. ${repeated + 1} repeats an earlier one.`);
  const probes = tables.flatMap((table) => table.probes);
  const starts = tables.map((_, index) => tables.slice(0, index).reduce((sum, table) => sum + table.probes.length, 0));
  const { readsSecondSample } = tables[0];
  const isCommon = (note: string): boolean => tables.every(({ notes }) => notes.includes(note));
  const notes = tables.flatMap((table, index) =>
    table.notes.map((note) => (isCommon(note) ? note : `At ${names[index]}: ${note}`)),
  );
  return {
    probes,
    readsSecondSample,
    headings: tables.flatMap(({ headings }, index) => headings.map((heading) => `${heading}_${names[index]}`)),
    rowOf: (values) =>
      tables.flatMap((table, index) => {
        const own = (offset: number): number[] =>
          values.slice(offset + starts[index], offset + starts[index] + table.probes.length);
        return table.rowOf(readsSecondSample ? [...own(0), ...own(probes.length)] : own(0));
      }),
    notes: [...new Set(notes)],
  };
}
