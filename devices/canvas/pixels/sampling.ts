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
/** Edges that climb this many times as far as they go across are upright nearly everywhere. */
const NOISE_STEEPNESS = 30;

/** How many times the rows can be halved before the level edges of a shape would show it. */
function halvingsFor(lines: Polylines | readonly Points[]): number {
  const count = pointCountOf(lines);
  if (count < MANY_POINTS) return 0;
  const across = travelOf(lines, "across");
  const climb = travelOf(lines, "down");
  if (climb > NOISE_STEEPNESS * across) return 2;
  return across < JAGGED_SPACING * count || climb > SCRIBBLE_CLIMB ? 1 : 0;
}

/** A pixel needs 2 to this power rows of samples: eight, or fewer where that cannot be seen. */
export function rowBitsFor(
  density: number,
  color: Argb,
  lines: Polylines | readonly Points[] = [],
): number {
  // Half as many shades of a faint colour are as close together as those of an opaque one.
  const isFaint = color >>> 24 <= 128;
  const halvings = Math.max(halvingsFor(lines), Number(isFaint)) + Number(density >= PRINT_DENSITY);
  return Math.max(1, 3 - halvings);
}
