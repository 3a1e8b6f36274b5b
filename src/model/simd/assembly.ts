// AssemblyScript: the move of kernel.ts with the coins of coins.ts, on 128 faces at a time, bit for bit the same.
// Memory: constants, masks for the last vector of a row, then what simdKernel.ts puts there.

const CONSTANTS: usize = 0;
const END_MASKS: usize = 128;
/** This many digits are compared without looking: a wrong guess at a branch costs more than a wasted digit. */
const BLIND_DIGITS = 8;
const BIAS_BYTES: usize = 8 + 4 * BLIND_DIGITS;
const WORD_STEP: u32 = 0x9e3779b9;

let rowBytes: usize = 0;
let betaRows: usize = 0;
let betaSlots: u32 = 1;
let keyOffsets = i32x4.splat(0);
let keyMasks = i32x4.splat(0);

export const FREE_MEMORY: usize = END_MASKS + 16 * 129;

export function configure(row: usize, betas: usize, slots: u32, k0: i32, k1: i32, k2: i32, k3: i32): void {
  rowBytes = row;
  betaRows = betas;
  betaSlots = slots;
  keyOffsets = i32x4(k0, k2, 0, 0);
  keyMasks = i32x4(k1, k3, 0, 0);
  // V8 builds a literal vector anew each time round a loop, but keeps a loaded one in a register.
  v128.store(CONSTANTS, i32x4.splat(0x7feb352d));
  v128.store(CONSTANTS + 16, i32x4.splat(0x21f0aaad));
  v128.store(CONSTANTS + 32, i32x4.splat(0x735a2d97));
  v128.store(CONSTANTS + 48, i32x4.splat(0x6a09e667));
  v128.store(CONSTANTS + 64, i32x4.splat(WORD_STEP * 4));
  v128.store(CONSTANTS + 80, i32x4(0, WORD_STEP, WORD_STEP * 2, WORD_STEP * 3));
  for (let faces = 0; faces <= 128; faces++) {
    for (let byte = 0; byte < 16; byte++) {
      const bits: i32 = min(max(faces - 8 * byte, 0), 8);
      store<u8>(END_MASKS + 16 * faces + byte, u8(~(i32(-1) << bits)));
    }
  }
}

/** Writes a chance: its 64 digits, then a word of zeros or ones for each blind digit. Returns the next free byte. */
export function storeBias(at: usize, upper: u32, lower: u32): usize {
  store<u64>(at, (u64(upper) << 32) | u64(lower));
  for (let digit = 0; digit < BLIND_DIGITS; digit++) store<i32>(at + 8 + 4 * digit, i32(upper << digit) >> 31);
  return at + BIAS_BYTES;
}

function fold(words: v128, by: i32): v128 {
  return v128.xor(words, i32x4.shr_u(words, by));
}

function scramble(words: v128, added: v128, first: v128, second: v128): v128 {
  const once = i32x4.add(i32x4.mul(inline.always(fold(words, 16)), first), added);
  return inline.always(fold(i32x4.mul(inline.always(fold(once, 15)), second), 15));
}

/** A vector moved up by one bit, with the top bit of the vector before it moved in. */
function raise(before: v128, bits: v128): v128 {
  return v128.or(i64x2.shl(bits, 1), i64x2.shr_u(v128.shuffle<u64>(before, bits, 1, 2), 63));
}

