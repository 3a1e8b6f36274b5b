/** A chart's numbers as text. */

import { formatCount } from '../../../../common/formatCount.ts';
import { definitionOf } from '../../../../config/models/registry.ts';
import { logText } from '../../../../config/values/digits.ts';
import type { Estimate } from '../../../../math/measurement/counts.ts';
import { counted } from '../../../captions/counting.ts';
import type { Chart, TilingBar, TilingLaw } from '../chart.ts';

const DECIMALS = 3;

export const decimalText = (value?: number): string => value?.toFixed(DECIMALS).replace(/^-(?=[0.]+$)/, '') ?? '–';

export const estimateText = ({ value, error }: Estimate): string =>
  error === undefined ? decimalText(value) : `${decimalText(value)} ± ${decimalText(error)}`;

export const sourceText = ({ samples }: Chart): string =>
  samples === undefined ? 'exact' : `${formatCount(samples)} sample${samples === 1 ? '' : 's'}`;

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
  if (chart.law) return `${title}. ${sourceText(chart)}. ${subject}. ${remark}`;
  if (plots.length === 0) return remark;
  const estimateSentences = estimates.map((estimate) => {
    const against = estimate.predicted === undefined ? '' : `, against ${decimalText(estimate.predicted)}`;
    return `${estimate.name}: ${estimateText(estimate)}${against}.`;
  });
  const head = `${title}: ${sourceText(chart)}${lawName ? `, against ${lawName}` : ''}. ${subject}.`;
  return [head, ...(estimates.length > 0 ? estimateSentences : gapSentence(chart)), remark].join(' ');
}

/** Logarithms of weights are sums of a few doubles. */
const LOG_TOLERANCE = 1e-13;
/** A less likely tiling may change Z by less than the precision of log Z. */
const MIN_VISIBLE_CHANCE = 1e-11;

export interface PrintedNumber {
  readonly text: string;
  readonly isExact: boolean;
}

export function printedFromLog(log: number): PrintedNumber {
  const text = logText(log);
  return { text, isExact: Math.abs(Math.log(Number(text)) - log) < LOG_TOLERANCE };
}

/** For Z and for chances, which depend on the weights of all tilings. */
function printedInLaw(log: number, { bars }: Pick<TilingLaw, 'bars'>): PrintedNumber {
  const { text, isExact } = printedFromLog(log);
  return { text, isExact: isExact && bars.every(({ chance }) => chance > MIN_VISIBLE_CHANCE) };
}

export const printedZ = (law: Pick<TilingLaw, 'bars' | 'logZ'>): PrintedNumber => printedInLaw(law.logZ, law);

/** Such as "0.8" or "≈0.333". */
export const markedText = ({ text, isExact }: PrintedNumber): string => (isExact ? text : `≈${text}`);

/** Such as "= 0.8" or "≈ 0.333". */
export const equalsText = ({ text, isExact }: PrintedNumber): string => `${isExact ? '=' : '≈'} ${text}`;

/** An integer weight over an integer Z stays a fraction, to show that chance = weight / Z. */
export function cardChanceText({ logWeight }: TilingBar, law: TilingLaw): string {
  const fraction = [printedFromLog(logWeight), printedZ(law)].map(markedText).join('/');
  return /^\d+\/\d{1,4}$/.test(fraction) ? fraction : markedText(printedInLaw(logWeight - law.logZ, law));
}

export function barSentences(index: number, law: TilingLaw, samples: number): string[] {
  const bar = law.bars[index];
  const proportion = samples > 0 ? `, a frequency of ${Number((bar.count / samples).toPrecision(3))}` : '';
  const [weight, z] = [printedFromLog(bar.logWeight), printedZ(law)];
  const chance = equalsText(printedInLaw(bar.logWeight - law.logZ, law));
  return [
    `Tiling ${index + 1} has the weight ${markedText(weight)}`,
    weight.isExact && z.isExact ? `Exact chance: ${weight.text} / ${z.text} ${chance}` : `Chance: weight / Z ${chance}`,
    `${counted(bar.count, 'Drawn # time[|s]')} in ${formatCount(samples)}${proportion}`,
  ];
}

export const fitSentence = (distance: string, usual: string): string =>
  `Total variation: ${distance}, expected ${usual}.`;

export const weightSentence = ({ settings }: TilingLaw): string => `Weight: ${definitionOf(settings).weightRule}.`;
