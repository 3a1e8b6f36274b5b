import type { SeedKey } from '../coins.ts';
import { type RowKernel, renewRun, STEPS_HELD } from '../weights/rowKernel.ts';
import { instantiate, inWholeLines, reserve } from './instance.ts';

/** A whole vector of faces may be read past a row's end. */
const MARGIN = 8 * 128;

/** The odds live in the kernel's memory, so each run gets an instance of its own, which is freed with the odds. */
export function simdRowKernel(key: SeedKey, size: number): RowKernel {
  const assembly = instantiate();
  let free = inWholeLines(assembly.FREE_MEMORY.value);
  const take = (bytes: number): number => {
    const start = free;
    free += inWholeLines(bytes);
    return start;
  };
  const rowWords = 4 * Math.ceil(size / 128);
  const [slices, heads, undecided, row] = [8 * 16, 4 * rowWords, 4 * rowWords, 8 * size].map(take);
  const steps = Array.from({ length: STEPS_HELD }, () => take(8 * (size + 1) ** 2));
  reserve(assembly, free + MARGIN);
  assembly.setKey(...key);

  const { buffer } = assembly.memory;
  const addressOf = (values: Float64Array, index: number): number => values.byteOffset + 8 * index;
  return {
    stepBuffers: steps.map((start) => new Float64Array(buffer, start, (size + 1) ** 2)),
    rowBuffer: new Float64Array(buffer, row, size),
    heads: new Uint32Array(buffer, heads, rowWords),
    undecided: new Uint32Array(buffer, undecided, rowWords),
    renewRun: (odds, here, right, divisors, from, results, to, count) =>
      count < 2
        ? renewRun(odds, here, right, divisors, from, results, to, count)
        : assembly.renewRun(
            addressOf(odds, here),
            addressOf(odds, right),
            addressOf(divisors, from),
            addressOf(results, to),
            count,
          ) !== 0,
    tossRow: (level, beta, odds, first) =>
      assembly.tossRow(level, beta, addressOf(odds, first), heads, undecided, slices),
  };
}
