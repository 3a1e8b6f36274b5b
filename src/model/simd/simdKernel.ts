/** Loads the WebAssembly SIMD kernel and lays out its memory. */
import { threshold } from '../coins.ts';
import { type Kernel, scriptKernel } from '../kernel.ts';
import { biasIndex } from '../model.ts';
import { betaOffset, levelOffset, workspaceLength } from '../schedule.ts';
import bytes from './assembly.ts?wasm-bytes';

interface Assembly {
  memory: WebAssembly.Memory;
  FREE_MEMORY: WebAssembly.Global;
  configure(rowBytes: number, betaRows: number, betaSlots: number, ...key: number[]): void;
  storeBias(at: number, upper: number, lower: number): number;
  pass(level: number, first: number, last: number, red: number, biases: number, index: number, step: number): void;
}

const PAGE_BYTES = 65_536;
const CACHE_LINE = 64;

/** Throws where WebAssembly or its SIMD instructions are missing. */
export function simdKernel(): Kernel {
  const assembly = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Assembly;
  const { memory, pass } = assembly;
  const biasStart: number = assembly.FREE_MEMORY.value;
  const reserve = (end: number): void => {
    if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
  };

  return (model, key, space) => {
    const { biases } = model;
    // The vector code knows one chance for each meeting.
    if (biases.by === 'face') return scriptKernel()(model, key, space);
    // A bias takes less than a cache line.
    const start = CACHE_LINE * (Math.ceil(biasStart / CACHE_LINE) + biases.headsChances.length);
    reserve(start + 4 * workspaceLength(space));
    biases.headsChances.reduce((at, chance) => assembly.storeBias(at, ...threshold(chance)), biasStart);
    assembly.configure(4 * space.rowLength, start + 4 * betaOffset(space, 0), space.betaSlots, ...key);
    const biasStep = biases.by === 'step' ? 1 : 0;
    return {
      rows: new Uint32Array(memory.buffer, start, workspaceLength(space)).fill(0),
      pace: 2 ** 23,
      pass(level, first, last) {
        const red = start + 4 * levelOffset(space, level);
        pass(level, first, last, red, biasStart, biasIndex(biases, level, first), biasStep);
      },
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
