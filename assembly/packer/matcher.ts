// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// A plot is mostly runs of one colour and repeats of the row above, so repeats are found a pixel at
// a time. Pixels are 0xAARRGGBB.

import { WIDEST_ROW } from "../limits";
import { addToChecksum, beginChecksum } from "./adler.ts";
import { addByte, addCopy } from "./tokens.ts";

const LONGEST_COPY: i32 = 258;
const FURTHEST_COPY: i32 = 32768;
/** The byte that starts each row of a PNG, and says that its pixels follow as they are. */
const NO_FILTER: i32 = 0;
const HASH_BITS: i32 = 13;
/** A copy from fewer bytes back than this takes fewer bits than one from the row above. */
const NEAR_DISTANCE: i32 = 256;
/** After each row, so that a vector can be read from its last pixel. */
const PADDING: i32 = 16;

/** The latest rows, as far back as a copy can reach. Each overwrites the oldest. */
const ROWS: usize = memory.data(2 * (4 * WIDEST_ROW + PADDING), 16);
/** The column and row where a colour was last seen, by its hash. */
const LAST_SEEN: usize = memory.data(8 << HASH_BITS, 16);

let width: i32 = 0;
let channels: i32 = 0;
/** A power of two. */
let rowsHeld: i32 = 0;

/** Returns false if the image is too wide. */
export function beginImage(imageWidth: i32, imageChannels: i32): bool {
  width = imageWidth;
  channels = imageChannels;
  rowsHeld = 1 << 32 - clz(FURTHEST_COPY / (1 + width * channels) + 1);
  memory.fill(LAST_SEEN, 0, 8 << HASH_BITS);
  beginChecksum();
  return width <= WIDEST_ROW;
}

/** Where the caller is to put a row's pixels. */
export function rowAt(row: i32): usize {
  return ROWS + (row & rowsHeld - 1) * (4 * width + PADDING);
}

/** Multiplying by 2³² over the golden ratio spreads like colours across the top bits. */
function hashOf(pixel: u32): u32 {
  return pixel * 0x9e3779b1 >>> 32 - HASH_BITS;
}

/** How many pixels from one address repeat those from another, up to `most`. */
function matchLength(at: usize, source: usize, most: i32): i32 {
  for (let length = 0; length < most; length += 4) {
    const same = i32x4.eq(v128.load(at + 4 * length), v128.load(source + 4 * length));
    const differing = i32x4.bitmask(same) ^ 15;
    if (differing !== 0) return min(most, length + ctz(differing));
  }
  return most;
}

function addLiteral(pixel: u32): void {
  addByte(pixel >> 16);
  addByte(pixel >> 8);
  addByte(pixel);
  if (channels === 4) addByte(pixel >> 24);
}

/**
 * Turns a row into tokens. At each pixel it looks for a copy in three places: the pixel before, the
 * last place that had its colour, and the row above. Lengths are in pixels, and distances in bytes.
 */
export function addRow(row: i32): void {
  const rowBytes = 1 + width * channels;
  const longest = LONGEST_COPY / channels;
  const canCopyAbove = row > 0 && rowBytes <= FURTHEST_COPY;
  const rowStart = rowAt(row);
  const toRowAbove = rowAt(row - 1) - rowStart;
  v128.store(rowStart + 4 * width, i32x4.splat(0));
  addToChecksum(rowStart, width, channels);
  addByte(NO_FILTER);

  for (let column = 0; column < width;) {
    const at = rowStart + 4 * column;
    const most = min(width - column, longest);
    const second = at + 4 * min(1, most - 1);
    const pixel = load<u32>(at);
    const nextPixel = load<u32>(second);
    let length = 0;
    let distance = channels;

    // Two pixels are compared at once, since in noise a test of one is a coin toss for the processor.
    const isRun = column > 0 && (load<u32>(at - 4) ^ pixel | pixel ^ nextPixel) === 0;
    const seen = LAST_SEEN + 8 * hashOf(pixel);
    if (isRun) length = matchLength(at, at - 4, most);
    else {
      const seenColumn = load<i32>(seen);
      const rowsBack = min(row - load<i32>(seen, 4), rowsHeld);
      const seenAt = rowAt(row - rowsBack) + 4 * seenColumn;
      const seenDistance = rowsBack * rowBytes + (column - seenColumn) * channels;
      if (seenDistance > 0 && seenDistance <= FURTHEST_COPY && load<u32>(seenAt) === pixel) {
        // A copy must stop with that row, where a filter byte comes.
        length = matchLength(at, seenAt, min(most, width - seenColumn));
        distance = seenDistance;
      }
    }
    store<i32>(seen, column);
    store<i32>(seen, row, 4);

    // The row above, unless the copy cannot grow. It must be clearly longer to beat a near one.
    if (
      canCopyAbove && length < most &&
      (load<u32>(at + toRowAbove) ^ pixel | load<u32>(second + toRowAbove) ^ nextPixel) === 0
    ) {
      const lengthAbove = matchLength(at, at + toRowAbove, most);
      const isNear = length > 0 && distance < NEAR_DISTANCE;
      if (lengthAbove >= (isNear ? length + 2 : length)) {
        length = lengthAbove;
        distance = rowBytes;
      }
    }

    if (length > 0) addCopy(length * channels, distance);
    else addLiteral(pixel);
    column += max(length, 1);
  }
}
