// The one rasteriser of strokes and fills. A shape is a bit for each of several samples in a pixel,
// so that the union of a stroke's segments is an OR and the even-odd rule is an XOR, both exact and
// with no sorting. The bits of each pixel are counted once, when the whole shape is painted.

import type { Argb } from "../../color.ts";
import type { Points } from "../../geometry.ts";
import type { Layer } from "../layer.ts";
import { blend, blendLongRun, blendRun, solidOf, weightOf } from "./blend.ts";

/** A pixel is four samples wide, so a 32-bit word holds one row of samples for eight pixels. */
export const SAMPLES_ACROSS = 4;
/** Edges are followed in whole numbers, with this many bits for the fraction of a sample. */
const FRACTION_BITS = 12;
const FIXED_PIXEL = SAMPLES_ACROSS << FRACTION_BITS;
/** A tile is one word wide, and as high. */
const TILE_PIXELS = 8;
const TILE_BITS = 3;
/** One number of flags, a bit to a word, stands for 256 pixels. */
const FLAGS_BITS = TILE_BITS + 5;
/** A tile's state counts the shapes that touch it. It is checked for being full at this many. */
const CHECKED_AT = 12;
const FULL = 255;

/**
 * Where in its quarter of a pixel each row is sampled. Staggering them gives an upright edge as many
 * shades as there are samples.
 */
function staggers(rowBits: number): Int32Array {
  return new Int32Array(1 << rowBits).map((_, row) => {
    let reversed = 0;
    for (let bit = 0; bit < rowBits; bit++) reversed = reversed << 1 | row >> bit & 1;
    return (reversed + 0.5) * (1 << FRACTION_BITS - rowBits);
  });
}

/** The samples that one shape covers. It is empty again after each `paint`. */
export class Coverage {
  readonly width: number;
  readonly height: number;
  readonly rowsPerPixel: number;
  readonly #rowBits: number;
  /** Column after column of words, since steep edges are the costly ones. */
  readonly #words: Int32Array;
  readonly #wordsPerColumn: number;
  /** For each row of pixels, a bit for each column of words that has been written to. */
  readonly #touched: Int32Array;
  readonly #flagsPerRow: number;
  readonly #tiles: Uint8Array;
  readonly #tilesPerRow: number;
  readonly #staggers: Int32Array;
  /** Clears the low bits of a sample's column, if edges are to fall between pixels. */
  readonly #columnMask: number;
  /** For each row of samples, where the convex polygon in hand starts, and then where it ends. */
  readonly #sides: Int32Array;
  #layer!: Layer;
  /** The pixels that may be covered, ends excluded. */
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;
  /** Whether it holds the edges of rings, not the inside of convex polygons. */
  #holdsEdges = false;
  #isWatched = false;

  /** @param rowBits A pixel has 2 to this power rows of samples. With 0, nothing is antialiased. */
  constructor(width: number, height: number, rowBits: number) {
    this.width = width;
    this.height = height;
    this.rowsPerPixel = 1 << rowBits;
    this.#rowBits = rowBits;
    this.#tilesPerRow = (width >> TILE_BITS) + 1;
    this.#tiles = new Uint8Array(this.#tilesPerRow * ((height >> TILE_BITS) + 1));
    this.#flagsPerRow = (width >> FLAGS_BITS) + 1;
    this.#touched = new Int32Array(this.#flagsPerRow * height);
    // The padding keeps neighbouring columns from competing for the same lines of the cache.
    this.#wordsPerColumn = (height << rowBits | 31) + 17;
    this.#words = new Int32Array(this.#tilesPerRow * this.#wordsPerColumn);
    this.#sides = new Int32Array(2 * this.#wordsPerColumn);
    this.#staggers = rowBits > 0 ? staggers(rowBits) : Int32Array.of(FIXED_PIXEL / 2);
    this.#columnMask = rowBits > 0 ? -1 : -SAMPLES_ACROSS;
  }

  /**
   * Starts a shape on a layer that is no larger than this.
   *
   * @param isWatched Whether `reserve` is to look for what is covered already, which pays only if
   * the shape goes over the same ground many times.
   */
  begin(layer: Layer, isWatched = false): void {
    this.#isWatched = isWatched;
    this.#layer = layer;
    this.#left = layer.right;
    this.#top = layer.bottom;
    this.#right = layer.left;
    this.#bottom = layer.top;
    this.#holdsEdges = false;
  }

