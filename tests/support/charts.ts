import { Layout } from '../../src/model/layout.ts';
import { finish } from '../../src/model/schedule.ts';
import { fastestKernel } from '../../src/model/simd/simdKernel.ts';
import { readQuery } from '../../src/settings/link.ts';
import { lastStepOf, modelOf } from '../../src/settings/schema.ts';
import { chartMaker } from '../../src/statistics/charts/chart.ts';
import { Counts } from '../../src/statistics/counts.ts';
import { planFor, STUDIES } from '../../src/statistics/plans/plan.ts';
import { prober } from '../../src/statistics/probes.ts';
import { seedsFrom } from '../../src/statistics/seeds.ts';

const { kernel } = fastestKernel();

/** The finished chart of a link, with its plan and the row of each sample. */
export function surveyed(query) {
  const { settings, place, problems } = readQuery(query, 's');
  if (problems.length > 0) throw new Error(problems[0].message);
  const step = place?.step ?? lastStepOf(settings);
  const model = modelOf(settings);
  const plan = finish(planFor(new Layout(model, step), STUDIES[settings.chart], settings));
  const counts = new Counts(plan.probes.length);
  const rows = [];
  if (plan.probes.length > 0) {
    const [read, seedOf] = [prober(model, step, plan.probes, kernel), seedsFrom(settings.seed)];
    for (let number = 1; number <= settings.count; number++) rows.push(finish(read(seedOf(number))));
    counts.add(Int32Array.from(rows.flat()));
  }
  const chartNamed = (chart) => chartMaker({ ...settings, chart }, step, plan)(counts);
  return { settings, plan, rows, chart: chartNamed(settings.chart), chartNamed };
}

export const chartOf = (query) => surveyed(query).chart;

export const figuresOf = ({ figures }) => Object.fromEntries(figures.map((figure) => [figure.name, figure]));
