import { threshold } from '../coins.ts';
import { type BiasTable, biasIndex } from '../model.ts';
import { STEPS_PER_SWEEP } from '../schedule.ts';
import { periodOf } from '../weights/table.ts';
import type { TableOdds } from '../weights/tableOdds.ts';
import { type Assembly, CACHE_LINE } from './instance.ts';

/** The chances of heads in the kernel's memory, where they start at FREE_MEMORY. */
interface StoredBiases {
  readonly bytes: number;
  /**
   * Call once the memory is reserved. Returns the function that takes beta columns through the level whose rows start
   * at `red`.
   */
  store(): (level: number, first: number, last: number, red: number) => void;
}

export function storedBiasTable(assembly: Assembly, biases: BiasTable): StoredBiases {
  const { pass } = assembly;
  const start: number = assembly.FREE_MEMORY.value;
  const biasStep = biases.by === 'step' ? 1 : 0;
  return {
    // A bias takes less than a cache line.
    bytes: CACHE_LINE * biases.headsChances.length,
    store() {
      biases.headsChances.reduce((at, chance) => assembly.storeBias(at, ...threshold(chance)), start);
      return (level, first, last, red) =>
        pass(level, first, last, red, start, biasIndex(biases, level, first), biasStep);
    },
  };
}

/**
 * Levels that are a period apart share their patterns. The memory holds the patterns of this many levels in a sweep.
 */
const PATTERN_SLOTS = 64;

export function storedPatterns(assembly: Assembly, odds: TableOdds): StoredBiases {
  const { storePattern, passPatterned } = assembly;
  const start: number = assembly.FREE_MEMORY.value;
  const patternBytes: number = assembly.PATTERN_BYTES.value;
  const period = periodOf(odds.table.columns);
  const held = Array.from({ length: Math.min(period, PATTERN_SLOTS) }, () => ({
    offset: -1,
    firstStep: 0,
    lastStep: 0,
  }));
  return {
    bytes: held.length * STEPS_PER_SWEEP * patternBytes,
    store() {
      const doubles = new Float64Array(assembly.memory.buffer);
      return (level, first, last, red) => {
        const offset = (level - 1) % period;
        const slot = held[offset % PATTERN_SLOTS];
        const patterns = start + (offset % PATTERN_SLOTS) * STEPS_PER_SWEEP * patternBytes;
        const [firstStep, lastStep] = [level + first - 1, level + last - 1];
        if (slot.offset !== offset || slot.firstStep !== firstStep || slot.lastStep !== lastStep) {
          Object.assign(slot, { offset, firstStep, lastStep });
          for (let step = firstStep, at = patterns; step <= lastStep; step++, at += patternBytes) {
            const { faces, values } = odds.chancesAt(step);
            // The chances follow the pattern's first eight bytes.
            for (let face = 0; face < faces; face++) doubles[at / 8 + 1 + face] = values[offset * faces + face];
            storePattern(at, faces);
          }
        }
        passPatterned(level, first, last, red, patterns);
      };
    },
  };
}
