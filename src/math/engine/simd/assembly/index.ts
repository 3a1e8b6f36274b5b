// AssemblyScript: the inner loops in SIMD. They give the same samples as those in TypeScript, bit for bit.

export { PATTERN_BYTES, storeBias, storePattern } from './biases';
export { FREE_MEMORY, setKey } from './digits';
export { pass, passPatterned, placeRows } from './move';
export { renewRun, tossRow } from './odds';

export { convolve, placeRoots, transformForward } from './transform';
