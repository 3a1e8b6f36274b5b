import { textCell } from '../../../formats/data/csv.ts';
import type { Estimate } from '../../../math/measurement/counts.ts';
import type { Chart } from '../../../picture/views/statistics/chart.ts';

/** A row for each point, then a row for each estimate. */
export function chartCsv({ plots, estimates, samples }: Chart): string {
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
