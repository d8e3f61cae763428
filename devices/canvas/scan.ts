import type { Points } from "../geometry.ts";
import type { Raster } from "../raster.ts";

/**
 * Sets to `value` the pixels whose centres are inside an odd number of the rings. Polygons that
 * share an edge share no pixel and miss none.
 */
export function scanRings(target: Raster, rings: readonly Points[], value: number): void {
  const rows: number[][] = [];
  for (const ring of rings) {
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      const [upper, lower] = ring[from + 1] < ring[to + 1] ? [from, to] : [to, from];
      const slope = (ring[lower] - ring[upper]) / (ring[lower + 1] - ring[upper + 1]);
      const end = Math.min(target.height, Math.ceil(ring[lower + 1] - 0.5));
      for (let row = Math.max(0, Math.ceil(ring[upper + 1] - 0.5)); row < end; row++) {
        (rows[row] ??= []).push(ring[upper] + (row + 0.5 - ring[upper + 1]) * slope);
      }
    }
  }
  rows.forEach((crossings, row) => {
    crossings.sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      fillSpan(target, row, crossings[i], crossings[i + 1], value);
    }
  });
}

const crossings = new Float64Array(4);

/** `scanRings` for the one quadrilateral whose eight coordinates start at `at`, with no garbage. */
export function scanQuad(target: Raster, corners: Points, at: number, value: number): void {
  const top = Math.min(corners[at + 1], corners[at + 3], corners[at + 5], corners[at + 7]);
  const bottom = Math.max(corners[at + 1], corners[at + 3], corners[at + 5], corners[at + 7]);
  const end = Math.min(target.height, Math.ceil(bottom - 0.5));
  for (let row = Math.max(0, Math.ceil(top - 0.5)); row < end; row++) {
    const y = row + 0.5;
    let count = 0;
    for (let from = at + 6, to = at; to < at + 8; from = to, to += 2) {
      if (corners[from + 1] <= y === corners[to + 1] <= y) continue;
      const upper = corners[from + 1] < corners[to + 1] ? from : to, lower = from + to - upper;
      const share = (y - corners[upper + 1]) / (corners[lower + 1] - corners[upper + 1]);
      const x = corners[upper] + share * (corners[lower] - corners[upper]);
      let slot = count++;
      for (; slot > 0 && crossings[slot - 1] > x; slot--) crossings[slot] = crossings[slot - 1];
      crossings[slot] = x;
    }
    for (let i = 0; i < count; i += 2) fillSpan(target, row, crossings[i], crossings[i + 1], value);
  }
}

function fillSpan(target: Raster, row: number, left: number, right: number, value: number): void {
  const { width, data } = target;
  const end = row * width + Math.min(width, Math.ceil(right - 0.5)) | 0;
  for (let i = row * width + Math.max(0, Math.ceil(left - 0.5)) | 0; i < end; i++) data[i] = value;
}
