import type { Argb } from "../../color.ts";
import type { Layer } from "../layer.ts";
import { withRoom } from "../polylines.ts";
import { blendRun, solidOf, weightOf, WHOLE } from "./blend.ts";

/** From this many rows on, following a polygon's edges is quicker than crossing it row by row. */
const TALL = 3;

/**
 * Pixels that each belong wholly to the polygon that holds their centre, so that polygons which
 * share an edge share no pixel and miss none. Coordinates are on the page, and may be anything.
 */
export class Samples {
  readonly #data: Int32Array;
  readonly #width: number;
  readonly #height: number;
  readonly #density: number;
  readonly #originX: number;
  readonly #originY: number;
  /** The polygon in hand, in pixels, with its first corner again at the end. */
  #corners: Float64Array = new Float64Array(10);
  #length = 0;
  #firstRow = 0;
  #endRow = 0;
  #crossings: Float64Array = new Float64Array(10);
  /** For each row, where the polygon's falling and rising sides cross it. */
  readonly #columnsDown: Int32Array;
  readonly #columnsUp: Int32Array;

  constructor(layer: Pick<Layer, "raster" | "density" | "originX" | "originY">) {
    this.#data = layer.raster.data;
    this.#width = layer.raster.width;
    this.#height = layer.raster.height;
    this.#density = layer.density;
    this.#originX = layer.originX;
    this.#originY = layer.originY;
    this.#columnsDown = new Int32Array(this.#height);
    this.#columnsUp = new Int32Array(this.#height);
  }

  /** Takes up a polygon, and finds its rows. With a NaN or an infinity it has none. */
  #take(points: Float64Array, start: number, end: number): void {
    const length = this.#length = end - start;
    if (length + 2 > this.#corners.length) {
      this.#corners = withRoom(this.#corners, length + 2);
      this.#crossings = withRoom(this.#crossings, length + 2);
    }
    const corners = this.#corners;
    let top = Infinity;
    let bottom = -Infinity;
    let sum = 0;
    for (let at = 0; at < length; at += 2) {
      const x = corners[at] = points[start + at] * this.#density - this.#originX;
      const y = corners[at + 1] = points[start + at + 1] * this.#density - this.#originY;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      sum += x + y;
    }
    corners[length] = corners[0];
    corners[length + 1] = corners[1];
    this.#firstRow = nextCentre(top, this.#height);
    this.#endRow = Number.isFinite(sum) ? nextCentre(bottom, this.#height) : 0;
  }

  /** Finds where the middle of a row crosses the polygon, from the left. Returns how often. */
  #cross(row: number): number {
    const corners = this.#corners;
    const crossings = this.#crossings;
    const y = row + 0.5;
    let count = 0;
    for (let at = 0; at < this.#length; at += 2) {
      const isFromAbove = corners[at + 1] <= y;
      if (isFromAbove === corners[at + 3] <= y) continue;
      // Always from the upper end, so that both polygons at an edge get the very same number.
      const upper = isFromAbove ? at : at + 2;
      const lower = isFromAbove ? at + 2 : at;
      const share = (y - corners[upper + 1]) * (1 / (corners[lower + 1] - corners[upper + 1]));
      const x = corners[upper] + share * (corners[lower] - corners[upper]);
      let slot = count++;
      for (; slot > 0 && crossings[slot - 1] > x; slot--) crossings[slot] = crossings[slot - 1];
      crossings[slot] = x;
    }
    return count;
  }

  /** Whether the polygon goes down once and up once, so that every row crosses it twice. */
  #hasTwoSides(): boolean {
    const corners = this.#corners;
    let turns = 0;
    let direction = 0;
    for (let at = 1; at < this.#length; at += 2) {
      const next = Math.sign(corners[at + 2] - corners[at]);
      if (next * direction < 0) turns++;
      direction = next || direction;
    }
    return turns <= 2;
  }

  /** Notes the column where the edge from corner `at` crosses each row: the same as `#cross` finds. */
  #walkEdge(at: number): void {
    const corners = this.#corners;
    const goesDown = corners[at + 1] < corners[at + 3];
    const upper = goesDown ? at : at + 2;
    const lower = goesDown ? at + 2 : at;
    const columns = goesDown ? this.#columnsDown : this.#columnsUp;
    const startX = corners[upper];
    const startY = corners[upper + 1];
    const run = corners[lower] - startX;
    const sharePerRow = 1 / (corners[lower + 1] - startY);
    const width = this.#width;
    const endRow = nextCentre(corners[lower + 1], this.#height);
    for (let row = nextCentre(startY, this.#height); row < endRow; row++) {
      columns[row] = nextCentre(startX + (row + 0.5 - startY) * sharePerRow * run, width);
    }
  }

  #scanBetweenSides(value: number, weight: number): void {
    for (let at = 0; at < this.#length; at += 2) this.#walkEdge(at);
    const data = this.#data;
    const width = this.#width;
    const down = this.#columnsDown;
    const up = this.#columnsUp;
    for (let row = this.#firstRow, end = this.#endRow; row < end; row++) {
      const start = Math.imul(row, width);
      const from = start + Math.min(down[row], up[row]) | 0;
      blendRun(data, from, start + Math.max(down[row], up[row]) | 0, value, weight);
    }
  }

  #scan(value: number, weight: number): void {
    if (this.#endRow - this.#firstRow >= TALL && this.#hasTwoSides()) {
      return this.#scanBetweenSides(value, weight);
    }
    const data = this.#data;
    const width = this.#width;
    const crossings = this.#crossings;
    for (let row = this.#firstRow; row < this.#endRow; row++) {
      for (let at = 0, count = this.#cross(row); at < count; at += 2) {
        const from = row * width + nextCentre(crossings[at], width) | 0;
        const to = row * width + nextCentre(crossings[at + 1], width) | 0;
        blendRun(data, from, to, value, weight);
      }
    }
  }

  /** Sets the pixels of the polygon whose coordinates lie from `start` up to `end`. */
  set(points: Float64Array, start: number, end: number, value: number): void {
    this.#take(points, start, end);
    this.#scan(value | 0, WHOLE);
  }

  /** Like `set`, but lays a colour over them. */
  paint(points: Float64Array, start: number, end: number, color: Argb): void {
    this.#take(points, start, end);
    this.#scan(solidOf(color), weightOf(color));
  }
}

/** The first of `count` pixels whose centre is not before `position`, or `count` if none is. */
function nextCentre(position: number, count: number): number {
  return position > 0 ? position < count ? Math.ceil(position - 0.5) | 0 : count : 0;
}
