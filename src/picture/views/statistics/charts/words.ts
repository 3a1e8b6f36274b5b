/** A chart's numbers as text. */

import { withCommas } from '../../../../common/commas.ts';
import type { Estimate } from '../../../../math/measurement/counts.ts';
import type { Chart } from '../chart.ts';

const DECIMALS = 3;

export const decimalText = (value?: number): string => value?.toFixed(DECIMALS).replace(/^-(?=[0.]+$)/, '') ?? '–';

export const estimateText = ({ value, error }: Estimate): string =>
  error === undefined ? decimalText(value) : `${decimalText(value)} ± ${decimalText(error)}`;

export const sourceText = ({ samples }: Chart): string =>
  samples === undefined ? 'exact' : `${withCommas(samples)} sample${samples === 1 ? '' : 's'}`;

/** For a chart without estimates: how far its points are from the curve. */
function gapSentence({ plots, lawName }: Chart): string[] {
  const gaps = plots
    .flatMap(({ points }) => points)
    .flatMap(({ value, predicted }) =>
      value === undefined || predicted === undefined ? [] : Math.abs(value - predicted),
    );
  if (gaps.length === 0) return [];
  return [`The ${gaps.length} points differ from ${lawName} by at most ${decimalText(Math.max(...gaps))}.`];
}

/** All that the chart shows, in words for screen readers. */
export function describeChart(chart: Chart): string {
  const { title, subject, lawName, estimates, remark, plots } = chart;
  if (plots.length === 0) return remark;
  const estimateSentences = estimates.map((estimate) => {
    const against = estimate.predicted === undefined ? '' : `, against ${decimalText(estimate.predicted)}`;
    return `${estimate.name}: ${estimateText(estimate)}${against}.`;
  });
  const head = `${title}: ${sourceText(chart)}${lawName ? `, against ${lawName}` : ''}. ${subject}.`;
  return [head, ...(estimates.length > 0 ? estimateSentences : gapSentence(chart)), remark].join(' ');
}
