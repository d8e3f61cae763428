import type { Points, Rect } from "../geometry.ts";
import { clipSegment, limitsOf } from "./clip.ts";

/** An unbroken stretch of a line. */
export interface Subpath {
  points: number[];
  /** For each point, how far along the unreduced line it lies. Kept only for dashed lines. */
  distances: number[];
}

/**
 * Collects a line as its points arrive, clipped to a rectangle. Of consecutive points that fall in
 * one narrow column it keeps the first, the highest, the lowest and the last, which paint the same
 * pixels as all of them; so a line costs what its width does, however many points it has.
 */
export class Path {
  readonly #subpaths: Subpath[] = [];
  readonly #lows: Points;
  readonly #highs: Points;
  readonly #columnsPerPixel: number;
  readonly #measures: boolean;
  #open: Subpath | undefined;
  #given = 0;
  // The last point given, which may lie outside.
  #x = NaN;
  #y = NaN;
  #distance = 0;
  #column = NaN;
  /** The column's top, bottom and last point, each as x, y, distance and order of arrival. */
  readonly #held = new Float64Array(12);

  /** With `columnsPerPixel` NaN, every point is kept. */
  constructor(bounds: Rect, columnsPerPixel: number, measures: boolean) {
    [this.#lows, this.#highs] = limitsOf(bounds);
    this.#columnsPerPixel = columnsPerPixel;
    this.#measures = measures;
  }

  /** Continues the line through x, y pairs. A NaN breaks it. */
  add(points: Points, length: number = points.length): void {
    this.#given += length;
    const [lows, highs] = [this.#lows, this.#highs];
    for (let i = 0; i < length; i += 2) {
      if (this.#open) i = this.#fillColumn(points, i, length);
      if (i === length) return;
      const x = points[i], y = points[i + 1];
      const inside = x >= lows[0] && x <= highs[0] && y >= lows[1] && y <= highs[1];
      if (!inside || !this.#open) this.#cross(x, y, inside);
      else {
        this.#distance += Math.sqrt((x - this.#x) ** 2 + (y - this.#y) ** 2);
        this.#startColumn(x, y);
      }
      this.#x = x;
      this.#y = y;
    }
  }

  /** Takes the points from `start` that stay in the present column, and returns where they end. */
  #fillColumn(points: Points, start: number, length: number): number {
    const held = this.#held;
    const left = Math.max(this.#lows[0], this.#column / this.#columnsPerPixel);
    const right = Math.min(this.#highs[0], (this.#column + 1) / this.#columnsPerPixel);
    let top = held[1], bottom = held[5], topAt = -1, bottomAt = -1, end = start;
    for (; end < length && points[end] >= left && points[end] < right; end += 2) {
      const y = points[end + 1];
      if (y >= top && y <= bottom) continue;
      if (!(y >= this.#lows[1] && y <= this.#highs[1])) break;
      if (y < top) top = points[(topAt = end) + 1];
      else bottom = points[(bottomAt = end) + 1];
    }
    if (end === start) return end;
    const order = held[11] + 1 - start / 2;
    // Only a dashed line needs to visit every point again.
    for (let i = start; i < end; i += 2) {
      if (!this.#measures) {
        i = Math.min(topAt < i ? end : topAt, bottomAt < i ? end : bottomAt, end - 2);
      }
      this.#distance += Math.sqrt((points[i] - this.#x) ** 2 + (points[i + 1] - this.#y) ** 2);
      this.#x = points[i];
      this.#y = points[i + 1];
      if (i === topAt) this.#hold(0, this.#x, this.#y, order + i / 2);
      if (i === bottomAt) this.#hold(4, this.#x, this.#y, order + i / 2);
    }
    this.#hold(8, this.#x, this.#y, order + end / 2 - 1);
    return end;
  }

  /** Lifts the pen. */
  gap(): void {
    this.#close();
    this.#x = this.#y = NaN;
  }

  /** Whether most of the points were dropped. */
  get isDense(): boolean {
    return this.#given > 2 * this.#subpaths.reduce((kept, { points }) => kept + points.length, 0);
  }

  finish(): readonly Subpath[] {
    this.gap();
    return this.#subpaths;
  }

  /** Takes a segment that does not lie wholly inside. */
  #cross(x: number, y: number, inside: boolean): void {
    if (Number.isNaN(x + y)) return this.#close();
    const ends = [this.#x, this.#y, x, y];
    if (Number.isNaN(ends[0] + ends[1])) {
      if (inside) this.#begin(x, y);
      return;
    }
    if (!clipSegment(ends, this.#lows, this.#highs)) return this.#close();
    if (!this.#open) this.#begin(ends[0], ends[1]);
    this.#distance += Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
    this.#startColumn(ends[2], ends[3]);
    if (!inside) this.#close();
  }

  #begin(x: number, y: number): void {
    this.#subpaths.push(this.#open = { points: [], distances: [] });
    this.#distance = 0;
    this.#startColumn(x, y);
  }

  #close(): void {
    this.#flush();
    this.#open = undefined;
  }

  #hold(slot: number, x: number, y: number, order: number): void {
    this.#held[slot] = x;
    this.#held[slot + 1] = y;
    this.#held[slot + 2] = this.#distance;
    this.#held[slot + 3] = order;
  }

  #startColumn(x: number, y: number): void {
    this.#flush();
    this.#column = Math.floor(x * this.#columnsPerPixel);
    for (let slot = 0; slot < 12; slot += 4) this.#hold(slot, x, y, 0);
    this.#emit(0);
  }

  #flush(): void {
    const held = this.#held;
    const last = held[11];
    if (last === 0) return;
    for (const slot of held[3] < held[7] ? [0, 4] : [4, 0]) {
      if (held[slot + 3] > 0 && held[slot + 3] < last) this.#emit(slot);
    }
    this.#emit(8);
    held[11] = 0;
  }

  #emit(slot: number): void {
    this.#open!.points.push(this.#held[slot], this.#held[slot + 1]);
    if (this.#measures) this.#open!.distances.push(this.#held[slot + 2]);
  }
}
