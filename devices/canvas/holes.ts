// PLplot fills a single outline, so on the plain path each hole is joined to the ring around it.

import { boundsOf, contains, type Points, type Rect } from "../geometry.ts";

/** Where a ring crosses a level line, from the left, each with the index of the edge's end. */
function crossingsAt(ring: Points, y: number): { x: number; end: number }[] {
  const found = [];
  for (let from = ring.length - 2, end = 0; end < ring.length; from = end, end += 2) {
    if (ring[from + 1] <= y === ring[end + 1] <= y) continue;
    const share = (y - ring[from + 1]) / (ring[end + 1] - ring[from + 1]);
    found.push({ x: ring[from] + share * (ring[end] - ring[from]), end });
  }
  return found.sort((a, b) => a.x - b.x);
}

function areaOf(ring: Points): number {
  let twice = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    twice += ring[from] * ring[to + 1] - ring[to] * ring[from + 1];
  }
  return Math.abs(twice) / 2;
}

interface Outline {
  ring: Points;
  bounds: Rect;
  isHole: boolean;
  /** The trips into its holes, by the index of the point that they come before. */
  detours: number[][];
}

/** Outlines that cover what is inside an odd number of the rings, which must not cross. */
export function joinHoles(rings: readonly Points[]): number[][] {
  const outlines: Outline[] = [];
  const bySize = rings.map((ring) => ({ ring, area: areaOf(ring) })).sort((a, b) =>
    b.area - a.area
  );
  for (const { ring } of bySize) {
    const bounds = boundsOf(ring);
    const y = bounds.top + 0.49 * bounds.height;
    const [entry, exit] = crossingsAt(ring, y);
    if (!exit) continue;
    const x = (entry.x + exit.x) / 2;
    const leftOf = (outer: Points): ReturnType<typeof crossingsAt> =>
      crossingsAt(outer, y).filter((crossing) => crossing.x < x);
    const parent = outlines.findLast((outer) =>
      contains(outer.bounds, x, y) && leftOf(outer.ring).length % 2 === 1
    );
    const isHole = parent !== undefined && !parent.isHole;
    outlines.push({ ring, bounds, isHole, detours: [] });
    if (!isHole) continue;
    // A level bridge, there and back, encloses nothing and lies under the fill's own colour.
    const start = leftOf(parent.ring).at(-1)!;
    const points = Array.from(ring);
    const around = points.slice(entry.end).concat(points.slice(0, entry.end));
    parent.detours[start.end] = (parent.detours[start.end] ?? []).concat(
      [start.x, y, entry.x, y],
      around,
      [entry.x, y, start.x, y],
    );
  }
  return outlines.filter(({ isHole }) => !isHole).map(({ ring, detours }) =>
    Array.from(ring).flatMap((value, i) => detours[i]?.concat(value) ?? value)
  );
}
