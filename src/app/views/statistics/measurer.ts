/** A worker of the statistics view: it makes a plan, or reads a run of samples by one. */

import { createModel } from '../../../config/models/registry.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { fastestKernel } from '../../../math/engine/simd/simdKernel.ts';
import { planFor } from '../../../math/measurement/plans/plan.ts';
import { prober } from '../../../math/measurement/probes.ts';
import { seedsFrom } from '../../../math/measurement/seeds.ts';
import { answerQuestions, type Port, type Work } from '../../workers/serveRequests.ts';
import type { MeasureAnswer, MeasureQuestion } from './protocol.ts';

function measurer(): (question: MeasureQuestion) => Work<MeasureAnswer> {
  const { kernel } = fastestKernel();
  let run: { key: string; read: ReturnType<typeof prober> } | undefined;

  return function* ({ modelSettings, step, task }) {
    if ('study' in task) {
      const plan = yield* planFor(new Layout(createModel(modelSettings), step), task.study, task.place);
      return { buffers: [], plan, milliseconds: 0 };
    }
    const { probes, seed, first, count } = task;
    const key = JSON.stringify([modelSettings, step, probes]);
    if (run?.key !== key) run = { key, read: prober(createModel(modelSettings), step, probes, kernel) };
    const started = performance.now();
    const seedOf = seedsFrom(seed);
    const rows = new Int32Array(count * probes.length);
    for (let index = 0; index < count; index++) rows.set(yield* run.read(seedOf(first + index)), index * probes.length);
    return { buffers: [rows.buffer], milliseconds: performance.now() - started };
  };
}

export const answerMeasurements = (port: Port): void => answerQuestions(port, measurer());
