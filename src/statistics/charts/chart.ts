/** From a plan and the samples so far to the chart that the settings ask for. */
import { Layout } from '../../model/layout.ts';
import { definitionOf } from '../../models/registry.ts';
import type { Chart } from '../../scene/chart.ts';
import { lastStepOf, modelOf, type Settings } from '../../settings/schema.ts';
import { shortNumber } from '../../values/digits.ts';
import { withCommas } from '../../values/numbers.ts';
import type { Counts } from '../counts.ts';
import type { Plan } from '../plans/plan.ts';
import { covarianceCharter, heightCharter, tilesCharter } from './bulk.ts';
import type { Charter } from './charter.ts';
import { edgeCharter } from './edge.ts';
import { fjordCharter } from './fjord.ts';
import { levelsCharter } from './levels.ts';

function charterFor(layout: Layout, plan: Plan, name: Settings['chart']): Charter {
  switch (plan.type) {
    case 'edge':
      return edgeCharter(layout, plan, name === 'lower' ? 'lower' : 'upper');
    case 'levels':
      return levelsCharter(layout, plan);
    case 'fjord':
      return fjordCharter(layout, plan);
    case 'bulk':
      if (name === 'covariance') return covarianceCharter(layout, plan);
      return name === 'tiles' ? tilesCharter(layout, plan) : heightCharter(layout, plan);
  }
}

function subjectOf(settings: Settings, step: number): string {
  const definition = definitionOf(settings);
  const endsAtSize = step === settings.size && step === lastStepOf(settings);
  const reach = `size ${withCommas(settings.size)}${endsAtSize ? '' : `, step ${withCommas(step)}`}`;
  return [definition.title, reach, ...definition.terms(settings, shortNumber)].join(', ');
}

export function chartMaker(settings: Settings, step: number, plan: Plan): (counts: Counts) => Chart {
  const charter = charterFor(new Layout(modelOf(settings), step), plan, settings.chart);
  const subject = subjectOf(settings, step);
  return (counts) => ({ ...charter(counts), subject });
}

/** It only says why there is nothing to show. */
export const emptyChart = (remark: string): Chart => ({ title: '', subject: '', plots: [], figures: [], remark });
