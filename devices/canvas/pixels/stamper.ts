import { type Argb, over, premultiply, scaleChannels } from "../../color.ts";
import type { Layer } from "../layer.ts";
import { extentOf, type MarkerShape } from "../markers.ts";
import { entryAt } from "../polygons.ts";
import { paintRun } from "./coverage.ts";
import { createMask, type Mask } from "./mask.ts";

/** Markers are placed and sized to a quarter of a pixel. */
const STEPS = 4;
/** Above this many pixels across, half a pixel is fine enough, which needs an eighth of the masks. */
const LARGE = 16;
/** A marker wider than this many pixels is quicker to fill than to stamp. */
const LARGEST_STAMP = 80;
const TILE_BITS = 3;
/** A tile's state counts the markers that land in it. It is checked for being settled at this many. */
const CHECKED_AT = 6;
const SETTLED = 255;
/** Fewer markers than this are not worth watching for buried ones. */
const CROWD = 2000;

/** The masks of one shape for rasters of one width, by size and place within a pixel. */
export type MaskCache = (Mask | undefined)[][];

/** Blends copies of one marker straight into pixels. */
export class Stamper {
  readonly #layer: Layer;
  readonly #shape: MarkerShape;
  readonly #extent: number;
  readonly #masks: MaskCache;
  readonly #fill: (x: number, y: number, size: number, color: Argb) => void;
  /** Only while every marker has been like the first can one be buried unseen. */
  #tiles: Uint8Array | undefined;
  #firstColor = NaN;
  #firstSize = NaN;

  /**
   * @param count About how many markers will come.
   * @param fill Draws a marker that is too large to stamp.
   */
  constructor(
    layer: Layer,
    shape: MarkerShape,
    count: number,
    masks: MaskCache,
    fill: (x: number, y: number, size: number, color: Argb) => void,
  ) {
    this.#layer = layer;
    this.#shape = shape;
    this.#extent = extentOf(shape);
    this.#masks = masks;
    this.#fill = fill;
    const { width, height } = layer.raster;
    if (count < CROWD) return;
    this.#tiles = new Uint8Array(((width >> TILE_BITS) + 1) * ((height >> TILE_BITS) + 1));
  }

  /** Stamps a marker at each of the first `count` x, y pairs. */
  stamp(
    pairs: Float64Array,
    count: number,
    sizes: number | Float64Array,
    colors: Argb | Uint32Array,
  ): void {
    const { raster: { data, width }, density, originX, originY, left, top, right, bottom } =
      this.#layer;
    let size = NaN;
    let color = NaN;
    let ink = 0;
    let margin = 0;
    let steps = 0;
    let masks: MaskCache[number] | undefined;
    for (let k = 0; k < count; k++) {
      if (entryAt(sizes, k) !== size || entryAt(colors, k) !== color) {
        size = entryAt(sizes, k);
        color = entryAt(colors, k);
        if (!(size > 0) || color >>> 24 === 0) {
          size = NaN;
          continue;
        }
        this.#noteLook(size, color);
        ink = premultiply(color);
        margin = this.#extent * size * density + 1;
        steps = stepsOf(size * density);
        masks = size * density <= LARGEST_STAMP ? this.#masks[steps] ??= [] : undefined;
      }
      const x = pairs[2 * k] * density - originX;
      const y = pairs[2 * k + 1] * density - originY;
      if (!(x > left - margin && x < right + margin && y > top - margin && y < bottom + margin)) {
        continue;
      }
      if (!masks) {
        this.#fill(pairs[2 * k], pairs[2 * k + 1], size, color);
        continue;
      }
      const fineX = Math.floor(x * STEPS) | 0;
      const fineY = Math.floor(y * STEPS) | 0;
      const column = fineX >> 2;
      const row = fineY >> 2;
      const phase = ((fineY & 3) * STEPS + (fineX & 3)) & (steps > LARGE * STEPS ? 0b1010 : 0b1111);
      const mask = masks[phase] ??= this.#createMask(steps, phase);
      const { radius } = mask;
      const isWhole = column - radius >= left && column + radius < right && row - radius >= top &&
        row + radius < bottom;
      if (!isWhole) this.#stampAtEdge(column, row, mask, ink);
      else if (!this.#isBuried(column, row, radius, ink)) {
        blendMask(data, row * width + column | 0, mask, ink);
      }
    }
  }

