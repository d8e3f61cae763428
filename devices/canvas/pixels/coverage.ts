// The one rasteriser of strokes and fills. A shape is a bit for each of several samples in a pixel,
// so that the union of a stroke's segments is an OR and the even-odd rule is an XOR, both exact and
// with no sorting. The bits of each pixel are counted once, when the whole shape is painted.

import type { Argb } from "../../color.ts";
import type { Points } from "../../geometry.ts";
import type { Layer } from "../layer.ts";
import { blend, blendRun, solidOf, weightOf } from "./blend.ts";

/** A pixel is four samples wide, so a 32-bit word holds one row of samples for eight pixels. */
const SAMPLES_ACROSS = 4;
/** Edges are followed in whole numbers, with this many bits for the fraction of a sample. */
const FRACTION_BITS = 12;
const FIXED_PIXEL = SAMPLES_ACROSS << FRACTION_BITS;
/** A tile is one word wide, and as high. */
const TILE_PIXELS = 8;
const TILE_BITS = 3;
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

  /** @param rowBits A pixel has 2 to this power rows of samples. With 0, nothing is antialiased. */
  constructor(width: number, height: number, rowBits: number) {
    this.width = width;
    this.height = height;
    this.rowsPerPixel = 1 << rowBits;
    this.#rowBits = rowBits;
    this.#tilesPerRow = (width >> TILE_BITS) + 1;
    this.#tiles = new Uint8Array(this.#tilesPerRow * ((height >> TILE_BITS) + 1));
    // The padding keeps neighbouring columns from competing for the same lines of the cache.
    this.#wordsPerColumn = (height << rowBits | 31) + 17;
    this.#words = new Int32Array(this.#tilesPerRow * this.#wordsPerColumn);
    this.#sides = new Int32Array(2 * this.#wordsPerColumn);
    this.#staggers = rowBits > 0 ? staggers(rowBits) : Int32Array.of(FIXED_PIXEL / 2);
    this.#columnMask = rowBits > 0 ? -1 : -SAMPLES_ACROSS;
  }

  /** Starts a shape on a layer that is no larger than this. */
  begin(layer: Layer): void {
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
    const tiles = this.#tiles;
    let shows = false;
    for (let row = top >> TILE_BITS; row <= bottom - 1 >> TILE_BITS; row++) {
      for (let column = left >> TILE_BITS; column <= right - 1 >> TILE_BITS; column++) {
        const tile = row * this.#tilesPerRow + column;
        if (tiles[tile] === FULL) continue;
        shows = true;
        if (++tiles[tile] === CHECKED_AT) tiles[tile] = this.#isFull(column, row) ? FULL : 1;
      }
    }
    if (shows) this.#include(left, top, right, bottom);
    return shows;
  }

  #isFull(column: number, row: number): boolean {
    const rows = TILE_PIXELS << this.#rowBits;
    const first = column * this.#wordsPerColumn + row * rows;
    for (let at = first; at < first + rows; at++) if (this.#words[at] !== -1) return false;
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
    const lastStagger = this.rowsPerPixel - 1 | 0;
    const wordsPerColumn = this.#wordsPerColumn | 0;
    const least = this.#layer.left * SAMPLES_ACROSS | 0;
    const most = this.#layer.right * SAMPLES_ACROSS | 0;
    for (let row = top; row < bottom; row++) {
      const stagger = staggers[row & lastStagger];
      const first = Math.max(least, sides[row << 1] + stagger >> FRACTION_BITS);
      const last = Math.min(most, sides[row << 1 | 1] + stagger >> FRACTION_BITS) - 1 | 0;
      if (first > last) continue;
      let at = Math.imul(first >> 5, wordsPerColumn) + row | 0;
      // A shift counts only its five lowest bits, which are the place within the word.
      let bits = -1 << first;
      for (let more = (last >> 5) - (first >> 5); more > 0; more--) {
        words[at] |= bits;
        at = at + wordsPerColumn | 0;
        bits = -1;
      }
      words[at] |= bits & ~(-2 << last);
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
      Math.min(right, Math.max(left, (rightmost >> 2) + 1)) + 1,
      lowest + rowsPerPixel - 1 >> this.#rowBits,
    );
  }

  /** A word whose last bit is set is inside at its right end, which flips all of the next. */
  #fillBetweenEdges(column: number, top: number, bottom: number): void {
    const words = this.#words;
    const next = this.#wordsPerColumn;
    const end = column * next + (bottom << this.#rowBits);
    for (let at = column * next + (top << this.#rowBits); at < end; at++) {
      words[at + next] ^= words[at] >> 31;
    }
  }

  /** Lays a colour over the layer wherever the shape covers it. */
  paint(color: Argb): void {
    const solid = solidOf(color);
    const weight = weightOf(color);
    const firstColumn = this.#left >> TILE_BITS;
    const lastColumn = this.#right - 1 >> TILE_BITS;
    const tiles = this.#tiles;
    for (let top = this.#top; top < this.#bottom;) {
      const tileRow = top >> TILE_BITS;
      const bottom = Math.min(this.#bottom, tileRow + 1 << TILE_BITS);
      const firstTile = tileRow * this.#tilesPerRow;
      for (let column = firstColumn; column <= lastColumn; column++) {
        if (!this.#holdsEdges) {
          if (tiles[firstTile + column] === 0) continue;
          tiles[firstTile + column] = 0;
        } else if (column < lastColumn) this.#fillBetweenEdges(column, top, bottom);
        this.#paintColumn(column, top, bottom, solid, weight);
      }
      top = bottom;
    }
  }

  /** Paints and clears some rows of pixels in one column of words. */
  #paintColumn(column: number, top: number, bottom: number, solid: number, weight: number): void {
    const { data, width } = this.#layer.raster;
    const words = this.#words;
    const rowBits = this.#rowBits;
    const rowsPerPixel = this.rowsPerPixel;
    let at = column * this.#wordsPerColumn + (top << rowBits) | 0;
    for (let row = top; row < bottom; row++) {
      const end = at + rowsPerPixel | 0;
      let inAny = 0;
      let inAll = -1;
      for (let k = at; k < end; k++) {
        inAny |= words[k];
        inAll &= words[k];
      }
      const firstPixel = Math.imul(row, width) + (column << TILE_BITS) | 0;
      if (inAll === -1) {
        for (let k = at; k < end; k++) words[k] = 0;
        blendRun(data, firstPixel, firstPixel + TILE_PIXELS, solid, weight);
      } else if (inAny !== 0) {
        // The bytes of these count the samples of the even pixels and of the odd ones.
        let even = 0;
        let odd = 0;
        for (let k = at; k < end; k++) {
          const inPairs = words[k] - (words[k] >>> 1 & 0x55555555) | 0;
          const inFours = (inPairs & 0x33333333) + (inPairs >>> 2 & 0x33333333) | 0;
          even = even + (inFours & 0x0f0f0f0f) | 0;
          odd = odd + (inFours >>> 4 & 0x0f0f0f0f) | 0;
          words[k] = 0;
        }
        const lastPixel = 31 - Math.clz32(inAny) >> 2;
        for (let pixel = 31 - Math.clz32(inAny & -inAny) >> 2; pixel <= lastPixel; pixel++) {
          const samples = (pixel & 1 ? odd : even) >>> (pixel >> 1 << 3) & 255;
          const share = Math.imul(samples, weight) + (2 << rowBits) >> rowBits + 2;
          const place = firstPixel + pixel | 0;
          data[place] = blend(data[place], solid, share);
        }
      }
      at = end;
    }
  }
}