  #include(left: number, top: number, right: number, bottom: number): void {
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
  }

  /**
   * Announces a convex polygon within these pixels, ends excluded. Returns false if it need not be
   * added, because they are out of sight or covered already, as most of a scribble is.
   */
  reserve(left: number, top: number, right: number, bottom: number): boolean {
    const layer = this.#layer;
    if (left < layer.left) left = layer.left;
    if (top < layer.top) top = layer.top;
    if (right > layer.right) right = layer.right;
    if (bottom > layer.bottom) bottom = layer.bottom;
    if (left >= right || top >= bottom) return false;
    this.#include(left, top, right, bottom);
    if (!this.#isWatched) return true;
    const tiles = this.#tiles;
    let shows = false;
    for (let row = top >> TILE_BITS; row <= bottom - 1 >> TILE_BITS; row++) {
      for (let column = left >> TILE_BITS; column <= right - 1 >> TILE_BITS; column++) {
        const tile = row * this.#tilesPerRow + column;
        if (tiles[tile] === FULL) continue;
        shows = true;
        if (++tiles[tile] === CHECKED_AT) tiles[tile] = this.#isFull(column, row) ? FULL : 0;
      }
    }
    return shows;
  }

  #isFull(column: number, row: number): boolean {
    const rows = TILE_PIXELS << this.#rowBits;
    const first = column * this.#wordsPerColumn + row * rows;
    for (let at = first; at < first + rows; at++) if (this.#words[at] !== -1) return false;
    return true;
  }

  /** Whether these samples are all covered already, ends excluded. They may be out of sight. */
  covers(left: number, top: number, right: number, bottom: number): boolean {
    if (left < 0 || top < 0 || right > SAMPLES_ACROSS * this.width) return false;
    if (bottom > this.height << this.#rowBits) return false;
    const words = this.#words;
    const last = right - 1;
    for (let column = left >> 5, bits = -1 << left; column <= last >> 5; column++, bits = -1) {
      if (column === last >> 5) bits &= ~(-2 << last);
      const firstWord = Math.imul(column, this.#wordsPerColumn);
      let inAll = bits;
      for (let row = top; row < bottom; row++) inAll &= words[firstWord + row | 0];
      if (inAll !== bits) return false;
    }
    return true;
  }

  /** Adds a reserved convex polygon. Its corners are in the layer's pixels, anticlockwise. */
  addConvex(corners: Float64Array, length: number): void {
    const rowsPerPixel = this.rowsPerPixel;
    const firstRow = this.#layer.top << this.#rowBits;
    const endRow = this.#layer.bottom << this.#rowBits;
    const sides = this.#sides;
    let top = endRow;
    let bottom = firstRow;
    let fromX = corners[length - 2] * FIXED_PIXEL;
    let fromY = corners[length - 1] * rowsPerPixel;
    let fromRow = fromY + 0.5 | 0;
    for (let at = 0; at < length; at += 2) {
      const toX = corners[at] * FIXED_PIXEL;
      const toY = corners[at + 1] * rowsPerPixel;
      const toRow = toY + 0.5 | 0;
      // Which way an edge runs is a coin toss for the processor, so this takes no branch on it.
      const rises = toRow - fromRow >> 31;
      const upperRow = fromRow + (toRow - fromRow & rises) | 0;
      const start = Math.max(firstRow, upperRow);
      const end = Math.min(endRow, fromRow + toRow - upperRow | 0);
      if (start < end) {
        const slope = (toX - fromX) / (toY - fromY);
        const step = slope | 0;
        let x = fromX + (start + 0.5 - fromY) * slope | 0;
        for (let slot = 2 * start - rises | 0, stop = end << 1; slot < stop; slot = slot + 2 | 0) {
          sides[slot] = x;
          x = x + step | 0;
        }
        top = top + (start - top & start - top >> 31) | 0;
        bottom = bottom - (bottom - end & bottom - end >> 31) | 0;
      }
      fromX = toX;
      fromY = toY;
      fromRow = toRow;
    }
    this.#addSpans(top, bottom);
  }

  /** Sets the bits between the two sides, in the rows from `top` up to `bottom`. */
  #addSpans(top: number, bottom: number): void {
    const words = this.#words;
    const sides = this.#sides;
    const staggers = this.#staggers;
    const touched = this.#touched;
    const flagsPerRow = this.#flagsPerRow;
    const rowBits = this.#rowBits;
    const lastStagger = this.rowsPerPixel - 1 | 0;
    const wordsPerColumn = this.#wordsPerColumn | 0;
    const least = this.#layer.left * SAMPLES_ACROSS | 0;
    const most = this.#layer.right * SAMPLES_ACROSS | 0;
    for (let row = top; row < bottom; row++) {
      const stagger = staggers[row & lastStagger];
      const first = Math.max(least, sides[row << 1] + stagger >> FRACTION_BITS);
      const last = Math.min(most, sides[row << 1 | 1] + stagger >> FRACTION_BITS) - 1 | 0;
      if (first > last) continue;
      const firstFlags = Math.imul(row >> rowBits, flagsPerRow);
      let column = first >> 5;
      // A shift counts only its five lowest bits, which are the place within the word.
      let bits = -1 << first;
      for (; column < last >> 5; column++) {
        words[Math.imul(column, wordsPerColumn) + row | 0] |= bits;
        touched[firstFlags + (column >> 5) | 0] |= 1 << column;
        bits = -1;
      }
      words[Math.imul(column, wordsPerColumn) + row | 0] |= bits & ~(-2 << last);
      touched[firstFlags + (column >> 5) | 0] |= 1 << column;
    }
  }

  /**
   * Adds the ring whose page coordinates lie from `start` up to `end`. The shape is what is inside
   * an odd number of rings. It cannot also have convex polygons.
   */
  addRing(points: Points, start: number, end: number): void {
    const { density, originX, originY, left, top, right, bottom } = this.#layer;
    const rowsPerPixel = this.rowsPerPixel;
    const words = this.#words;
    const wordsPerColumn = this.#wordsPerColumn;
    const staggers = this.#staggers;
    const columnMask = this.#columnMask;
    const touched = this.#touched;
    const flagsPerRow = this.#flagsPerRow;
    const rowBits = this.#rowBits;
    const least = left * SAMPLES_ACROSS;
    const most = right * SAMPLES_ACROSS;
    const firstRow = top << this.#rowBits;
    const endRow = bottom << this.#rowBits;
    let leftmost = most;
    let rightmost = least;
    let highest = endRow;
    let lowest = firstRow;
    let fromX = (points[end - 2] * density - originX) * FIXED_PIXEL;
    let fromY = (points[end - 1] * density - originY) * rowsPerPixel;
    let fromRow = fromY + 0.5 | 0;
    for (let at = start; at < end; at += 2) {
      const toX = (points[at] * density - originX) * FIXED_PIXEL;
      const toY = (points[at + 1] * density - originY) * rowsPerPixel;
      const toRow = toY + 0.5 | 0;
      const startRow = Math.max(firstRow, Math.min(fromRow, toRow));
      const stopRow = Math.min(endRow, Math.max(fromRow, toRow));
      if (startRow < stopRow) {
        const slope = (toX - fromX) / (toY - fromY);
        let x = fromX + (startRow + 0.5 - fromY) * slope;
        for (let row = startRow; row < stopRow; row++, x += slope) {
          const sample = (x | 0) + staggers[row & rowsPerPixel - 1] >> FRACTION_BITS & columnMask;
          const column = Math.min(most, Math.max(least, sample));
          // Flips the rest of this word. `#fillBetweenEdges` carries that on to the right.
          words[Math.imul(column >> 5, wordsPerColumn) + row | 0] ^= -1 << column;
          touched[Math.imul(row >> rowBits, flagsPerRow) + (column >> 10) | 0] |= 1 <<
            (column >> 5);
        }
        highest = Math.min(highest, startRow);
        lowest = Math.max(lowest, stopRow);
      }
      leftmost = Math.min(leftmost, toX >> FRACTION_BITS);
      rightmost = Math.max(rightmost, toX >> FRACTION_BITS);
      fromX = toX;
      fromY = toY;
      fromRow = toRow;
    }
    this.#holdsEdges = true;
    // One sample of leeway on the left for rounding, and a pixel on the right for staggering.
    this.#include(
      Math.min(right, Math.max(left, leftmost - 1 >> 2)),
      highest >> this.#rowBits,
      Math.min(right, Math.max(left, (rightmost >> 2) + 1)),
      lowest + rowsPerPixel - 1 >> this.#rowBits,
    );
  }

  /** Lays a colour over the layer wherever the shape covers it. */
  paint(color: Argb): void {
    const solid = solidOf(color);
    const weight = weightOf(color);
    for (let row = this.#top; row < this.#bottom; row++) this.#paintRow(row, solid, weight);
    if (this.#isWatched) this.#tiles.fill(0);
  }

  /** Visits only the words that were touched. Between two of them nothing changes along a row. */
  #paintRow(row: number, solid: number, weight: number): void {
    const { data, width } = this.#layer.raster;
    const touched = this.#touched;
    const firstFlags = Math.imul(row, this.#flagsPerRow);
    const rowStart = Math.imul(row, width);
    /** A bit for each row of samples that is inside the rings, where the last word ended. */
    let inside = 0;
    let runStart = 0;
    for (let group = this.#left >> FLAGS_BITS; group <= this.#right >> FLAGS_BITS; group++) {
      let flags = touched[firstFlags + group | 0];
      touched[firstFlags + group | 0] = 0;
      for (; flags !== 0; flags &= flags - 1) {
        const column = group << 5 | lowestBit(flags);
        const firstWord = Math.imul(column, this.#wordsPerColumn) + (row << this.#rowBits) | 0;
        const firstPixel = rowStart + (column << TILE_BITS) | 0;
        if (inside !== 0 && runStart < firstPixel) {
          const share = Math.imul(countBits(inside), weight) >> this.#rowBits;
          blendLongRun(data, runStart, firstPixel, solid, share);
        }
        if (this.#holdsEdges) inside = this.#fillBetweenEdges(firstWord, inside);
        this.#paintWords(firstWord, data, firstPixel, solid, weight);
        runStart = firstPixel + TILE_PIXELS | 0;
      }
    }
  }

  /** Flips the rows that come in inside the rings, and returns those that go out inside them. */
  #fillBetweenEdges(firstWord: number, inside: number): number {
    const words = this.#words;
    let stillInside = 0;
    for (let row = 0; row < this.rowsPerPixel; row++) {
      const word = words[firstWord + row | 0] ^= -(inside >> row & 1);
      stillInside |= word >>> 31 << row;
    }
    return stillInside;
  }

  /** Paints eight pixels from their words, and clears those. */
  #paintWords(
    firstWord: number,
    data: Int32Array,
    firstPixel: number,
    solid: number,
    weight: number,
  ): void {
    const words = this.#words;
    const rowBits = this.#rowBits;
    let inAny = 0;
    let inAll = -1;
    // The bytes of these count the samples of the even pixels and of the odd ones.
    let even = 0;
    let odd = 0;
    for (let at = firstWord, end = firstWord + this.rowsPerPixel | 0; at < end; at++) {
      const word = words[at];
      words[at] = 0;
      inAny |= word;
      inAll &= word;
      const inFours = countInFours(word);
      even = even + (inFours & 0x0f0f0f0f) | 0;
      odd = odd + (inFours >>> 4 & 0x0f0f0f0f) | 0;
    }
    if (inAny === 0) return;
    if (inAll === -1) {
      return blendRun(data, firstPixel, firstPixel + TILE_PIXELS | 0, solid, weight);
    }
    const lastPixel = 31 - Math.clz32(inAny) >> 2;
    for (let pixel = lowestBit(inAny) >> 2; pixel <= lastPixel; pixel++) {
      const counts = even ^ (even ^ odd) & -(pixel & 1);
      const samples = counts >>> (pixel >> 1 << 3) & 255;
      const share = Math.imul(samples, weight) + (2 << rowBits) >> rowBits + 2;
      const at = firstPixel + pixel | 0;
      data[at] = blend(data[at], solid, share);
    }
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** In each group of four bits, how many of them are set. */
function countInFours(word: number): number {
  const inPairs = word - (word >>> 1 & 0x55555555) | 0;
  return (inPairs & 0x33333333) + (inPairs >>> 2 & 0x33333333) | 0;
}

/** Of a number below 65,536. */
function countBits(bits: number): number {
  const inFours = countInFours(bits);
  return (inFours & 15) + (inFours >> 4 & 15) + (inFours >> 8 & 15) + (inFours >> 12);
}
