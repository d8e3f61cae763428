// PLplot's own dashes have round ends that close the gaps of a thick line, so they are cut here.

import type { TracedLines } from "./path.ts";
import { countOf, PolylineList, type Polylines } from "./polylines.ts";

/** More dashes than this cover a page several times over, so the line is drawn solid. */
const MOST_DASHES = 200_000;
/** Where the unreduced line ran back and forth this often, its dashes fill each other's gaps. */
const SOLID_RETRACING = 4;

function segmentLength(points: Float64Array, end: number): number {
  const dx = points[2 * end] - points[2 * end - 2];
  const dy = points[2 * end + 1] - points[2 * end - 1];
  return Math.sqrt(dx * dx + dy * dy);
}

function totalLength({ points, starts }: Polylines): number {
  let length = 0;
  for (let line = 0; line + 1 < starts.length; line++) {
    for (let end = starts[line] + 1; end < starts[line + 1]; end++) {
      length += segmentLength(points, end);
    }
  }
  return length;
}

function addDashes(
  dashes: PolylineList,
  { points, starts, distances }: TracedLines,
  line: number,
  pattern: readonly number[],
  period: number,
): void {
  // Even elements of the pattern are marks, and odd ones are spaces.
  let element = 0;
  let elementEnd = pattern[0];
  dashes.add(points[2 * starts[line]], points[2 * starts[line] + 1]);
  for (let end = starts[line] + 1; end < starts[line + 1]; end++) {
    const x = points[2 * end - 2];
    const y = points[2 * end - 1];
    const from = distances[end - 1];
    const to = distances[end];
    const isSolid = to - from > SOLID_RETRACING * segmentLength(points, end) + period;
    if (isSolid) {
      if (element % 2 === 1) dashes.add(x, y);
      elementEnd += Math.floor(Math.max(0, to - elementEnd) / period) * period;
    }
    while (elementEnd < to) {
      if (!isSolid) {
        const share = (elementEnd - from) / (to - from);
        dashes.add(x + share * (points[2 * end] - x), y + share * (points[2 * end + 1] - y));
        if (element % 2 === 0) dashes.end(2);
      }
      element = (element + 1) % pattern.length;
      elementEnd += pattern[element];
    }
    const isInMark = element % 2 === 0;
    if (isInMark || isSolid) dashes.add(points[2 * end], points[2 * end + 1]);
    if (!isInMark && isSolid) dashes.end(2);
  }
  dashes.end(2);
}

/** The pieces of lines that their dash pattern inks. It has marks and spaces in pairs. */
export function applyDashes(lines: TracedLines, pattern: readonly number[]): Polylines {
  const period = pattern.reduce((sum, length) => sum + length);
  if (totalLength(lines) / period * pattern.length / 2 > MOST_DASHES) return lines;
  // An odd pattern starts again with a mark, which joins its last one.
  const paired = pattern.length % 2 === 0 ? pattern : [...pattern, 0];
  const dashes = new PolylineList(lines.points.length / 2);
  for (let line = 0; line < countOf(lines); line++) addDashes(dashes, lines, line, paired, period);
  return dashes.finish();
}
