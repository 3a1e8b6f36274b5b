/** Loads the WebAssembly SIMD kernel and lays out its memory. */

import { seededCoins } from '../coins.ts';
import { type Kernel, scriptKernel } from '../kernel.ts';
import { betaOffset, levelOffset, workspaceLength } from '../schedule.ts';
import { AperiodicOdds } from '../weights/aperiodicOdds.ts';
import { instantiate, inWholeLines, reserve } from './instance.ts';
import { simdRowKernel } from './simdRowKernel.ts';
import { storedBiasTable, storedPatterns } from './storedBiases.ts';

/** Throws where WebAssembly or its SIMD instructions are missing. */
export function simdKernel(): Kernel {
  const assembly = instantiate();
  return (model, key, space) => {
    const { biases } = model;
    // With aperiodic odds the coins are precomputed, which is nearly all of the work, so only that part uses SIMD.
    if (biases instanceof AperiodicOdds) return scriptKernel(seededCoins, simdRowKernel)(model, key, space);
    const stored = biases.by === 'face' ? storedPatterns(assembly, biases) : storedBiasTable(assembly, biases);
    const start = inWholeLines(assembly.FREE_MEMORY.value + stored.bytes);
    reserve(assembly, start + 4 * workspaceLength(space));
    const pass = stored.store();
    assembly.setKey(...key);
    assembly.placeRows(4 * space.rowLength, start + 4 * betaOffset(space, 0), space.betaSlots);
    return {
      rows: new Uint32Array(assembly.memory.buffer, start, workspaceLength(space)).fill(0),
      facesPerMillisecond: 2 ** 23,
      pass: (level, first, last) => pass(level, first, last, start + 4 * levelOffset(space, level)),
    };
  };
}

/** The SIMD kernel where it runs, else the TypeScript one. Both give the same bits. */
export function fastestKernel(): { kernel: Kernel; name: 'simd' | 'script' } {
  try {
    return { kernel: simdKernel(), name: 'simd' };
  } catch {
    return { kernel: scriptKernel(), name: 'script' };
  }
}
