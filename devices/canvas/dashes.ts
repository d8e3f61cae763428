// PLplot's own dashes have round ends that close the gaps of a thick line, so they are cut here.

import type { Subpath } from "./path.ts";

/** More dashes than this cover a page several times over, so the line is drawn solid. */
const MOST_DASHES = 200_000;
/** Where the unreduced line ran back and forth this often, its dashes fill each other's gaps. */
const SOLID_RETRACING = 4;

function dashesOf({ points, distances }: Subpath, pattern: readonly number[]): number[][] {
  const dashes = [[points[0], points[1]]];
  let element = 0;
  let elementEnd = pattern[0];
  let penDown = true;
  const moveTo = (x: number, y: number, down: boolean): void => {
    if (penDown) dashes[dashes.length - 1].push(x, y);
    else if (down) dashes.push([x, y]);
    penDown = down;
  };
  const period = pattern.reduce((sum, length) => sum + length);
  for (let i = 1; i < distances.length; i++) {
    const [x0, y0, x1, y1] = points.slice(2 * i - 2, 2 * i + 2);
    const [from, to] = [distances[i - 1], distances[i]];
    const solid = to - from > SOLID_RETRACING * Math.hypot(x1 - x0, y1 - y0) + period;
    if (solid) {
      if (!penDown) moveTo(x0, y0, true);
      elementEnd += Math.floor(Math.max(0, to - elementEnd) / period) * period;
    }
    while (elementEnd < to) {
      const share = (elementEnd - from) / (to - from);
      element = (element + 1) % pattern.length;
      if (!solid) moveTo(x0 + share * (x1 - x0), y0 + share * (y1 - y0), element % 2 === 0);
      elementEnd += pattern[element];
    }
    moveTo(x1, y1, element % 2 === 0);
  }
  return dashes.filter((dash) => dash.length > 2);
}

/** The pieces of a line that its dash pattern inks. */
export function applyDashes(subpaths: readonly Subpath[], pattern: readonly number[]): number[][] {
  let length = 0;
  for (const { points } of subpaths) {
    for (let i = 2; i < points.length; i += 2) {
      length += Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
    }
  }
  const count = length / pattern.reduce((sum, element) => sum + element) * pattern.length / 2;
  return count > MOST_DASHES
    ? subpaths.map(({ points }) => points)
    : subpaths.flatMap((subpath) => dashesOf(subpath, pattern));
}
