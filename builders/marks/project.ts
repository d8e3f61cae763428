import type { Numbers } from "../input/vector.ts";
import type { Frame } from "../plot.ts";
import { FURTHEST } from "../scales/scale.ts";

const CHUNK = 2048;
const DISTANT = Math.sqrt(FURTHEST);

/**
 * Places points on the page a chunk at a time, so that memory does not grow with the data. `use`
 * gets x, y pairs, how many points they are, and the index of the first.
 */
export function projectPoints(
  { x, y }: Frame,
  xs: Numbers,
  ys: Numbers,
  use: (pairs: Float64Array, count: number, first: number) => void,
): void {
  const pairs = new Float64Array(2 * Math.min(CHUNK, ys.length));
  for (let first = 0; first < ys.length; first += CHUNK) {
    const count = Math.min(CHUNK, ys.length - first);
    const wasCapped = [
      x.project(xs, first, count, pairs, 0, 2),
      y.project(ys, first, count, pairs, 1, 2),
    ];
    // Capping each coordinate alone would bend the line towards such a point.
    for (let i = 0; wasCapped.includes(true) && i < count; i++) {
      if (!(Math.abs(pairs[2 * i]) > DISTANT && Math.abs(pairs[2 * i + 1]) > DISTANT)) continue;
      const direction = [x.distantAt(xs[first + i]), y.distantAt(ys[first + i])];
      const length = Math.hypot(...direction);
      if (length > 0 && length < Infinity) {
        pairs.set(direction.map((part) => part / length * FURTHEST), 2 * i);
      }
    }
    use(pairs, count, first);
  }
}
