import { runToEnd } from '../../src/common/runToEnd.ts';
import { modelsBySeed } from '../../src/config/models/registry.ts';
import { readQuery } from '../../src/config/settings/link.ts';
import { lastStepOf, modelOf } from '../../src/config/settings/schema.ts';
import { Layout } from '../../src/math/engine/layout.ts';
import { fastestKernel } from '../../src/math/engine/simd/simdKernel.ts';
import { SampleCounts } from '../../src/math/measurement/counts.ts';
import { planFor } from '../../src/math/measurement/plans/plan.ts';
import { probeReader } from '../../src/math/measurement/probes.ts';
import { seedsFrom } from '../../src/math/measurement/seeds.ts';
import { chartBuilderFor } from '../../src/picture/views/statistics/charts/chartFor.ts';
import { PLAN_KINDS } from '../../src/picture/views/statistics/planKinds.ts';

const { kernel } = fastestKernel();

/** The finished chart of a link, with its plan and the row of each sample. */
export function measuredChart(query) {
  const { settings, playhead, problems } = readQuery(query, 's');
  if (problems.length > 0) throw new Error(problems[0].message);
  const step = playhead?.step ?? lastStepOf(settings);
  const model = modelOf(settings);
  const plan = runToEnd(planFor(new Layout(model, step), PLAN_KINDS[settings.chart], settings));
  const counts = new SampleCounts(plan.probes.length);
  const rows = [];
  if (plan.probes.length > 0) {
    const [read, seedOf] = [probeReader(modelsBySeed(settings), step, plan.probes, kernel), seedsFrom(settings.seed)];
    for (let number = 1; number <= settings.count; number++) rows.push(runToEnd(read(seedOf(number))));
    counts.add(Int32Array.from(rows.flat()));
  }
  const chartNamed = (chart) => chartBuilderFor({ ...settings, chart }, step, plan)(counts);
  return { settings, plan, rows, chart: chartNamed(settings.chart), chartNamed };
}

export const chartOf = (query) => measuredChart(query).chart;

export const estimatesOf = ({ estimates }) =>
  Object.fromEntries(estimates.map((estimate) => [estimate.name, estimate]));
