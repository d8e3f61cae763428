// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Adler-32 (RFC 1950) keeps two sums: `low` is 1 plus all the bytes so far, and `high` is the sum of
// the values that `low` had after each byte.
//
// Here they advance by pixels. A pixel of n bytes adds n values of `low` to `high`. Each is the value
// at the pixel's end, less the bytes still to come: green is still to come once, blue twice and
// alpha three times. That total is the pixel's "shortfall".

const MODULUS: u64 = 65521;
/** Few enough that the sums in each lane stay within 31 bits. */
const MOST_PIXELS: i32 = 4096;

let low: u64 = 1;
let high: u64 = 0;

export function beginChecksum(): void {
  low = 1;
  high = 0;
}

export function adler(): u32 {
  return u32(high << 16 | low);
}

function sumOfLanes(lanes: v128): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

/** Each lane takes every fourth pixel. Zeros must follow the last, to fill its vector. */
function addPixels(start: usize, count: i32, channels: i32): void {
  const hasAlpha = i32(channels === 4);
  const lowBytes = i16x8.splat(255);
  // Weights for blue and red, which are the low bytes of a pixel's halves, and for green and alpha.
  const sumLow = i32x4.splat(1 | 1 << 16);
  const sumHigh = i32x4.splat(1 | hasAlpha << 16);
  const shortLow = i32x4.splat(2);
  const shortHigh = i32x4.splat(1 | 3 * hasAlpha << 16);
  let sums = i32x4.splat(0);
  let sumsOfSums = sums;
  let shortfalls = sums;
  for (let at = start, end = start + 4 * count; at < end; at += 16) {
    const pixels = v128.load(at);
    const blueRed = v128.and(pixels, lowBytes);
    const greenAlpha = i16x8.shr_u(pixels, 8);
    sums = i32x4.add(sums, weigh(blueRed, sumLow, greenAlpha, sumHigh));
    sumsOfSums = i32x4.add(sumsOfSums, sums);
    shortfalls = i32x4.add(shortfalls, weigh(blueRed, shortLow, greenAlpha, shortHigh));
  }
  // A pixel is in `low` at its own end and at that of each later pixel. Four times `sumsOfSums` counts
  // it also for those before it in its vector, and for the zeros.
  const overcounts = i32x4.add(i32x4(0, 1, 2, 3), i32x4.splat(-count & 3));
  const sumOfLows = low * count + 4 * sumOfLanes(sumsOfSums) -
    sumOfLanes(i32x4.mul(sums, overcounts));
  high = (high + sumOfLows * channels - sumOfLanes(shortfalls)) % MODULUS;
  low = (low + sumOfLanes(sums)) % MODULUS;
}

function weigh(lows: v128, lowWeights: v128, highs: v128, highWeights: v128): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(lows, lowWeights), i32x4.dot_i16x8_s(highs, highWeights));
}

/** Adds a row as a PNG has it: a zero, and then red, green, blue and any alpha of each pixel. */
export function addToChecksum(start: usize, width: i32, channels: i32): void {
  high += low;
  for (let first = 0; first < width; first += MOST_PIXELS) {
    addPixels(start + 4 * first, min(width - first, MOST_PIXELS), channels);
  }
}
