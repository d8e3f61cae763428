// In a dense cloud most markers are hidden by later ones. Painted from the last to the first, each
// under what is there already, they give the same picture, and the hidden ones can be passed over.
// That is done in WebAssembly (assembly/crowd/), a band of rows at a time.

import { over } from "../../color.ts";
import { instancesOf } from "../../web_assembly.ts";
import type { Layer } from "../layer.ts";
import { CODE } from "./crowd_code.ts";
import type { Mask } from "./mask.ts";
import { packedLengthOf, packMasks } from "./packed_masks.ts";
import { forEachBand } from "./stamp_bands.ts";
import { STAMP, type Stamps } from "./stamps.ts";

/** What assembly/crowd/main.ts exports. */
interface Crowd {
  memory: WebAssembly.Memory;
  STAMPS_HELD: WebAssembly.Global;
  STAMPS: WebAssembly.Global;
  ROW: WebAssembly.Global;
  masksAt(): number;
  layOut(maskBytes: number, width: number, height: number, radius: number): number;
  clear(): void;
  gather(count: number, left: number, top: number): void;
  finishRow(row: number): void;
}

/** The layer is painted in bands of about this many pixels, which fit the processor's cache. */
const BAND_PIXELS = 100_000;
/** Enough for a page of the usual size. What is never written to costs nothing. */
const LEAST_BYTES = 8 << 20;

const createCrowd = instancesOf<Crowd>(CODE);
/** It may be large, so it is let go when nothing uses it. */
let shared: WeakRef<Crowd> | undefined;

/** A crowd that has these masks, and room for a band of this size. */
function crowdFor(masks: readonly Mask[], width: number, height: number, radius: number): Crowd {
  const maskBytes = packedLengthOf(masks);
  let crowd = shared?.deref() ?? createCrowd(LEAST_BYTES);
  const bytes = crowd.layOut(maskBytes, width, height, radius);
  if (bytes > crowd.memory.buffer.byteLength) {
    crowd = createCrowd(2 * bytes);
    crowd.layOut(maskBytes, width, height, radius);
  }
  packMasks(masks, crowd.memory.buffer, crowd.masksAt());
  shared = new WeakRef(crowd);
  return crowd;
}

/** Hands the stamps over, from the last to the first. The band starts at `left` and `top`. */
function gather(crowd: Crowd, records: Int32Array, left: number, top: number): void {
  const most = STAMP.length * crowd.STAMPS_HELD.value;
  const held = new Int32Array(crowd.memory.buffer, crowd.STAMPS.value, most);
  for (let end = records.length; end > 0; end -= most) {
    const some = records.subarray(Math.max(0, end - most), end);
    held.set(some);
    crowd.gather(some.length / STAMP.length, left, top);
  }
}

function layRowOver(pixels: Int32Array, data: Int32Array, start: number): void {
  for (let column = 0; column < pixels.length; column++) {
    const pixel = pixels[column];
    if (pixel === 0) continue;
    data[start + column] = pixel >>> 24 === 255 ? pixel : over(pixel, data[start + column]);
  }
}

/** Paints stamps that cover the layer many times over. No mask's radius is above `radius`. */
export function paintCrowd({ records, masks }: Stamps, layer: Layer, radius: number): void {
  const { left, raster } = layer;
  const width = layer.right - left;
  const height = layer.bottom - layer.top;
  const bandBits = Math.round(Math.log2(Math.max(8, 4 * radius, BAND_PIXELS / width))) | 0;
  const isOneBand = width * height <= 5 * BAND_PIXELS;
  const bandRows = isOneBand ? height : 1 << bandBits;
  const crowd = crowdFor(masks, width, bandRows, radius);
  const pixels = new Int32Array(crowd.memory.buffer, crowd.ROW.value, width);
  const paintBand = (members: Int32Array, index: number): void => {
    if (members.length === 0) return;
    const top = layer.top + index * bandRows;
    crowd.clear();
    gather(crowd, members, left, top);
    for (let row = top; row < Math.min(layer.bottom, top + bandRows); row++) {
      crowd.finishRow(row - top);
      layRowOver(pixels, raster.data, row * raster.width + left);
    }
  };
  if (isOneBand) paintBand(records, 0);
  else forEachBand(records, layer, bandBits, radius, paintBand);
}
