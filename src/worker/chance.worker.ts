import { Layout } from '../model/layout.ts';
import { createModel } from '../model/model.ts';
import { lastExactStep } from '../theory/chances.ts';
import { MeanChain } from '../theory/meanChain.ts';
import { chanceBytes, chancesIn } from './packing.ts';
import type { Answer, ChanceQuestion } from './protocol.ts';
import { type Port, serve } from './serve.ts';
import { Stepper } from './stepper.ts';

let run: { key: string; chain: MeanChain; stepper: Stepper } | undefined;

serve(self as unknown as Port<ChanceQuestion, Answer>, function* ({ parameters, step }, allocate) {
  const key = JSON.stringify(parameters);
  const model = createModel(parameters);
  const lastStep = lastExactStep(model);
  if (run?.key === key && run.chain.step <= step) yield* run.stepper.finishSweep();
  if (run?.key !== key || run.chain.step > step) {
    const chain = new MeanChain(model, lastStep);
    run = { key, chain, stepper: new Stepper(chain) };
  }
  yield* run.stepper.advance(step, run.chain.step, step);
  const buffer = allocate(chanceBytes(new Layout(model, lastStep)));
  const { field, pyramid } = chancesIn(buffer, new Layout(model, step));
  run.chain.snapshot(field.values);
  yield* pyramid.build();
  return { buffers: [buffer] };
});
