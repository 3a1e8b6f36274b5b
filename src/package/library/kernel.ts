import type { Kernel } from '../../math/engine/kernel.ts';
import type { KernelPool } from '../../math/engine/simd/jobs.ts';
import { fastestKernel } from '../../math/engine/simd/simdKernel.ts';
import { fastestMeanKernel, type MeanKernel } from '../../math/theory/meanKernel.ts';

let pool: KernelPool | undefined;
let kernel: Kernel | undefined;
let meanKernel: WeakRef<MeanKernel> | undefined;

/** The command lends the kernels its threads. The library has none, because it must load in any bundler. */
export function setThreadPool(threads: KernelPool | undefined): void {
  pool = threads;
  kernel = undefined;
  meanKernel = undefined;
}

/**
 * The kernel serves one run at a time. Sharing it is safe, because each sample is drawn at once and copied out. Its
 * memory is made for the first run that needs it.
 */
export const sharedKernel: Kernel = (model, key) => {
  kernel ??= fastestKernel(pool).kernel;
  return kernel(model, key);
};

/** Held weakly, so that a loop of calls shares one large memory, and the library does not keep that memory for good. */
export const sharedMeanKernel: MeanKernel = (model, lastStep) => {
  const current = meanKernel?.deref() ?? fastestMeanKernel(pool);
  meanKernel = new WeakRef(current);
  return current(model, lastStep);
};
