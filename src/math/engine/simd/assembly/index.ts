// AssemblyScript: the kernel's inner loops on 128 faces at a time, bit for bit the same as in TypeScript.

export { PATTERN_BYTES, storeBias, storePattern } from './biases';
export { FREE_MEMORY, setKey } from './digits';
export { pass, passPatterned, placeRows } from './move';
export { renewRun, tossRow } from './odds';
