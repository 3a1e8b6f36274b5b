import type { Layout } from '../../../../math/engine/layout.ts';
import { beyondExactText } from '../../../../math/measurement/plans/exact.ts';
import { FJORD_HALF_WIDTH, type FjordPlan } from '../../../../math/measurement/plans/fjord.ts';
import { scaledSite } from '../../../../math/theory/limits/gue.ts';
import { pearceyDensity } from '../../../../math/theory/limits/pearcey.ts';
import { type ChartBuilder, markedBoundary, remarkOf } from './chartBuilder.ts';
import { limitDensity } from './histogram.ts';

/** The curve was off by up to 0.46 with one such column, by 0.12 with three, and by 0.065 with four. */
const MIN_COLUMNS = 4;

function reasonAgainstLaw({ sigma, columns, isFull }: FjordPlan): string | undefined {
  if (sigma < 1) return 'the tip spans less than a site. Try a larger size.';
  if (columns >= MIN_COLUMNS) return undefined;
  const tooFew = isFull ? 'blocks lie to the right' : 'levels lie to the left';
  return `too few ${tooFew} of this tip. Try a larger size.`;
}

function remarkOn(layout: Layout, plan: FjordPlan): string {
  if (plan.densities.length === 0) return beyondExactText(layout);
  const whyNoLaw = reasonAgainstLaw(plan);
  return whyNoLaw ? remarkOf(layout, whyNoLaw) : 'Nothing is fitted. The paper only expects this law.';
}

export function fjordChartBuilder(layout: Layout, plan: FjordPlan): ChartBuilder {
  const { boundary, height, sigma, isFull, densities } = plan;
  const { range, curve } = limitDensity(pearceyDensity, [-FJORD_HALF_WIDTH, FJORD_HALF_WIDTH]);
  const hasLaw = reasonAgainstLaw(plan) === undefined;
  const points = densities.map(([site, chance]) => {
    const x = scaledSite({ centre: height, unit: sigma }, site);
    return { x, place: site, value: sigma * chance, predicted: hasLaw ? pearceyDensity(x) : undefined };
  });
  return () => ({
    title: `The tip of a fjord, on boundary ${boundary}`,
    lawName: hasLaw ? 'Pearcey' : undefined,
    plots: [
      {
        quantity: `density of ${isFull ? 'empty sites' : 'particles'} × σ`,
        xLabel: `distance across the tip, in units of σ = ${sigma.toFixed(2)} sites`,
        xRange: range,
        xMarks: 'numbers',
        points,
        curves: hasLaw ? [curve] : [],
      },
    ],
    estimates: [],
    remark: remarkOn(layout, plan),
    markedPlace: markedBoundary(layout, boundary, height - 0.5),
  });
}
