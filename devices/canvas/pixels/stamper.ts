import type { Argb } from "../../color.ts";
import { Reusable } from "../../reusable.ts";
import type { Layer } from "../layer.ts";
import { markersInto } from "../markers.ts";
import { entryAt } from "../polygons.ts";
import type { MarkersMark } from "../surface.ts";
import { paintCrowd } from "./crowd.ts";
import { type MaskSet, phaseOf, STEP_BITS, STEPS } from "./mask.ts";
import { paintStamps, STAMP } from "./stamps.ts";

/** Draws a marker that is too large to stamp. */
type FillMarker = (x: number, y: number, size: number, color: Argb) => void;

/** A marker wider than this many pixels is quicker to fill than to stamp. */
const LARGEST_STAMP = 100;
/** Markers are painted once this many have gathered, so that memory does not grow with the data. */
const MOST_GATHERED = 1 << 20;
/** Markers whose masks would cover the layer this many times are a crowd. */
const CROWD_DEPTH = 3;

const memory = new Reusable();

/** Gathers markers as stamps, and paints them in bulk. */
class Stamper {
  readonly #layer: Layer;
  readonly #masks: MaskSet;
  readonly #fill: FillMarker;
  readonly #records: Int32Array;
  /** Where the gathered records end. */
  #end = 0;
  /** The sum of the areas of their masks, and the largest radius, in pixels. */
  #area = 0;
  #largestRadius = 0;

  constructor(layer: Layer, masks: MaskSet, records: Int32Array, fill: FillMarker) {
    this.#layer = layer;
    this.#masks = masks;
    this.#records = records;
    this.#fill = fill;
  }

  add(
    pairs: Float64Array,
    count: number,
    sizes: number | Float64Array,
    colors: Argb | Uint32Array,
  ): void {
    for (let next = 0; next < count;) {
      if (this.#end === this.#records.length) this.paint();
      const room = (this.#records.length - this.#end) / STAMP.length;
      const end = Math.min(count, next + room);
      next = this.#gather(pairs, next, end, sizes, colors);
      if (next === end) continue;
      this.paint();
      this.#fill(pairs[2 * next], pairs[2 * next + 1], entryAt(sizes, next), entryAt(colors, next));
      next++;
    }
  }

  /**
   * Takes the markers from `first` up to `end`, for all of which there is room. Stops at one that
   * is too large to stamp, and returns where it stopped.
   */
  #gather(
    pairs: Float64Array,
    first: number,
    end: number,
    sizes: number | Float64Array,
    colors: Argb | Uint32Array,
  ): number {
    const { density, originX, originY, left, top, right, bottom } = this.#layer;
    const records = this.#records;
    let at = this.#end;
    let area = this.#area;
    let largestRadius = this.#largestRadius;
    let lastSize = 1;
    let sized = this.#masks.ofSize(lastSize);
    let k = first;
    for (; k < end; k++) {
      const size = (typeof sizes === "number" ? sizes : sizes[k]) * density;
      if (!(size > 0)) continue;
      if (size > LARGEST_STAMP) break;
      if (size !== lastSize) sized = this.#masks.ofSize(lastSize = size);
      const { radius, ids } = sized;
      const x = pairs[2 * k] * density - originX;
      const y = pairs[2 * k + 1] * density - originY;
      const color = entryAt(colors, k) | 0;
      const isNear = x >= left - radius && x < right + radius && y >= top - radius &&
        y < bottom + radius;
      if (!isNear || color >>> 24 === 0) continue;
      const stepX = Math.floor(x * STEPS) | 0;
      const stepY = Math.floor(y * STEPS) | 0;
      const phase = phaseOf(stepX, stepY);
      records[at + STAMP.column] = stepX >> STEP_BITS;
      records[at + STAMP.row] = stepY >> STEP_BITS;
      records[at + STAMP.mask] = ids[phase] < 0 ? this.#masks.create(sized, phase) : ids[phase];
      records[at + STAMP.color] = color;
      at += STAMP.length;
      area += (2 * radius + 1) * (2 * radius + 1);
      if (radius > largestRadius) largestRadius = radius;
    }
    this.#end = at;
    this.#area = area;
    this.#largestRadius = largestRadius;
    return k;
  }

  /** Paints the markers that have gathered. */
  paint(): void {
    if (this.#end === 0) return;
    const layer = this.#layer;
    const stamps = { records: this.#records.subarray(0, this.#end), masks: this.#masks.masks };
    const layerArea = (layer.right - layer.left) * (layer.bottom - layer.top);
    if (this.#area > CROWD_DEPTH * layerArea) paintCrowd(stamps, layer, this.#largestRadius);
    else paintStamps(stamps, layer);
    this.#end = 0;
    this.#area = 0;
    this.#largestRadius = 0;
  }
}

/** Blends copies of a marker straight into pixels, in order. */
export function stampMarkers(
  mark: MarkersMark,
  layer: Layer,
  masks: MaskSet,
  fill: FillMarker,
): void {
  const length = STAMP.length * Math.min(Math.ceil(mark.count), MOST_GATHERED);
  memory.lend(4 * length, (buffer) => {
    const stamper = new Stamper(layer, masks, new Int32Array(buffer, 0, length), fill);
    mark.each(
      markersInto((pairs, count, sizes, colors) => stamper.add(pairs, count, sizes, colors)),
    );
    stamper.paint();
  });
}
