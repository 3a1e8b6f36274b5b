/** The WebAssembly SIMD kernel. With a pool of threads, it shares large runs with them. */

import { type SeedKey, seededCoins } from '../coins.ts';
import { type Kernel, scriptKernel } from '../kernel.ts';
import type { Model } from '../model.ts';
import { AperiodicOdds } from '../weights/aperiodicOdds.ts';
import { type StepKernel, stepKernelOf } from '../weights/stepKernel.ts';
import { bitWorkspaceFor } from '../workspace.ts';
import { reserve } from './assemblyExports.ts';
import { instantiate } from './instance.ts';
import type { KernelPool } from './jobs.ts';
import { oddsLayoutFor, simdRowKernel } from './oddsLayout.ts';
import { sharedStepKernel } from './sharedStepKernel.ts';
import { simdMover } from './simdMover.ts';

/** Rounded from the benchmark. They only decide how long tasks are, and how many threads a run gets. */
export const FACES_PER_MILLISECOND = 2 ** 23;
const APERIODIC_FACES_PER_MILLISECOND = 2 ** 18;

/** The odds live in the kernel's memory, so they get an instance of their own, which is freed with them. */
function ownStepKernel(key: SeedKey, size: number): StepKernel {
  const assembly = instantiate();
  const layout = oddsLayoutFor(assembly, key, size, 1);
  reserve(assembly, layout.end);
  return stepKernelOf(simdRowKernel(assembly, layout, 0), seededCoins(key));
}

/** Throws where WebAssembly, its SIMD instructions or, for a pool, shared memory are missing. */
export function simdKernel(pool?: KernelPool): Kernel {
  const assembly = instantiate(Boolean(pool));
  // An idle thread keeps alive every shared memory that it has seen. So odds that threads share use the kernel's own
  // memory, and are released before the next run.
  let oddsInSharedMemory: AperiodicOdds | undefined;

  function stepKernelFor(odds: AperiodicOdds, key: SeedKey): StepKernel {
    const threads = pool?.threadsFor(odds.size ** 3 / 3 / APERIODIC_FACES_PER_MILLISECOND) ?? 1;
    if (!pool || threads === 1) return ownStepKernel(key, odds.size);
    const layout = oddsLayoutFor(assembly, key, odds.size, threads);
    pool.dismiss();
    reserve(assembly, layout.end);
    oddsInSharedMemory = odds;
    return sharedStepKernel(assembly, layout, pool);
  }

  // With aperiodic odds the coins are precomputed, which is nearly all of the work, so only that part uses SIMD.
  const aperiodicKernel = scriptKernel(seededCoins, stepKernelFor);
  return (model: Model, key) => {
    oddsInSharedMemory?.release();
    oddsInSharedMemory = undefined;
    if (model.biases instanceof AperiodicOdds) return aperiodicKernel(model, key);
    const spaceFor = (stepsPerRound: number) => bitWorkspaceFor(model, stepsPerRound);
    const facesPerMillisecond = FACES_PER_MILLISECOND;
    return simdMover(
      assembly,
      { kind: 'bits', model, key, lastStep: model.steps, facesPerMillisecond, spaceFor },
      pool,
    );
  };
}

/** The SIMD kernel where it runs, else the TypeScript one. All give the same bits. */
export function fastestKernel(pool?: KernelPool): { kernel: Kernel; name: 'simd' | 'script' } {
  try {
    return { kernel: simdKernel(pool), name: 'simd' };
  } catch {
    return pool ? fastestKernel() : { kernel: scriptKernel(), name: 'script' };
  }
}
