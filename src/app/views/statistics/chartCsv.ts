import { textCell } from '../../../formats/data/csv.ts';
import type { Estimate } from '../../../math/measurement/counts.ts';
import type { Chart, TilingLaw } from '../../../picture/views/statistics/chart.ts';

/** A row for each tiling, which is named by the particles of its boundaries. */
function lawCsv({ bars }: TilingLaw, samples = 0): string {
  const digits = (value: number): number => Number(value.toPrecision(12));
  const lines = bars.map(({ rows, logWeight, chance, count }, index) => {
    const particles = rows
      .slice(1)
      .map((row) => `(${row.join(' ')})`)
      .join(' ');
    return `${[index + 1, particles, digits(Math.exp(logWeight)), digits(chance), count, samples]}\n`;
  });
  return ['tiling,particles,weight,chance,count,samples\n', ...lines].join('');
}

/** A row for each point, then a row for each estimate. */
export function chartCsv({ plots, estimates, samples, law }: Chart): string {
  if (law) return lawCsv(law, samples);
  const numberCell = (value?: number): string => (value === undefined ? '' : String(Number(value.toFixed(6)) + 0));
  const line = (quantity: string, place: number | string, x: number | undefined, own: Estimate): string =>
    `${textCell(quantity)},${place},${[x, own.value, own.error, own.predicted, samples].map(numberCell)}\n`;
  return [
    'quantity,place,x,value,error,predicted,samples\n',
    ...plots.flatMap(({ quantity, points }) => points.map((point) => line(quantity, point.place, point.x, point))),
    // Estimates that only spell out named points are not written twice.
    ...(plots[0].xMarks === 'places' ? [] : estimates).map((estimate) => line(estimate.name, '', undefined, estimate)),
  ].join('');
}
