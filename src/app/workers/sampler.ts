import { createModel } from '../../config/models/registry.ts';
import { chainFor } from '../../math/engine/chainFor.ts';
import { Layout } from '../../math/engine/layout.ts';
import type { Model } from '../../math/engine/model.ts';
import { fastestKernel } from '../../math/engine/simd/simdKernel.ts';
import type { FaceChances } from '../../math/engine/weights/stepOdds.ts';
import { readoutOf } from '../../math/theory/readout.ts';
import { sampleBytes, sampleIn } from './packing.ts';
import type { SampleRequest, SampleResponse } from './protocol.ts';
import { SeekableChain } from './seekableChain.ts';
import { type Allocate, type PausableWork, type Port, serveRequests } from './serveRequests.ts';

function* faceChancesOf({ biases }: Model, step: number): PausableWork<FaceChances | undefined> {
  if (biases.by !== 'face') return undefined;
  yield* biases.prepareStep(step);
  const { levels, faces, values } = biases.chancesAt(step);
  return { levels, faces, values: values.slice(0, levels * faces) };
}

/** Handles requests for samples, keeping the last run so that nearby steps are cheap. */
function sampler(): (request: SampleRequest, allocate: Allocate) => PausableWork<SampleResponse> {
  const { kernel, name } = fastestKernel();
  let run: { key: string; seekable: SeekableChain } | undefined;

  return function* ({ modelSettings, seed, coins, step, withNext, withReadout }, allocate) {
    const key = JSON.stringify([modelSettings, seed]);
    if (run?.key !== key)
      run = { key, seekable: new SeekableChain(chainFor(createModel(modelSettings), seed, kernel)) };
    const { seekable } = run;
    const { chain } = seekable;
    seekable.chooseCoins(coins);
    const buffers: ArrayBuffer[] = [];
    const snapshots = [];
    for (const wanted of withNext ? [step, step + 1] : [step]) {
      yield* seekable.seek(wanted);
      // Room for the last step lets one buffer serve the whole run; pages never written take no memory.
      const buffer = allocate(sampleBytes(new Layout(chain.model, chain.model.steps)));
      const snapshot = sampleIn(buffer, new Layout(chain.model, wanted));
      chain.snapshot(snapshot.field.words);
      buffers.push(buffer);
      snapshots.push(snapshot);
    }
    const [{ field, pyramid }] = snapshots;
    yield* pyramid.build();
    const faceChances = withNext ? yield* faceChancesOf(chain.model, step + 1) : undefined;
    return { buffers, faceChances, kernel: name, readout: withReadout ? readoutOf(field) : undefined };
  };
}

export const serveSamples = (port: Port): void => serveRequests(port, sampler());
