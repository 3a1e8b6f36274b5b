/** The compiled AssemblyScript. Its numbers are addresses in bytes, unless their names say otherwise. */

import bytes from './assembly/index.ts?wasm-bytes';

export interface Assembly {
  memory: WebAssembly.Memory;
  FREE_MEMORY: WebAssembly.Global;
  PATTERN_BYTES: WebAssembly.Global;
  setKey(...key: number[]): void;
  placeRows(rowBytes: number, betaRows: number, betaSlots: number): void;
  storeBias(at: number, upper: number, lower: number): number;
  storePattern(at: number, period: number): void;
  pass(level: number, first: number, last: number, red: number, biases: number, index: number, step: number): void;
  passPatterned(level: number, first: number, last: number, red: number, patterns: number): void;
  renewRun(here: number, right: number, divisors: number, results: number, count: number): number;
  tossRow(level: number, beta: number, odds: number, heads: number, undecided: number, slices: number): void;
  placeRoots(at: number): void;
  transformForward(data: number, length: number): void;
  convolve(data: number, spectrum: number, length: number): void;
}

const PAGE_BYTES = 65_536;
export const CACHE_LINE = 64;

export const inWholeLines = (byteCount: number): number => CACHE_LINE * Math.ceil(byteCount / CACHE_LINE);

let compiled: WebAssembly.Module | undefined;

/** Each instance has a memory of its own. Throws where WebAssembly or its SIMD instructions are missing. */
export function instantiate(): Assembly {
  compiled ??= new WebAssembly.Module(bytes);
  return new WebAssembly.Instance(compiled).exports as unknown as Assembly;
}

export function reserve({ memory }: Assembly, end: number): void {
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
}
