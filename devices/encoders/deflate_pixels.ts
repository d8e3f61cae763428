// A plot is mostly runs of one colour and repeats of the row above. Finding those a pixel at a time
// is several times quicker than zlib's search of the bytes, and has none of `node:zlib`'s start-up
// cost; docs/performance.md has the figures.

import type { Raster } from "../raster.ts";
import { Reusable } from "../reusable.ts";
import { concatBytes, uint32 } from "./bytes.ts";
import { copyToken, encodeTokens, FURTHEST_COPY, LONGEST_COPY } from "./huffman.ts";

const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
const ADLER_MODULUS = 65521;
const HASH_BITS = 13;
const memory = new Reusable();

function matchLength(data: Int32Array, at: number, from: number, end: number): number {
  const back = at - from;
  let i = at;
  while (i < end && data[i] === data[i - back]) i++;
  return i - at;
}

/** Finds repeats in PNG's unfiltered rows, each a zero and then its pixels. */
class Matcher {
  tokens: Int32Array;
  count = 0;
  readonly #image: Raster;
  readonly #channels: number;
  /** By a hash of its colour, the column and row where each was last seen. */
  readonly #seen = new Int32Array(2 << HASH_BITS);

  constructor(image: Raster, channels: number, tokens: Int32Array) {
    this.#image = image;
    this.#channels = channels;
    this.tokens = tokens;
  }

  addRow(row: number): void {
    const { width, data } = this.#image;
    const channels = this.#channels, seen = this.#seen;
    const rowBytes = width * channels + 1, longest = LONGEST_COPY / channels | 0;
    if (this.count + rowBytes > this.tokens.length) {
      const larger = new Int32Array(2 * (this.count + rowBytes));
      larger.set(this.tokens);
      this.tokens = larger;
    }
    const tokens = this.tokens, start = row * width;
    const seesAbove = row > 0 && rowBytes <= FURTHEST_COPY;
    let count = this.count;
    tokens[count++] = 0;
    for (let column = 0; column < width;) {
      const at = start + column, end = start + Math.min(width, column + longest);
      const pixel = data[at];
      let length = column > 0 ? matchLength(data, at, at - 1, end) : 0;
      let distance = channels;
      if (at + length < end) {
        // Distant copies cost more bits, so they must be longer to win.
        const above = seesAbove ? matchLength(data, at, at - width, end) : 0;
        const slot = Math.imul(pixel, 0x9e3779b1) >>> 32 - HASH_BITS << 1;
        const seenColumn = seen[slot], seenRow = seen[slot + 1];
        const back = (row - seenRow) * rowBytes + (column - seenColumn) * channels;
        if (length === 0 && back > 0 && back <= FURTHEST_COPY) {
          length = matchLength(
            data,
            at,
            seenRow * width + seenColumn,
            Math.min(end, at + width - seenColumn),
          );
          distance = back;
        }
        if (above > length + (length > 0 && distance < 256 ? 1 : -1) && above > 0) {
          length = above;
          distance = rowBytes;
        }
        seen[slot] = column;
        seen[slot + 1] = row;
      }
      if (length > 0) tokens[count++] = copyToken(length * channels, distance);
      else {
        tokens[count++] = pixel >> 16 & 255;
        tokens[count++] = pixel >> 8 & 255;
        tokens[count++] = pixel & 255;
        if (channels === 4) tokens[count++] = pixel >>> 24;
      }
      column += length || 1;
    }
    this.count = count;
  }
}

/** The Adler-32 of the rows' bytes, summed a run of equal pixels at a time. */
function adler32({ width, height, data }: Raster, channels: number): number {
  let low = 1, high = 0;
  for (let row = 0, i = 0; row < height; row++) {
    high += low;
    for (const end = i + width; i < end;) {
      const pixel = data[i], first = i;
      while (++i < end && data[i] === pixel);
      const red = pixel >> 16 & 255, green = pixel >> 8 & 255, blue = pixel & 255;
      const alpha = channels === 4 ? pixel >>> 24 : 0;
      const run = i - first, sum = red + green + blue + alpha;
      const weighted = channels * sum - green - 2 * blue - 3 * alpha;
      high += run * (channels * low + weighted + channels * sum * (run - 1) / 2);
      low += run * sum;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 65536 + low;
}

/** The zlib stream of a PNG's rows, from pixels that are not premultiplied. */
export function deflatePixels(image: Raster, channels: 3 | 4): Uint8Array {
  return memory.lend(image.data.byteLength, (buffer) => {
    const matcher = new Matcher(image, channels, new Int32Array(buffer));
    for (let row = 0; row < image.height; row++) matcher.addRow(row);
    const stream = encodeTokens(matcher.tokens.subarray(0, matcher.count));
    return concatBytes([ZLIB_HEADER, stream, uint32(adler32(image, channels))]);
  });
}
