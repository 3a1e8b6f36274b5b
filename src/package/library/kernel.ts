import type { Kernel } from '../../math/engine/kernel.ts';
import { fastestKernel } from '../../math/engine/simd/simdKernel.ts';

let kernel: Kernel | undefined;

/** It serves one run at a time. That is safe, because a sample is drawn at once and copied out. */
export function sharedKernel(): Kernel {
  kernel ??= fastestKernel().kernel;
  return kernel;
}
