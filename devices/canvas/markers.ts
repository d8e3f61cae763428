import type { Argb } from "../color.ts";
import type { Points } from "../geometry.ts";

/** The outline of a marker one pixel across, centred on the origin. */
export interface MarkerShape {
  rings: readonly Points[];
  /** A disc, which vector formats can write exactly. */
  round?: boolean;
}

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

export const DISC: MarkerShape = {
  round: true,
  rings: [Array.from({ length: 96 }, (_, i) => {
    const angle = (i >> 1) * Math.PI / 24;
    return (i % 2 ? Math.sin(angle) : Math.cos(angle)) / 2;
  })],
};

export function markersOver(addAll: Markers["addAll"]): Markers {
  const pair = new Float64Array(2);
  return {
    addAll,
    addEach(pairs, count, sizes, colors): void {
      for (let k = 0; k < count; k++) {
        pair[0] = pairs[2 * k];
        pair[1] = pairs[2 * k + 1];
        const size = typeof sizes === "number" ? sizes : sizes[k];
        addAll(pair, 1, size, typeof colors === "number" ? colors : colors[k]);
      }
    },
    add(x, y, size, color): void {
      pair[0] = x;
      pair[1] = y;
      addAll(pair, 1, size, color);
    },
  };
}

export function placeRings(shape: MarkerShape, x: number, y: number, size: number): number[][] {
  return shape.rings.map((ring) => Array.from(ring, (unit, i) => unit * size + (i % 2 ? y : x)));
}
