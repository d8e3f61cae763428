// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// V8 builds a constant vector anew wherever it is used, in four instructions. So those that loops
// need are kept in memory, and loaded before the loop.

const CONSTANTS: usize = memory.data<u32>([
  // The bits of a byte from its nth upwards, for n from 0 to 15.
  0xf8fcfeff,
  0x80c0e0f0,
  0,
  0,
  // The number of the first bit in each byte of a lane.
  0x18100800,
  // 1.0
  0x3f800000,
  // 2²³
  0x4b000000,
], 16);

export function loadByteMasks(): v128 {
  return v128.load(CONSTANTS);
}

export function loadByteStarts(): v128 {
  return v128.load32_splat(CONSTANTS, 16);
}

export function loadOnes(): v128 {
  return v128.load32_splat(CONSTANTS, 20);
}

export function loadRounder(): v128 {
  return v128.load32_splat(CONSTANTS, 24);
}

/** Floats of 0 or more as the nearest integers. Adding 2²³ leaves those in the low bits. */
export function rounded(floats: v128, rounder: v128): v128 {
  return i32x4.sub(f32x4.add(floats, rounder), rounder);
}

/**
 * In each lane, the bits from the one that all four of its bytes name upwards. Lanes cannot be
 * shifted by different amounts, so each byte of the answer is looked up.
 */
export function bitsFrom(bytes: v128, byteStarts: v128, byteMasks: v128): v128 {
  return i8x16.swizzle(byteMasks, i8x16.sub_sat_u(bytes, byteStarts));
}

/** Eight integers, each held to the range of a byte and written twice. */
export function inBytePairs(firstFour: v128, lastFour: v128): v128 {
  const shorts = i16x8.narrow_i32x4_s(firstFour, lastFour);
  const bytes = i8x16.narrow_i16x8_u(shorts, shorts);
  return i8x16.shuffle(bytes, bytes, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7);
}

/** The first four pairs, each filling a lane. */
export function spreadFirst(pairs: v128): v128 {
  return i16x8.shuffle(pairs, pairs, 0, 0, 1, 1, 2, 2, 3, 3);
}

export function spreadLast(pairs: v128): v128 {
  return i16x8.shuffle(pairs, pairs, 4, 4, 5, 5, 6, 6, 7, 7);
}

export function clampLanes(values: v128, least: v128, most: v128): v128 {
  return f32x4.pmin(most, f32x4.pmax(least, values));
}
