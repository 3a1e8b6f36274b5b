import { seedKey } from '../engine/coins.ts';

/** Leaves room, within a seed's 200 characters, for "/" and the number. */
const MAX_STEM_LENGTH = 189;

/** The seed of each sample of a batch, from number 1. A long stem is shortened, and kept apart from others by its key. */
export function seedsFrom(seed: string): (number: number) => string {
  const characters = [...seed];
  const key = seedKey(seed).map((word) => (word >>> 0).toString(36));
  const stem = characters.length > MAX_STEM_LENGTH ? `${characters.slice(0, 150).join('')}~${key.join('')}` : seed;
  return (number) => (number === 1 ? seed : `${stem}/${number}`);
}
