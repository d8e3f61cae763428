// A plot is mostly runs of one colour and repeats of the row above, so repeats are found here a
// pixel at a time. What that saves is mainly the 20 ms or more that loading `node:zlib` takes. Once
// both are warm it is 1 to 1.7 times as quick as zlib's level 3, for files up to a tenth larger.

import type { Raster } from "../raster.ts";
import { Reusable } from "../reusable.ts";
import { Checksum, MOST_PIXELS } from "./adler.ts";
import { concatBytes, uint32 } from "./bytes.ts";
import { copyToken, encodeTokens, FURTHEST_COPY, LONGEST_COPY } from "./huffman.ts";

const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
/** The byte that starts each row of a PNG, and says that its pixels follow as they are. */
const NO_FILTER = 0;
const HASH_BITS = 13;
/** A copy from fewer bytes back than this takes fewer bits than one from the row above. */
const NEAR_DISTANCE = 256;
/** A run of more pixels than this is quicker to checksum in one step. */
const LONG_RUN = 8;
/** Other pixels are checksummed in batches. This leaves room for the copy that overfills one. */
const CHECKSUM_BATCH = MOST_PIXELS / 2;

const memory = new Reusable();

/** Multiplying by 2³² over the golden ratio spreads like colours across the top bits. */
function hashOf(pixel: number): number {
  return Math.imul(pixel, 0x9e3779b1) >>> 32 - HASH_BITS;
}

/** How many pixels from `at`, stopping before `end`, repeat those from `source`. */
function matchLength(pixels: Int32Array, at: number, source: number, end: number): number {
  const back = at - source;
  let i = at;
  while (i < end && pixels[i] === pixels[i - back]) i++;
  return i - at;
}

/** Turns the rows of a PNG into bytes and copies, and checksums them while they are in the cache. */
class Matcher {
  readonly checksum: Checksum;
  readonly #image: Raster;
  readonly #channels: number;
  #tokens: Int32Array;
  #tokenCount = 0;
  /** Where a colour was last seen, by its hash. */
  readonly #lastColumn = new Int32Array(1 << HASH_BITS);
  readonly #lastRow = new Int32Array(1 << HASH_BITS);

  constructor(image: Raster, channels: 3 | 4, buffer: ArrayBuffer) {
    this.#image = image;
    this.#channels = channels;
    this.#tokens = new Int32Array(buffer);
    this.checksum = new Checksum(channels);
  }

  get tokens(): Int32Array {
    return this.#tokens.subarray(0, this.#tokenCount);
  }

  #reserve(count: number): void {
    if (this.#tokenCount + count <= this.#tokens.length) return;
    const larger = new Int32Array(2 * (this.#tokenCount + count));
    larger.set(this.#tokens);
    this.#tokens = larger;
  }

  /**
   * At each pixel, looks for a copy in three places: the pixel before, the last place that had its
   * colour, and the row above. Lengths are in pixels here, and distances in bytes.
   */
  addRow(row: number): void {
    const { width, data: pixels } = this.#image;
    const channels = this.#channels;
    const rowBytes = 1 + width * channels;
    const longest = Math.floor(LONGEST_COPY / channels);
    const canCopyAbove = row > 0 && rowBytes <= FURTHEST_COPY;
    const rowStart = row * width;
    const rowEnd = rowStart + width;
    this.#reserve(rowBytes);

    const { checksum } = this;
    const lastColumn = this.#lastColumn;
    const lastRow = this.#lastRow;
    const tokens = this.#tokens;
    let count = this.#tokenCount;
    tokens[count++] = NO_FILTER;
    checksum.addZeroByte();
    let summedTo = rowStart;

    for (let at = rowStart; at < rowEnd;) {
      const column = at - rowStart;
      const end = Math.min(rowEnd, at + longest);
      const second = Math.min(at + 1, end - 1);
      const pixel = pixels[at];
      const nextPixel = pixels[second];
      let length = 0;
      let distance = channels;

      // The pixel before. Two are compared at once, since in noise a test of one is a coin toss for
      // the processor.
      const isRun = column > 0 && ((pixels[at - 1] ^ pixel) | (pixel ^ nextPixel)) === 0;
      if (isRun) length = matchLength(pixels, at, at - 1, end);

      // The last place with this colour. A copy must stop with that row, where a filter byte comes.
      const hash = hashOf(pixel);
      const seenColumn = lastColumn[hash];
      const seenRow = lastRow[hash];
      const seenAt = seenRow * width + seenColumn;
      const seenDistance = (row - seenRow) * rowBytes + (column - seenColumn) * channels;
      if (!isRun && seenDistance > 0 && seenDistance <= FURTHEST_COPY && pixels[seenAt] === pixel) {
        length = pixels[seenAt + 1] === nextPixel
          ? matchLength(pixels, at, seenAt, Math.min(end, at + width - seenColumn))
          : 1;
        distance = seenDistance;
      }
      lastColumn[hash] = column;
      lastRow[hash] = row;

      // The row above, unless the copy cannot grow. It must be clearly longer to beat a near one.
      if (
        canCopyAbove && at + length < end &&
        ((pixels[at - width] ^ pixel) | (pixels[second - width] ^ nextPixel)) === 0
      ) {
        const lengthAbove = matchLength(pixels, at, at - width, end);
        const isNear = length > 0 && distance < NEAR_DISTANCE;
        if (lengthAbove >= (isNear ? length + 2 : length)) {
          length = lengthAbove;
          distance = rowBytes;
        }
      }

      if (length > 0) {
        tokens[count++] = copyToken(length * channels, distance);
      } else {
        tokens[count++] = pixel >> 16 & 255;
        tokens[count++] = pixel >> 8 & 255;
        tokens[count++] = pixel & 255;
        if (channels === 4) tokens[count++] = pixel >>> 24;
      }

      const after = at + (length || 1);
      if (length > LONG_RUN && distance === channels) {
        if (summedTo < at) checksum.addPixels(pixels, summedTo, at);
        checksum.addRun(pixel, length);
        summedTo = after;
      } else if (after - summedTo > CHECKSUM_BATCH) {
        checksum.addPixels(pixels, summedTo, after);
        summedTo = after;
      }
      at = after;
    }
    checksum.addPixels(pixels, summedTo, rowEnd);
    this.#tokenCount = count;
  }
}

/** The zlib stream of a PNG's rows, from pixels that are not premultiplied. */
export function deflatePixels(image: Raster, channels: 3 | 4): Uint8Array {
  return memory.lend(image.data.byteLength, (buffer) => {
    const matcher = new Matcher(image, channels, buffer);
    for (let row = 0; row < image.height; row++) matcher.addRow(row);
    return concatBytes([ZLIB_HEADER, encodeTokens(matcher.tokens), uint32(matcher.checksum.value)]);
  });
}
