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
    const [left, top, right, bottom] = [
      this.#lows[0],
      this.#lows[1],
      this.#highs[0],
      this.#highs[1],
    ];
    const held = this.#held;
    const perPixel = this.#columnsPerPixel;
    const measures = this.#measures;
    for (let i = 0; i < length; i += 2) {
      const x = points[i], y = points[i + 1];
      const inside = x >= left && x <= right && y >= top && y <= bottom;
      if (!inside || !this.#open) this.#cross(x, y, inside);
      else {
        if (measures) this.#distance += Math.sqrt((x - this.#x) ** 2 + (y - this.#y) ** 2);
        if (Math.floor(x * perPixel) !== this.#column) this.#startColumn(x, y);
        else {
          const order = ++held[11];
          if (y < held[1]) this.#hold(0, x, y, order);
          else if (y > held[5]) this.#hold(4, x, y, order);
          held[8] = x;
          held[9] = y;
          held[10] = this.#distance;
        }
      }
      this.#x = x;
      this.#y = y;
    }
  }

  /** Lifts the pen. */
  gap(): void {
    this.#close();
    this.#x = this.#y = NaN;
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
