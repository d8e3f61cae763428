import type { Argb } from "../color.ts";
import type { Points } from "../geometry.ts";
import { entryAt } from "./polygons.ts";

/** The outline of a marker one pixel across, centred on the origin. */
export interface MarkerShape {
  rings: readonly Points[];
  /** A disc, which vector formats can write exactly. */
  round?: boolean;
}

/** One of the two shapes that an outlined marker is made of. */
export interface MarkerPart {
  shape: MarkerShape;
  size: number;
  /** Default: the marker's own. */
  color?: Argb;
}

/** The lower and the upper part of a marker of this size. */
export type MarkerParts = (size: number) => [lower: MarkerPart, upper: MarkerPart];

/** Takes markers. Those that are off the page or at NaN are left out. */
export interface Markers {
  add(x: number, y: number, size: number, color: Argb): void;
  /** Adds like markers at the first `count` x, y pairs, which is quicker than one at a time. */
  addAll(pairs: Float64Array, count: number, size: number, color: Argb): void;
  /** Like `addAll`, with a size or a colour for each marker. */
  addEach(
    pairs: Float64Array,
    count: number,
    sizes: number | Float64Array,
    colors: Argb | Uint32Array,
  ): void;
}

const DISC_CORNERS = 48;

export const DISC: MarkerShape = {
  round: true,
  rings: [
    Array.from({ length: DISC_CORNERS }, (_, corner) => {
      const angle = 2 * Math.PI * corner / DISC_CORNERS;
      return [Math.cos(angle) / 2, Math.sin(angle) / 2];
    }).flat(),
  ],
};

/** Markers that all go to one function. */
export function markersInto(addEach: Markers["addEach"]): Markers {
  const pair = new Float64Array(2);
  return {
    addEach,
    addAll: addEach,
    add(x, y, size, color): void {
      pair[0] = x;
      pair[1] = y;
      addEach(pair, 1, size, color);
    },
  };
}

/** Markers that all go to a function that takes only like ones together. */
export function markersOver(addAll: Markers["addAll"]): Markers {
  return markersInto((pairs, count, sizes, colors) => {
    if (typeof sizes === "number" && typeof colors === "number") {
      return addAll(pairs, count, sizes, colors);
    }
    for (let k = 0; k < count; k++) {
      addAll(pairs.subarray(2 * k, 2 * k + 2), 1, entryAt(sizes, k), entryAt(colors, k));
    }
  });
}

/** How far a marker of size 1 extends from its centre, across or down. */
export function extentOf({ rings }: MarkerShape): number {
  let extent = 0;
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at++) extent = Math.max(extent, Math.abs(ring[at]));
  }
  return extent;
}

export function placeRings(shape: MarkerShape, x: number, y: number, size: number): Points[] {
  return shape.rings.map((ring) => {
    const placed = new Float64Array(ring.length);
    for (let at = 0; at < ring.length; at += 2) {
      placed[at] = x + ring[at] * size;
      placed[at + 1] = y + ring[at + 1] * size;
    }
    return placed;
  });
}
