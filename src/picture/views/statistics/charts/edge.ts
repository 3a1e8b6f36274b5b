import { lazy } from '../../../../common/lazy.ts';
import type { Layout } from '../../../../math/engine/layout.ts';
import { momentsOf } from '../../../../math/measurement/counts.ts';
import { type EdgePlan, type EdgeSide, SIDES } from '../../../../math/measurement/plans/edge.ts';
import { scaledSite } from '../../../../math/theory/limits/gue.ts';
import { type Moments, tracyWidomDensity, tracyWidomMoments } from '../../../../math/theory/limits/tracyWidom.ts';
import { type ChartBuilder, markedBoundary, remarkOf } from './chartBuilder.ts';
import { histogramPlot, type LimitDensity, limitDensity, memoized, UNSCALED } from './histogram.ts';

const tracyWidom = lazy((): LimitDensity & Moments => ({
  ...limitDensity(tracyWidomDensity, [-5.5, 2.5]),
  ...tracyWidomMoments(),
}));

export function edgeChartBuilder(layout: Layout, plan: EdgePlan, side: EdgeSide): ChartBuilder {
  const { boundary } = plan;
  const { whyNoLaw, isBank, mayBeTurningPoint, scaling: own } = plan[side];
  const scaling = (!whyNoLaw && own) || UNSCALED;
  const limit = whyNoLaw ? undefined : tracyWidom();
  const law = limit && memoized(limit);
  const sigma = Math.abs(scaling.unit).toFixed(2);
  const place = isBank ? `The ${side} edge ${side === 'upper' ? 'below' : 'above'} a fjord,` : `The ${side} edge`;
  const advice = mayBeTurningPoint ? ' Try the turning point’s chart.' : '';
  return ({ histograms, samples }) => {
    const histogram = histograms[SIDES.indexOf(side)];
    const moments = momentsOf(histogram, (site) => scaledSite(scaling, site));
    const xLabel = law ? `distance beyond the arctic curve, in units of σ = ${sigma} sites` : 'site of the edge';
    return {
      title: `${place} on boundary ${boundary}`,
      samples,
      lawName: law && 'Tracy–Widom GUE',
      plots: [{ quantity: 'density', xLabel, ...histogramPlot([histogram], { samples, scaling, law }) }],
      estimates: (['mean', 'variance', 'skewness'] as const).map((name) => ({
        name,
        ...moments[name],
        predicted: limit?.[name],
      })),
      remark: remarkOf(layout, whyNoLaw) + advice,
      markedPlace: markedBoundary(layout, boundary, own ? own.centre - 0.5 : momentsOf(histogram).mean.value),
    };
  };
}
