import type { Numbers } from "../../scene/numbers.ts";
import type { Rings } from "../../scene/shapes.ts";

/** Lines or outlines in bulk, laid out as rings are. */
export interface Paths extends Rings {
  x: Float64Array;
  y: Float64Array;
}

/** Collects paths a point at a time. */
export class PathList {
  readonly #x: number[] = [];
  readonly #y: number[] = [];
  readonly #starts = [0];

  /** A point that repeats the one before it is left out. */
  add(x: number, y: number): void {
    const last = this.#x.length - 1;
    const isFirst = last < this.#starts[this.#starts.length - 1];
    if (!isFirst && this.#x[last] === x && this.#y[last] === y) return;
    this.#x.push(x);
    this.#y.push(y);
  }

  /** Ends the present path, and drops it if it has fewer points than `fewest`. */
  end(fewest: number): void {
    const start = this.#starts[this.#starts.length - 1];
    if (this.#x.length - start >= fewest) {
      this.#starts.push(this.#x.length);
      return;
    }
    this.#x.length = start;
    this.#y.length = start;
  }

  finish(): Paths {
    return {
      x: new Float64Array(this.#x),
      y: new Float64Array(this.#y),
      starts: new Uint32Array(this.#starts),
    };
  }
}

/** One number for each point of some paths, with a NaN after each path to break the line there. */
export function withGaps(values: Numbers, starts: Uint32Array): Float64Array {
  const pathCount = starts.length - 1;
  const broken = new Float64Array(values.length + pathCount).fill(NaN);
  for (let path = 0; path < pathCount; path++) {
    for (let k = starts[path]; k < starts[path + 1]; k++) broken[k + path] = values[k];
  }
  return broken;
}
