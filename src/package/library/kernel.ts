import type { Kernel } from '../../math/engine/kernel.ts';
import { fastestKernel } from '../../math/engine/simd/simdKernel.ts';

let kernel: Kernel | undefined;

/** The kernel serves one run at a time. Sharing it is safe, because each sample is drawn at once and copied out. */
export function sharedKernel(): Kernel {
  kernel ??= fastestKernel().kernel;
  return kernel;
}
