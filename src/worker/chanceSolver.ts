import { Layout } from '../model/layout.ts';
import { createModel } from '../model/model.ts';
import { lastExactStep } from '../theory/chances.ts';
import { MeanChain } from '../theory/meanChain.ts';
import { chanceBytes, chancesIn } from './packing.ts';
import type { Answer, ChanceQuestion } from './protocol.ts';
import { type Allocate, type Port, serve, type Work } from './serve.ts';
import { Stepper } from './stepper.ts';

/** Answers questions about exact chances, keeping the last run so that later steps are cheap. */
function chanceSolver(): (question: ChanceQuestion, allocate: Allocate) => Work<Answer> {
  let run: { key: string; chain: MeanChain; stepper: Stepper } | undefined;

  return function* ({ parameters, step }, allocate) {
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
  };
}

export const serveChances = (port: Port): void => serve(port, chanceSolver());
