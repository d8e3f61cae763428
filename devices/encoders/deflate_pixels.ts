// A plot is mostly runs of one colour and repeats of the row above. Finding those a pixel at a time
// is several times quicker than zlib's search of the bytes, and has none of `node:zlib`'s start-up
// cost.

import type { Raster } from "../raster.ts";
import { Reusable } from "../reusable.ts";
import { Checksum } from "./adler.ts";
import { concatBytes, uint32 } from "./bytes.ts";
import { copyToken, encodeTokens, FURTHEST_COPY, LONGEST_COPY } from "./huffman.ts";

const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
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
  readonly checksum: Checksum;
  readonly #image: Raster;
  readonly #channels: number;
  /** By a hash of its colour, the column and row where each was last seen. */
  readonly #seen = new Int32Array(2 << HASH_BITS);

  constructor(image: Raster, channels: number, tokens: Int32Array) {
    this.#image = image;
    this.#channels = channels;
    this.tokens = tokens;
    this.checksum = new Checksum(channels);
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
    this.checksum.addZero();
    let summed = start;
    for (let column = 0; column < width;) {
      const at = start + column, end = start + Math.min(width, column + longest);
      const second = Math.min(at + 1, end - 1);
      const pixel = data[at], next = data[second];
      // Two pixels are compared at once, since in noise a test of one is a coin toss for the processor.
      const isRun = column > 0 && (data[at - 1] ^ pixel | pixel ^ next) === 0;
      let length = isRun ? matchLength(data, at, at - 1, end) : 0;
      let distance = channels;
      const slot = Math.imul(pixel, 0x9e3779b1) >>> 32 - HASH_BITS << 1;
      const seenColumn = seen[slot],
        seenRow = seen[slot + 1],
        earlier = seenRow * width + seenColumn;
      const back = (row - seenRow) * rowBytes + (column - seenColumn) * channels;
      if (!isRun && back > 0 && back <= FURTHEST_COPY && data[earlier] === pixel) {
        length = data[earlier + 1] === next
          ? matchLength(data, at, earlier, Math.min(end, at + width - seenColumn))
          : 1;
        distance = back;
      }
      if (
        seesAbove && at + length < end &&
        (data[at - width] ^ pixel | data[second - width] ^ next) === 0
      ) {
        const above = matchLength(data, at, at - width, end);
        // A copy from the row above costs more bits than a near one, so it must be longer to win.
        if (above > length + (length > 0 && distance < 256 ? 1 : -1)) {
          length = above;
          distance = rowBytes;
        }
      }
      seen[slot] = column;
      seen[slot + 1] = row;
      if (length > 0) tokens[count++] = copyToken(length * channels, distance);
      else {
        tokens[count++] = pixel >> 16 & 255;
        tokens[count++] = pixel >> 8 & 255;
        tokens[count++] = pixel & 255;
        if (channels === 4) tokens[count++] = pixel >>> 24;
      }
      column += length || 1;
      // A long run is summed in one step, and everything else in batches.
      const isLongRun = length > 8 && distance === channels;
      if (isLongRun || column === width || start + column - summed > 128) {
        this.checksum.add(data, summed, isLongRun ? at : start + column, 1);
        if (isLongRun) this.checksum.add(data, at, at + 1, length);
        summed = start + column;
      }
    }
    this.count = count;
  }
}

/** The zlib stream of a PNG's rows, from pixels that are not premultiplied. */
export function deflatePixels(image: Raster, channels: 3 | 4): Uint8Array {
  return memory.lend(image.data.byteLength, (buffer) => {
    const matcher = new Matcher(image, channels, new Int32Array(buffer));
    for (let row = 0; row < image.height; row++) matcher.addRow(row);
    const stream = encodeTokens(matcher.tokens.subarray(0, matcher.count));
    return concatBytes([ZLIB_HEADER, stream, uint32(matcher.checksum.value)]);
  });
}
