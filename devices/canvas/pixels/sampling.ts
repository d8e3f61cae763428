// A shape costs as much as the rows of samples that its edges cross. A level edge has only as many
// shades as there are rows, but an upright one has four times that, so steep shapes can spare rows.

import type { Argb } from "../../color.ts";
import type { Points } from "../../geometry.ts";
import { pointCountOf, type Polylines, travelOf } from "../polylines.ts";

/** From this density on, pixels are too small for fine shades to be seen. */
const PRINT_DENSITY = 2.5;
/** A shape with fewer points is cheap, however it is sampled. */
const MANY_POINTS = 400;
/** A line whose points are this close across on average, in logical pixels, is all corners. */
const JAGGED_SPACING = 3;
/** Edges that climb this many logical pixels in all cover a page several times over. */
const SCRIBBLE_CLIMB = 300_000;

function hasFewLevelEdges(lines: Polylines | readonly Points[]): boolean {
  const count = pointCountOf(lines);
  if (count < MANY_POINTS) return false;
  return travelOf(lines, "across") < JAGGED_SPACING * count ||
    travelOf(lines, "down") > SCRIBBLE_CLIMB;
}

/** How many rows of samples a pixel needs: eight, or four where that cannot be seen. */
export function rowsFor(
  density: number,
  color: Argb,
  lines: Polylines | readonly Points[] = [],
): 4 | 8 {
  // Half as many shades of a faint colour are as close together as those of an opaque one.
  const isFaint = color >>> 24 <= 128;
  return isFaint || density >= PRINT_DENSITY || hasFewLevelEdges(lines) ? 4 : 8;
}
