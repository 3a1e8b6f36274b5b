import { readQuery } from '../../src/config/settings/link.ts';
import { lastStepOf, modelOf } from '../../src/config/settings/schema.ts';
import { Layout } from '../../src/math/engine/layout.ts';
import { finish } from '../../src/math/engine/schedule.ts';
import { fastestKernel } from '../../src/math/engine/simd/simdKernel.ts';
import { Counts } from '../../src/math/measurement/counts.ts';
import { planFor } from '../../src/math/measurement/plans/plan.ts';
import { prober } from '../../src/math/measurement/probes.ts';
import { seedsFrom } from '../../src/math/measurement/seeds.ts';
import { chartBuilderFor } from '../../src/picture/views/statistics/charts/chartFor.ts';
import { STUDIES } from '../../src/picture/views/statistics/planKinds.ts';

const { kernel } = fastestKernel();

/** The finished chart of a link, with its plan and the row of each sample. */
export function measuredChart(query) {
  const { settings, playhead, problems } = readQuery(query, 's');
  if (problems.length > 0) throw new Error(problems[0].message);
  const step = playhead?.step ?? lastStepOf(settings);
  const model = modelOf(settings);
  const plan = finish(planFor(new Layout(model, step), STUDIES[settings.chart], settings));
  const counts = new Counts(plan.probes.length);
  const rows = [];
  if (plan.probes.length > 0) {
    const [read, seedOf] = [prober(model, step, plan.probes, kernel), seedsFrom(settings.seed)];
    for (let number = 1; number <= settings.count; number++) rows.push(finish(read(seedOf(number))));
    counts.add(Int32Array.from(rows.flat()));
  }
  const chartNamed = (chart) => chartBuilderFor({ ...settings, chart }, step, plan)(counts);
  return { settings, plan, rows, chart: chartNamed(settings.chart), chartNamed };
}

export const chartOf = (query) => measuredChart(query).chart;

export const figuresOf = ({ figures }) => Object.fromEntries(figures.map((figure) => [figure.name, figure]));
