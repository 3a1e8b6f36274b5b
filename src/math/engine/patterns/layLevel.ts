import { setRange } from '../bits.ts';

/**
 * Sets a level's red and blue tiles from its particles and those of the level below, both sorted ascending. `end` is
 * the first site beyond the region.
 */
export function layLevel(
  red: Uint32Array,
  blue: Uint32Array,
  positions: Int32Array,
  below: Int32Array,
  end: number,
): void {
  // The tile that starts at height h is bit h + level - 1 of its row.
  const level = positions.length;
  let lower = -level;
  for (let particle = 0; particle < level; particle++) {
    const position = positions[particle];
    const upper = particle < below.length ? below[particle] : end;
    // A line climbs through blue tiles to its particle. Red tiles lie between that particle and the next line.
    setRange(blue, level + lower, level + position);
    setRange(red, level + position, level + upper - 1);
    lower = upper;
  }
}
