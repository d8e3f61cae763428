// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Counts the samples of each pixel, and clears them. Only flagged columns are visited: between two
// of them nothing changes along a row.

import { WIDEST_ROW } from "../limits";
import {
  BLOCK_BYTES,
  blockAt,
  blockBits,
  COLUMN_PIXELS,
  endBlock,
  firstBlock,
  flagBytesPerRow,
  flags,
  MOST_BLOCKS,
  takeRow,
} from "./grid.ts";

/** Collecting stops after the row in which either list reaches this, while both are in the cache. */
const BATCH: i32 = 2048;

/** Single pixels: the index of each, and as a byte how many of its samples are covered. */
export const PLACES: usize = memory.data(4 * (BATCH + WIDEST_ROW), 16);
export const COUNTS: usize = memory.data(BATCH + WIDEST_ROW, 16);
/** Runs of like pixels: the index of the first, that after the last, and their count of samples. */
export const RUNS: usize = memory.data(12 * (BATCH + WIDEST_ROW / COLUMN_PIXELS), 16);

/** For each block of a pixel, all ones in the rows that are inside the rings, so far along. */
const INSIDE: usize = memory.data(MOST_BLOCKS * BLOCK_BYTES, 16);

let pixelsListed: i32 = 0;
let runsListed: i32 = 0;

/** In each byte, how many of its low four bits are set. */
function countLowBits(bytes: v128): v128 {
  const counts = i64x2(0x0302020102010100, 0x0403030203020201);
  return i8x16.swizzle(counts, v128.and(bytes, i8x16.splat(15)));
}

/** Lists a column's pixels from the first that is covered to the last. Each byte is one's count. */
function listPixels(firstPixel: i32, counts: u64): void {
  if (counts === 0) return;
  const skipped = i32(ctz(counts)) >> 3;
  // All eight are written and only some kept, which needs no loop.
  const first = i32x4.splat(firstPixel + skipped);
  v128.store(PLACES + 4 * pixelsListed, i32x4.add(first, i32x4(0, 1, 2, 3)));
  v128.store(PLACES + 4 * pixelsListed, i32x4.add(first, i32x4(4, 5, 6, 7)), 16);
  store<u64>(COUNTS + pixelsListed, counts >> 8 * skipped);
  pixelsListed += COLUMN_PIXELS - skipped - (i32(clz(counts)) >> 3);
}

function listRun(start: i32, end: i32, count: i32): void {
  const at = RUNS + 12 * runsListed++;
  store<i32>(at, start);
  store<i32>(at, end, 4);
  store<i32>(at, count, 8);
}

/** Lists a column of a row, and returns how many samples of the next pixel are inside the rings. */
function collectColumn(column: i32, row: i32, firstPixel: i32, holdsEdges: bool): i32 {
  const first = blockAt(column, row << blockBits);
  // The bytes of these count the samples of the even pixels and of the odd ones, row by row.
  let even = i32x4.splat(0);
  let odd = even;
  let rowsInside = 0;
  for (let offset = 0; offset < BLOCK_BYTES << blockBits; offset += BLOCK_BYTES) {
    let bits = v128.load(first + offset);
    v128.store(first + offset, i32x4.splat(0));
    if (holdsEdges) {
      bits = v128.xor(bits, v128.load(INSIDE + offset));
      v128.store(INSIDE + offset, i32x4.shr_s(bits, 31));
      rowsInside += popcnt(i32x4.bitmask(bits));
    }
    even = i8x16.add(even, countLowBits(bits));
    odd = i8x16.add(odd, countLowBits(i16x8.shr_u(bits, 4)));
  }
  const upper = i8x16.shuffle(even, odd, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  // deno-fmt-ignore
  const lower = i8x16.shuffle(even, odd, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  const inPairs = i8x16.add(upper, lower);
  listPixels(firstPixel, i64x2.extract_lane(inPairs, 0) + i64x2.extract_lane(inPairs, 1));
  return 4 * rowsInside;
}

/** The flags of 64 columns in a row of pixels, which are cleared. */
function takeFlags(row: i32, offset: i32): u64 {
  let group: u64 = 0;
  for (let block = row << blockBits; block < row + 1 << blockBits; block++) {
    const at = flags + block * flagBytesPerRow + offset;
    group |= load<u64>(at);
    store<u64>(at, 0);
  }
  return group;
}

function collectRow(row: i32, width: i32, holdsEdges: bool): void {
  let inside = 0;
  let runStart = 0;
  for (let offset = 0; offset < flagBytesPerRow; offset += 8) {
    for (let group = takeFlags(row, offset); group !== 0; group &= group - 1) {
      const column = 8 * offset + i32(ctz(group));
      const firstPixel = row * width + column * COLUMN_PIXELS;
      if (inside !== 0 && runStart < firstPixel) listRun(runStart, firstPixel, inside);
      inside = collectColumn(column, row, firstPixel, holdsEdges);
      runStart = firstPixel + COLUMN_PIXELS;
    }
  }
}

/**
 * Lists the shape's next few rows, and returns how many single pixels they have.
 *
 * @param width Of the picture, in pixels.
 * @param holdsEdges Whether the shape is made of rings, not of lines.
 */
export function collect(width: i32, holdsEdges: bool): i32 {
  pixelsListed = runsListed = 0;
  while (!isCollected() && max(pixelsListed, runsListed) < BATCH) {
    collectRow(takeRow(), width, holdsEdges);
  }
  return pixelsListed;
}

/** How many runs the last `collect` listed. */
export function runCount(): i32 {
  return runsListed;
}

export function isCollected(): bool {
  return firstBlock >= endBlock;
}
