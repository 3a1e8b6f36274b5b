/** From a plan and the samples so far to the chart that the settings ask for. */

import { formatCount } from '../../../../common/formatCount.ts';
import { definitionOf } from '../../../../config/models/registry.ts';
import type { RunAtStep } from '../../../../config/settings/arrangement.ts';
import { lastStepOf, modelOf, type Settings } from '../../../../config/settings/schema.ts';
import { shortNumber } from '../../../../config/values/digits.ts';
import { Layout } from '../../../../math/engine/layout.ts';
import type { SampleCounts } from '../../../../math/measurement/counts.ts';
import { NO_LIMIT_LAW_TEXT } from '../../../../math/measurement/places.ts';
import type { Plan } from '../../../../math/measurement/plans/plan.ts';
import type { Chart } from '../chart.ts';
import { covarianceChartBuilder, heightChartBuilder, tilesChartBuilder } from './bulk.ts';
import type { ChartBuilder } from './chartBuilder.ts';
import { edgeChartBuilder } from './edge.ts';
import { fjordChartBuilder } from './fjord.ts';
import { lawChartBuilder } from './law.ts';
import { levelsChartBuilder } from './levels.ts';

function builderFor({ settings, step }: RunAtStep, plan: Plan): ChartBuilder {
  const layout = new Layout(modelOf(settings), step);
  const name = settings.chart;
  switch (plan.type) {
    case 'law':
      return lawChartBuilder({ settings, step }, plan);
    case 'edge':
      return edgeChartBuilder(layout, plan, name === 'lower' ? 'lower' : 'upper');
    case 'levels':
      return levelsChartBuilder(layout, plan);
    case 'fjord':
      return fjordChartBuilder(layout, plan);
    case 'bulk':
      if (name === 'covariance') return covarianceChartBuilder(layout, plan);
      return name === 'tiles' ? tilesChartBuilder(layout, plan) : heightChartBuilder(layout, plan);
  }
}

function subjectOf(settings: Settings, step: number): string {
  const definition = definitionOf(settings);
  const endsAtSize = !definition.stepsName && step === settings.size && step === lastStepOf(settings);
  const reach = `size ${formatCount(settings.size)}${endsAtSize ? '' : `, step ${formatCount(step)}`}`;
  const { environment } = modelOf(settings);
  const title = environment ? `${definition.title}, ${environment} environment` : definition.title;
  return [title, reach, ...definition.terms(settings, shortNumber)].join(', ');
}

export function chartBuilderFor(settings: Settings, step: number, plan: Plan): (counts: SampleCounts) => Chart {
  const build = builderFor({ settings, step }, plan);
  const subject = subjectOf(settings, step);
  return (counts) => ({ ...build(counts), subject });
}

/** A chart that only says why there is nothing to show. */
export function emptyChart(remark: string): Chart {
  const offer: Chart['offer'] =
    remark === NO_LIMIT_LAW_TEXT ? { label: 'Measure the height', change: { chart: 'height' } } : undefined;
  return { title: '', subject: '', plots: [], estimates: [], remark, offer };
}
