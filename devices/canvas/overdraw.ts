import { boundsOf, type Points } from "../geometry.ts";

/** A line with less ink than this many pixels is drawn whole. */
const MUCH_INK = 1_000_000;
/** A pixel that this many segments have crossed is solid, whatever part of it each covered. */
const SOLID = 4;

function inkOf(pieces: readonly Points[]): number {
  let length = 0;
  for (const points of pieces) {
    for (let i = 2; i < points.length; i += 2) {
      length += Math.max(
        Math.abs(points[i] - points[i - 2]),
        Math.abs(points[i + 1] - points[i - 1]),
      );
    }
  }
  return length;
}

/** Counts a segment in each cell that it crosses. Returns whether any of them was not yet solid. */
function cross(
  hits: Uint8Array,
  columns: number,
  x: number,
  y: number,
  dx: number,
  dy: number,
): boolean {
  const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))) || 1;
  const stepX = dx / steps, stepY = dy / steps;
  let shows = false;
  for (let step = 0; step <= steps; step++, x += stepX, y += stepY) {
    const at = (y | 0) * columns + (x | 0);
    if (hits[at] >= SOLID) continue;
    hits[at]++;
    shows = true;
  }
  return shows;
}

/**
 * Leaves out the segments of a scribble that lie wholly on ink that is there already. cairo takes
 * minutes over a million long segments, of which only some thousands can be seen.
 */
export function withoutOverdraw(pieces: readonly number[][], density: number): readonly number[][] {
  if (inkOf(pieces) < MUCH_INK) return pieces;
  const { left, top, width, height } = boundsOf(pieces.flatMap((points) => {
    const { left, top, width, height } = boundsOf(points);
    return [left, top, left + width, top + height];
  }));
  const columns = Math.ceil(width * density) + 2;
  const hits = new Uint8Array(columns * (Math.ceil(height * density) + 2));
  const kept: number[][] = [];
  for (const points of pieces) {
    for (let i = 2, isOpen = false; i < points.length; i += 2) {
      const x = points[i - 2], y = points[i - 1];
      const shows = cross(
        hits,
        columns,
        (x - left) * density + 0.5,
        (y - top) * density + 0.5,
        (points[i] - x) * density,
        (points[i + 1] - y) * density,
      );
      if (shows && !isOpen) kept.push([x, y]);
      if (shows) kept[kept.length - 1].push(points[i], points[i + 1]);
      isOpen = shows;
    }
  }
  return kept;
}