  #noteLook(size: number, color: Argb): void {
    if (Number.isNaN(this.#firstSize)) {
      this.#firstSize = size;
      this.#firstColor = color;
    } else if (size !== this.#firstSize || color !== this.#firstColor) this.#tiles = undefined;
  }

  #createMask(steps: number, phase: number): Mask {
    // Each phase stands for a range of places, and is drawn at the middle of it.
    const middle = steps > LARGE * STEPS ? 1 : 0.5;
    const x = (phase % STEPS + middle) / STEPS;
    const y = (Math.floor(phase / STEPS) + middle) / STEPS;
    return createMask(this.#shape, steps / STEPS, x, y, this.#layer.raster.width);
  }

  /** Whether a marker lands where more of its ink changes nothing, as in a dense cloud. */
  #isBuried(column: number, row: number, radius: number, ink: number): boolean {
    const tiles = this.#tiles;
    if (!tiles) return false;
    const tile = (row >> TILE_BITS) * ((this.#layer.raster.width >> TILE_BITS) + 1) +
      (column >> TILE_BITS);
    if (tiles[tile] === SETTLED) return true;
    if (++tiles[tile] < CHECKED_AT) return false;
    const left = (column >> TILE_BITS << TILE_BITS) - radius;
    const top = (row >> TILE_BITS << TILE_BITS) - radius;
    tiles[tile] = this.#isSettled(left, top, (1 << TILE_BITS) + 2 * radius, ink) ? SETTLED : 0;
    return false;
  }

  /** Whether the ink would leave every pixel of a square as it is. */
  #isSettled(left: number, top: number, side: number, ink: number): boolean {
    const layer = this.#layer;
    const { data, width } = layer.raster;
    const firstColumn = Math.max(layer.left, left);
    const endColumn = Math.min(layer.right, left + side);
    let settled = ink >>> 24 === 255 ? ink : data[(top + (side >> 1)) * width + firstColumn];
    if (over(ink, settled) !== settled) return false;
    for (let row = Math.max(layer.top, top); row < Math.min(layer.bottom, top + side); row++) {
      for (let at = row * width + firstColumn; at < row * width + endColumn; at++) {
        if (data[at] === settled) continue;
        settled = data[at];
        if (over(ink, settled) !== settled) return false;
      }
    }
    return true;
  }

  #stampAtEdge(column: number, row: number, { radius, shares }: Mask, ink: number): void {
    const { raster: { data, width }, left, top, right, bottom } = this.#layer;
    const side = 2 * radius + 1;
    for (let y = Math.max(top, row - radius); y < Math.min(bottom, row + radius + 1); y++) {
      for (let x = Math.max(left, column - radius); x < Math.min(right, column + radius + 1); x++) {
        const share = shares[(y - row + radius) * side + x - column + radius];
        if (share > 0) data[y * width + x] = over(scaleChannels(ink, share), data[y * width + x]);
      }
    }
  }
}

/** A marker's width in steps, from its width in pixels. */
function stepsOf(pixels: number): number {
  if (pixels > LARGE) return 2 * Math.round(Math.min(pixels, LARGEST_STAMP) * STEPS / 2) | 0;
  return Math.max(1, Math.round(pixels * STEPS)) | 0;
}

function blendMask(data: Int32Array, centre: number, { runs, fringe }: Mask, ink: number): void {
  for (let k = 0; k < runs.length; k += 2) {
    paintRun(data, centre + runs[k], centre + runs[k + 1], ink);
  }
  for (let k = 0; k < fringe.length; k += 2) {
    const at = centre + fringe[k] | 0;
    data[at] = over(scaleChannels(ink, fringe[k + 1]), data[at]);
  }
}
