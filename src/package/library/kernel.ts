import type { Kernel } from '../../math/engine/kernel.ts';
import type { KernelPool } from '../../math/engine/simd/jobs.ts';
import { fastestKernel } from '../../math/engine/simd/simdKernel.ts';
import { fastestMeanKernel, type MeanKernel } from '../../math/theory/meanKernel.ts';

let pool: KernelPool | undefined;
let kernel: Kernel | undefined;

/** The command lends the kernels its threads. The library has none, because it must load in any bundler. */
export function setThreadPool(threads: KernelPool | undefined): void {
  pool = threads;
  kernel = undefined;
}

/** The kernel serves one run at a time. Sharing it is safe, because each sample is drawn at once and copied out. */
export function sharedKernel(): Kernel {
  kernel ??= fastestKernel(pool).kernel;
  return kernel;
}

/** A new one each time, so that the library does not hold on to its large memory. A pool's threads may still do so. */
export const newMeanKernel = (): MeanKernel => fastestMeanKernel(pool);
