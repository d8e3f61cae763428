import { createRaster } from "../../raster.ts";
import { layerOf } from "../layer.ts";
import { extentOf, type MarkerShape, placeRings } from "../markers.ts";
import { Coverage } from "./coverage.ts";

/** The pixels that a marker touches, around the one that holds its centre. */
export interface Mask {
  /** How many pixels it may extend on each side of that one. */
  radius: number;
  /** How much it covers of each pixel in that square, out of 255, row after row. */
  shares: Uint8Array;
  /** Its runs of wholly covered pixels, each as the offsets of its start and its end. */
  runs: Int32Array;
  /** Its other pixels, each as an offset and a share. */
  fringe: Int32Array;
}

/** A mask is made once and used often, so it can afford 16 rows of samples to the pixel. */
const ROW_BITS = 4;
const WHITE = -1;

let coverage: Coverage | undefined;

/**
 * @param x Where the marker's centre is within its pixel, from 0 to 1. Likewise `y`.
 * @param stride The width of the raster that offsets are for.
 */
export function createMask(
  shape: MarkerShape,
  size: number,
  x: number,
  y: number,
  stride: number,
): Mask {
  const radius = Math.ceil(extentOf(shape) * size) | 0;
  const side = 2 * radius + 1;
  const raster = createRaster(side, side);
  if (!coverage || coverage.width < side) coverage = new Coverage(side, side, ROW_BITS);
  coverage.begin(layerOf(raster, 1));
  for (const ring of placeRings(shape, radius + x, radius + y, size)) {
    coverage.addRing(ring, 0, ring.length);
  }
  coverage.paint(WHITE);

  const shares = new Uint8Array(raster.data);
  const runs: number[] = [];
  const fringe: number[] = [];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const share = shares[row * side + column];
      if (share === 0) continue;
      const offset = (row - radius) * stride + column - radius;
      if (share < 255) fringe.push(offset, share);
      else if (runs.length > 0 && runs[runs.length - 1] === offset) runs[runs.length - 1]++;
      else runs.push(offset, offset + 1);
    }
  }
  return { radius, shares, runs: new Int32Array(runs), fringe: new Int32Array(fringe) };
}
