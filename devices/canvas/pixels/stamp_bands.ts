import { Reusable } from "../../reusable.ts";
import type { Layer } from "../layer.ts";
import { STAMP } from "./stamps.ts";

const memory = new Reusable();

/** Where each band's records would start if they were listed band after band, and where all end. */
function startsOfBands(
  records: Int32Array,
  { top, bottom }: Layer,
  bandBits: number,
  radius: number,
): Int32Array {
  const lastBand = bottom - top - 1 >> bandBits;
  const starts = new Int32Array(lastBand + 2);
  for (let at = 0; at < records.length; at += STAMP.length) {
    const row = records[at + STAMP.row] - top;
    const last = Math.min(lastBand, row + radius >> bandBits);
    for (let band = Math.max(0, row - radius >> bandBits); band <= last; band++) {
      starts[band + 1] += STAMP.length;
    }
  }
  for (let band = 0; band <= lastBand; band++) starts[band + 1] += starts[band];
  return starts;
}

/**
 * Calls `use` with the records of the stamps that reach into each band of the layer, in order.
 *
 * @param bandBits A band has 2 to this power rows.
 */
export function forEachBand(
  records: Int32Array,
  layer: Layer,
  bandBits: number,
  radius: number,
  use: (members: Int32Array, band: number) => void,
): void {
  const starts = startsOfBands(records, layer, bandBits, radius);
  const lastBand = starts.length - 2;
  memory.lend(4 * starts[lastBand + 1], (buffer) => {
    const sorted = new Int32Array(buffer, 0, starts[lastBand + 1]);
    const ends = starts.slice();
    for (let at = 0; at < records.length; at += STAMP.length) {
      const row = records[at + STAMP.row] - layer.top;
      const last = Math.min(lastBand, row + radius >> bandBits);
      for (let band = Math.max(0, row - radius >> bandBits); band <= last; band++) {
        const to = ends[band];
        for (let field = 0; field < STAMP.length; field++) sorted[to + field] = records[at + field];
        ends[band] = to + STAMP.length;
      }
    }
    for (let band = 0; band <= lastBand; band++) {
      use(sorted.subarray(starts[band], ends[band]), band);
    }
  });
}
