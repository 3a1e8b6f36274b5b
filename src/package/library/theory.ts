/** What is known of a model without a sample. */

import { modelOf } from '../../config/settings/schema.ts';
import { curvesOf } from '../../formats/data/curves.ts';
import { lawRecord } from '../../formats/data/json.ts';
import { lastExactStep } from '../../math/dynamics/exactLimits.ts';
import { workUpTo } from '../../math/dynamics/registry.ts';
import { Layout } from '../../math/engine/layout.ts';
import { coloursOf, kindName } from '../../math/engine/tiles.ts';
import { countsByFormula, countsByProbabilities } from '../../math/theory/expectedCounts.ts';
import type * as Api from './api.d.ts';
import { solvedCurvesOf } from './curves.ts';
import { exactProbabilities } from './probabilities.ts';
import type { RunSpec } from './run.ts';

/** The log of a number of 100,000 digits. */
const MAX_SPELLED_LOG = 1e5 * Math.LN10;
/** Without a formula, the counts come from the exact probabilities, up to this work: a diamond of size about 500. */
const MAX_COUNTING_WORK = 4.3e7;
/** Digits beyond these are rounding noise. */
const COUNT_DIGITS = 13;

function expectedCountsOf(run: RunSpec, layout: Layout): Api.Theory['expectedCounts'] {
  const { settings, step } = run;
  const model = modelOf(settings);
  const isAffordable = step <= lastExactStep(model) && workUpTo(model, step) <= MAX_COUNTING_WORK;
  const counts =
    countsByFormula(layout) ??
    (isAffordable && countsByProbabilities(exactProbabilities({ ...run, isSeedGiven: true })));
  if (!counts) return null;
  return Object.fromEntries(
    coloursOf(layout).map((colour) => [kindName(layout, colour), Number(counts[colour].toPrecision(COUNT_DIGITS))]),
  );
}

export function theoryOf(run: RunSpec): Api.Theory {
  const { settings, step } = run;
  const layout = new Layout(modelOf(settings), step);
  const { theory } = layout.model;
  const logTilings = theory.logTilings?.(step);
  const tilings = (logTilings ?? 0) <= MAX_SPELLED_LOG ? theory.tilings?.(step) : undefined;
  return {
    settings: lawRecord(settings),
    step,
    tilings: tilings?.toString() ?? null,
    logTilings: logTilings ?? null,
    logZ: theory.logZ?.(step) ?? null,
    expectedCounts: expectedCountsOf(run, layout),
    curves: curvesOf(layout, solvedCurvesOf(layout.model, step)),
  };
}
