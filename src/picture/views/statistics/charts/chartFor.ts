/** From a plan and the samples so far to the chart that the settings ask for. */

import { withCommas } from '../../../../common/commas.ts';
import { definitionOf } from '../../../../config/models/registry.ts';
import { lastStepOf, modelOf, type Settings } from '../../../../config/settings/schema.ts';
import { shortNumber } from '../../../../config/values/digits.ts';
import { Layout } from '../../../../math/engine/layout.ts';
import type { Counts } from '../../../../math/measurement/counts.ts';
import type { Plan } from '../../../../math/measurement/plans/plan.ts';
import type { Chart } from '../chart.ts';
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
