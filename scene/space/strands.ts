import { clipSegment } from "../../devices/canvas/clip.ts";
import type { Points } from "../../devices/geometry.ts";
import type { View } from "./view.ts";

/** An unbroken line as it is seen: x and y on the page and then nearness, for each point. */
export type Strand = number[];

/** Adds the point that is `share` of the way along the segment that starts at `at`. */
export function pushBetween(target: Strand, strand: Strand, at: number, share: number): void {
  for (let k = at; k < at + 3; k++) target.push(strand[k] + (strand[k + 3] - strand[k]) * share);
}

export function lengthOfSegment(strand: Strand, at: number): number {
  return Math.sqrt((strand[at + 3] - strand[at]) ** 2 + (strand[at + 4] - strand[at + 1]) ** 2);
}

/** The parts inside the box of a line that is given in the box's units, and broken at each NaN. */
export function strandsOf(points: Points, view: View): Strand[] {
  const { box } = view;
  const strands: Strand[] = [];
  const ends = [0, 0, 0, 0, 0, 0];
  const isKnown = (at: number): boolean =>
    at >= 0 && at < points.length && !Number.isNaN(points[at] + points[at + 1] + points[at + 2]);
  const pushEnd = (strand: Strand, at: number): void => {
    const x = ends[at], y = ends[at + 1], z = ends[at + 2];
    strand.push(view.pageX(x, y), view.pageY(x, y, z), view.nearness(x, y, z));
  };
  let open: Strand | undefined;
  for (let at = 0; at < points.length; at += 3) {
    // A point with no neighbour is a segment of no length, which is drawn as a dot.
    const next = isKnown(at + 3) ? at + 3 : at;
    const hasSegment = isKnown(at) && (next > at || !isKnown(at - 3));
    const startsInside = box.holds(points, at);
    if (!startsInside) open = undefined;
    if (!hasSegment) continue;
    for (let k = 0; k < 3; k++) {
      ends[k] = points[at + k];
      ends[k + 3] = points[next + k];
    }
    if (!(startsInside && box.holds(points, next)) && !clipSegment(ends, box.lows, box.highs)) {
      continue;
    }
    if (!open) {
      strands.push(open = []);
      pushEnd(open, 0);
    }
    pushEnd(open, 3);
  }
  return strands;
}

/** The marks of a dash pattern along a strand. */
export function dashesAlong(strand: Strand, pattern: readonly number[]): Strand[] {
  const dashes: Strand[] = [strand.slice(0, 3)];
  let part = 0;
  let left = pattern[0];
  for (let at = 0; at + 3 < strand.length; at += 3) {
    const length = lengthOfSegment(strand, at);
    let done = 0;
    for (; left < length - done; left = pattern[++part % pattern.length]) {
      done += left;
      // Even parts of the pattern are marks, which end here; odd ones are spaces.
      if (part % 2 === 1) dashes.push([]);
      pushBetween(dashes[dashes.length - 1], strand, at, done / length);
    }
    left -= length - done;
    if (part % 2 === 0) pushBetween(dashes[dashes.length - 1], strand, at, 1);
  }
  return dashes;
}
