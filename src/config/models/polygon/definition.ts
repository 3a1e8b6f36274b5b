/** The lozenge tilings of a polygon, drawn level by level under a fixed top row by the paper's Markov link Λ. */

import { formatCount } from '../../../common/formatCount.ts';
import { polygonUnder } from '../../../math/engine/regions.ts';
import { topRowOf } from '../../../math/engine/topRow.ts';
import { shortNumber } from '../../values/digits.ts';
import { setting } from '../../values/setting.ts';
import { aztec, qControl } from '../aztec/definition.ts';
import { defineModel, MAX_LEVELS, type WithSize } from '../definition.ts';
import { rowControl, rowText, runLengths, sizeLimitOfRow } from '../rows.ts';
import { polygonTheory } from './theory.ts';

const SETTINGS = {
  row: setting(runLengths(MAX_LEVELS), [1, 1, 1], 'The top row: runs of particles and of gaps in turn, times the size'),
  q: aztec.settings.q,
};

function regionName({ row, size }: WithSize<typeof SETTINGS>): string {
  const [first, second, third] = row.map((length) => formatCount(size * length));
  if (row.length > 3) return `the polygon under the row ${rowText(row)} at size ${formatCount(size)}`;
  return first === second && second === third
    ? `the hexagon of side ${first}`
    : `the hexagon with the sides ${first}, ${second} and ${third}`;
}

export const polygon = defineModel(SETTINGS, {
  create({ size, row, q }) {
    const topRow = topRowOf(row, size, q);
    return {
      region: polygonUnder(topRow),
      dynamics: 'descent',
      levelsPerBlock: topRow.particles,
      blocks: 1,
      steps: topRow.particles - 1,
      topRow,
      // A descent tosses no coins.
      biases: { by: 'level', headsChances: [] },
      theory: polygonTheory(topRow),
    };
  },
  changesWeights: () => false,
  sizeLimit: ({ row }) => sizeLimitOfRow(row, MAX_LEVELS),

  title: 'Polygon',
  hint: 'Lozenges in a hexagon, with or without notches',
  example: 'size=8',
  weightRule: 'q for each cube',
  sizeHint: ({ row, size }) => `Scales the row. Levels: ${formatCount(topRowOf(row, size).particles)}.`,
  controls: ({ row, size }) => [rowControl('row', 'Row'), qControl(topRowOf(row, size).particles, 'more cubes')],
  sampleText(values, step) {
    if (values.row.length === 1) return 'One run of particles forces every level, so no polygon is left. Add a run.';
    const top = topRowOf(values.row, values.size).particles;
    const subject = `${regionName(values)}, with q = ${shortNumber(values.q)}`;
    if (step === 0) return `Step 0: no tiles yet, only the top row of ${subject}.`;
    if (step === top - 1) return `An exact sample of ${subject}.`;
    return `Levels ${formatCount(top)} down to ${formatCount(top - step)} of an exact sample of ${subject}.`;
  },
  terms: ({ row, q }, write) => [`row ${rowText(row)}`, `q = ${write(q)}`],
});
