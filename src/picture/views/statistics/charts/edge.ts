import type { Layout } from '../../../../math/engine/layout.ts';
import { momentsOf } from '../../../../math/measurement/counts.ts';
import { type EdgePlan, SIDES, type Side } from '../../../../math/measurement/plans/edge.ts';
import { scaledSite } from '../../../../math/theory/limits/gue.ts';
import { type Moments, tracyWidomDensity, tracyWidomMoments } from '../../../../math/theory/limits/tracyWidom.ts';
import { type ChartBuilder, markedBoundary, remarkOf } from './chartBuilder.ts';
import { histogramPlot, type Law, lawOf, remembered, UNSCALED } from './histogram.ts';

/** Worked out when it is first needed. */
let tracyWidom: (Law & Moments) | undefined;

export function edgeChartBuilder(layout: Layout, plan: EdgePlan, side: Side): ChartBuilder {
  const { boundary } = plan;
  const { objection, isBank, mayBeTurningPoint, scaling: own } = plan[side];
  const scaling = (!objection && own) || UNSCALED;
  tracyWidom ??= { ...lawOf(tracyWidomDensity, [-5.5, 2.5]), ...tracyWidomMoments() };
  const limit = objection ? undefined : tracyWidom;
  const law = limit && remembered(limit);
  const sigma = Math.abs(scaling.unit).toFixed(2);
  const place = isBank ? `The ${side} edge ${side === 'upper' ? 'below' : 'above'} a fjord,` : `The ${side} edge`;
  const advice = mayBeTurningPoint ? ' The GUE minors are charted at the turning point beside level 1.' : '';
  return ({ histograms, samples }) => {
    const histogram = histograms[SIDES.indexOf(side)];
    const moments = momentsOf(histogram, (site) => scaledSite(scaling, site));
    const xLabel = law ? `distance beyond the arctic curve, in units of σ = ${sigma} sites` : 'site of the edge';
    return {
      title: `${place} on boundary ${boundary}`,
      samples,
      lawName: law && 'Tracy–Widom GUE',
      plots: [{ quantity: 'density', xLabel, ...histogramPlot([histogram], { samples, scaling, law }) }],
      figures: (['mean', 'variance', 'skewness'] as const).map((name) => ({
        name,
        ...moments[name],
        predicted: limit?.[name],
      })),
      remark: remarkOf(layout, objection, 'σ grows only as the cube root of the size') + advice,
      markedPlace: markedBoundary(layout, boundary, own ? own.centre - 0.5 : momentsOf(histogram).mean.value),
    };
  };
}
