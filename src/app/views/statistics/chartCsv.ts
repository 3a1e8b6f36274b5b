import { roundedTo } from '../../../common/scalars.ts';
import { textCell } from '../../../formats/data/csv.ts';
import type { Estimate } from '../../../math/measurement/counts.ts';
import { type Chart, isEmptyChart, type TilingLaw } from '../../../picture/views/statistics/chart.ts';

const LAW_HEADER = 'tiling,particles,weight,chance,count,samples';
const PLOT_HEADER = 'quantity,place,x,value,error,predicted,samples';
/** Doubles overflow and underflow near exp(±708). */
const MAX_PLAIN_LOG = 700;

/** A number given by its natural logarithm. It may lie beyond the range of doubles. */
function cellFromLog(log: number): string {
  if (Math.abs(log) < MAX_PLAIN_LOG) return String(Number(Math.exp(log).toPrecision(12)));
  const exponent = Math.floor(log / Math.LN10);
  return `${Number(Math.exp(log - exponent * Math.LN10).toPrecision(9))}e${exponent}`;
}

/** A row for each tiling, which is named by the particles of its boundaries. */
const lawRows = ({ bars, logZ }: TilingLaw, samples = 0): string[] =>
  bars.map(({ rows, logWeight, count }, index) => {
    const particles = rows
      .slice(1)
      .map((row) => `(${row.join(' ')})`)
      .join(' ');
    return [index + 1, particles, cellFromLog(logWeight), cellFromLog(logWeight - logZ), count, samples].join();
  });

/** A row for each point, then a row for each estimate. */
function plotRows({ plots, estimates, samples }: Chart): string[] {
  const numberCell = (value?: number): string => (value === undefined ? '' : String(roundedTo(value, 6)));
  const line = (quantity: string, place: number | string, x: number | undefined, own: Estimate): string =>
    `${textCell(quantity)},${place},${[x, own.value, own.error, own.predicted, samples].map(numberCell)}`;
  return [
    ...plots.flatMap(({ quantity, points }) => points.map((point) => line(quantity, point.place, point.x, point))),
    // Estimates that only spell out named points are not written twice.
    ...(plots[0].xMarks === 'places' ? [] : estimates).map((estimate) => line(estimate.name, '', undefined, estimate)),
  ];
}

function rowsOf(chart: Chart): string[] {
  if (isEmptyChart(chart)) return [];
  return chart.law ? lawRows(chart.law, chart.samples) : plotRows(chart);
}

/** In a comparison, a last column says which side a row belongs to. */
export function chartCsv(live: Chart, pinned?: Chart): string {
  const header = live.law || pinned?.law ? LAW_HEADER : PLOT_HEADER;
  const lines = pinned
    ? [`${header},side`, ...rowsOf(pinned).map((row) => `${row},pinned`), ...rowsOf(live).map((row) => `${row},live`)]
    : [header, ...rowsOf(live)];
  return `${lines.join('\n')}\n`;
}