function tossBiased(empty: v128, firstStart: v128, high: v128, bias: usize, first: v128, second: v128): v128 {
  const digitStep = v128.load(CONSTANTS + 48);
  let start = firstStart;
  let undecided = empty;
  let heads = i32x4.splat(0);
  for (let digit: usize = 0; digit < usize(4 * BLIND_DIGITS); digit += 8) {
    const even = v128.load32_splat(bias + digit, 8);
    const odd = v128.load32_splat(bias + digit, 12);
    const evenDiffers = v128.xor(inline.always(scramble(start, high, first, second)), even);
    start = i32x4.add(start, digitStep);
    const oddDiffers = v128.xor(inline.always(scramble(start, high, first, second)), odd);
    start = i32x4.add(start, digitStep);
    const differs = v128.or(evenDiffers, oddDiffers);
    const smaller = v128.or(v128.and(evenDiffers, even), v128.andnot(v128.and(oddDiffers, odd), evenDiffers));
    heads = v128.or(heads, v128.and(undecided, smaller));
    undecided = v128.andnot(undecided, differs);
  }
  if (!v128.any_true(undecided)) return heads;
  for (let rest = load<i64>(bias) << BLIND_DIGITS; rest !== 0 && v128.any_true(undecided); rest <<= 1) {
    const digitOfP = i32x4.splat(i32(rest >> 63));
    const decided = v128.and(undecided, v128.xor(inline.always(scramble(start, high, first, second)), digitOfP));
    heads = v128.or(heads, v128.and(decided, digitOfP));
    undecided = v128.xor(undecided, decided);
    start = i32x4.add(start, digitStep);
  }
  return heads;
}

function meet(level: u32, beta: u32, red: usize, yellow: usize, bias: usize, fair: bool): void {
  const spread = v128.load(CONSTANTS);
  const first = v128.load(CONSTANTS + 16);
  const second = v128.load(CONSTANTS + 32);
  const counterStep = v128.load(CONSTANTS + 64);
  const zero = i32x4.splat(0);
  const halfway = inline.always(
    scramble(i32x4.add(i32x4.splat((level << 16) | beta), keyOffsets), zero, first, second),
  );
  const key = inline.always(scramble(v128.xor(halfway, keyMasks), zero, first, second));
  const high = v128.shuffle<u32>(key, key, 1, 1, 1, 1);
  let counter = i32x4.add(v128.shuffle<u32>(key, key, 0, 0, 0, 0), v128.load(CONSTANTS + 80));
  const blue = red + rowBytes;
  const green = yellow + rowBytes;
  let redBefore = zero;
  let greenBefore = zero;
  let at: usize = 0;
  for (let left = i32(level + beta - 1); left > 0; left -= 128) {
    const redNow = v128.load(red + at);
    const greenNow = v128.load(green + at);
    const R = inline.always(raise(redBefore, redNow));
    const G = inline.always(raise(greenBefore, greenNow));
    const B = v128.load(blue + at);
    const Y = v128.load(yellow + at);
    redBefore = redNow;
    greenBefore = greenNow;
    const inRow = v128.load(usize(min(left, 128)) << 4, END_MASKS);
    const empty = v128.andnot(inRow, v128.or(v128.or(R, G), v128.or(B, Y)));
    let heads = zero;
    if (v128.any_true(empty)) {
      const start = i32x4.mul(inline.always(fold(counter, 16)), spread);
      heads = fair
        ? v128.andnot(empty, inline.always(scramble(start, high, first, second)))
        : inline.always(tossBiased(empty, start, high, bias, first, second));
    }
    const tails = v128.xor(empty, heads);
    v128.store(red + at, v128.or(v128.andnot(R, Y), tails));
    v128.store(yellow + at, v128.or(v128.andnot(Y, R), tails));
    v128.store(blue + at, v128.or(v128.andnot(B, G), heads));
    v128.store(green + at, v128.or(v128.andnot(G, B), heads));
    counter = i32x4.add(counter, counterStep);
    at += 16;
  }
}

/** Takes the beta columns first ... last through a level. The bias moves on by `biasStep` entries with each. */
export function pass(
  level: u32,
  first: u32,
  last: u32,
  red: usize,
  biases: usize,
  index: usize,
  biasStep: usize,
): void {
  let bias = biases + index * BIAS_BYTES;
  let slot = first % betaSlots;
  for (let beta = first; beta <= last; beta++) {
    const yellow = betaRows + 2 * rowBytes * usize(slot);
    if (load<u64>(bias) === u64(1) << 63) inline.always(meet(level, beta, red, yellow, bias, true));
    else inline.always(meet(level, beta, red, yellow, bias, false));
    bias += biasStep * BIAS_BYTES;
    slot = slot + 1 === betaSlots ? 0 : slot + 1;
  }
}
