// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// A shape is a bit for each of several samples in a pixel, so that the union of a stroke's segments
// is an OR and the even-odd rule is an XOR, both exact and with no sorting.
//
// A pixel is four samples wide, so 32 bits hold one row of samples for a **column** of eight pixels.
// Four such rows make a **block**, which is one vector. A pixel is one, two or four blocks high.

import { WIDEST_ROW } from "../limits";

export const SAMPLES_ACROSS: f32 = 4;
export const COLUMN_PIXELS: i32 = 8;
export const BLOCK_BYTES: i32 = 16;
export const MOST_BLOCKS: i32 = 4;

export const POINTS_HELD: i32 = 2048;
/** Where the caller puts x, y pairs, as floats in pixels. A NaN lifts the pen. */
export const POINTS: usize = memory.data(8 * POINTS_HELD, 16);

/** The pixels that may be covered, ends excluded. */
export let left: i32 = 0;
export let right: i32 = 0;
/** The same from top to bottom, in blocks. */
export let topBlock: i32 = 0;
export let bottomBlock: i32 = 0;
/** A pixel is 2 to this power blocks high. */
export let blockBits: i32 = -1;
/** Whether a pixel is covered wholly or not at all. */
export let isSharp: bool = false;

/** The blocks that have been written to in some column, the end excluded. */
export let firstBlock: i32 = 0;
export let endBlock: i32 = 0;

/** For each row of blocks, a bit for each column that has been written to. */
export let flags: usize = 0;
export let flagBytesPerRow: i32 = 0;
/** Column after column, since steep edges are the costly ones. */
let blocks: usize = 0;
let bytesPerColumn: i32 = 0;

/** For each of four blocks in turn, what to add to an x in samples before rounding it. */
const STAGGERS: usize = memory.data(MOST_BLOCKS * BLOCK_BYTES, 64);

/** Staggering the rows gives an upright edge as many shades as a pixel has samples. */
function setStaggers(): void {
  const rowBits = blockBits + 2;
  for (let row = 0; row < 4 * MOST_BLOCKS; row++) {
    let reversed = 0;
    for (let bit = 0; bit < rowBits; bit++) reversed = reversed << 1 | row >> bit & 1;
    const stagger = isSharp ? SAMPLES_ACROSS / 2 : (f32(reversed) + 0.5) / f32(1 << rowBits);
    store<f32>(STAGGERS + 4 * row, stagger - 0.5);
  }
}

/** The staggers of the block at an address. Columns are aligned so that its low bits tell. */
export function staggersAt(address: usize): v128 {
  return v128.load(address & (MOST_BLOCKS - 1) * BLOCK_BYTES, STAGGERS);
}

/** How far down a block each of its rows lies. */
export function rowOffsets(): v128 {
  return isSharp ? f32x4.splat(0.5) : f32x4(0.125, 0.375, 0.625, 0.875);
}

/**
 * Starts a shape within these pixels, and returns how many bytes of memory it needs. Collecting a
 * shape leaves all zeros behind, so the next may lay the memory out anew.
 */
export function begin(x1: i32, y1: i32, x2: i32, y2: i32, bits: i32, sharp: bool): f64 {
  if (bits !== blockBits || sharp !== isSharp) {
    blockBits = bits;
    isSharp = sharp;
    setStaggers();
  }
  left = x1;
  right = x2;
  topBlock = endBlock = y1 << bits;
  bottomBlock = firstBlock = y2 << bits;
  const columnCount = right / COLUMN_PIXELS + 1;
  flags = __heap_base + 63 & ~63;
  flagBytesPerRow = 8 * (columnCount + 63 >> 6);
  blocks = flags + flagBytesPerRow * bottomBlock + 63 & ~63;
  // The padding keeps neighbouring columns from competing for the same lines of the cache.
  bytesPerColumn = (bottomBlock * BLOCK_BYTES | 127) + 65;
  if (right > WIDEST_ROW) return Infinity;
  return f64(blocks) + f64(columnCount) * bytesPerColumn;
}

/** Notes that the blocks from `first` up to `end` are being written to. */
export function includeBlocks(first: i32, end: i32): void {
  firstBlock = min(firstBlock, first);
  endBlock = max(endBlock, end);
}

/** Gives the highest row of pixels that has been written to, and forgets it. */
export function takeRow(): i32 {
  const row = firstBlock >> blockBits;
  firstBlock = row + 1 << blockBits;
  return row;
}

export function blockAt(column: i32, block: i32): usize {
  return blocks + column * bytesPerColumn + block * BLOCK_BYTES;
}

/** The address of the byte that has a column's flag. */
export function flagAt(column: i32, block: i32): usize {
  return flags + block * flagBytesPerRow + (column >> 3);
}

export function flagOf(column: i32): i32 {
  return 1 << (column & 7);
}
