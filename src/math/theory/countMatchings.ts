import { type CellGraph, DROP, STAY } from '../engine/embedding/cellGraph.ts';

/** These keep the work under about a second. A square board of side 16 is within reach. */
const MAX_UPDATES = 2e6;
const MAX_STATES = 50_000;

type Counts = Map<string, readonly [covered: bigint, count: bigint]>;

/**
 * The number of perfect matchings, by a transfer matrix that takes one cell at a time. Its state says which of the
 * cells ahead are covered already. Undefined for a graph that is too wide.
 */
export function countMatchings(graph: CellGraph): bigint | undefined {
  const cells: number[] = [];
  graph.visitCells((cell) => cells.push(cell));
  // Keyed by text, because V8 hashes only the lowest 64 bits of a bigint.
  let counts: Counts = new Map([['0', [0n, 1n]]]);
  let updates = 0;
  for (const [index, cell] of cells.entries()) {
    updates += counts.size;
    if (updates > MAX_UPDATES || counts.size > MAX_STATES) return undefined;
    const partners = [STAY, DROP].flatMap((direction) =>
      graph.hasEdge(cell, direction) ? 1n << BigInt(graph.offsets[direction]) : [],
    );
    const shift = BigInt((cells[index + 1] ?? cell + 1) - cell);
    const next: Counts = new Map();
    const add = (covered: bigint, count: bigint): void => {
      const ahead = covered >> shift;
      const key = ahead.toString(32);
      next.set(key, [ahead, (next.get(key)?.[1] ?? 0n) + count]);
    };
    for (const [covered, count] of counts.values()) {
      if (covered & 1n) add(covered, count);
      else for (const partner of partners) if (!(covered & partner)) add(covered | partner, count);
    }
    counts = next;
  }
  return counts.get('0')?.[1] ?? 0n;
}
