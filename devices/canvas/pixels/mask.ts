import type { Points } from "../../geometry.ts";
import { createRaster } from "../../raster.ts";
import { layerOf } from "../layer.ts";
import { extentOf, type MarkerShape, placeRings } from "../markers.ts";
import { weightOf } from "./blend.ts";
import { Coverage } from "./coverage.ts";

/** The pixels that a marker touches, around the one that holds its centre. */
export interface Mask {
  /** How many pixels it may extend on each side of that one. */
  radius: number;
  /** How much it covers of each pixel in that square, from 0 to 256, row after row. */
  shares: Uint16Array;
  /** For each row, the first column that it touches and the one after the last. */
  spans: Int32Array;
}

/** Markers are placed and sized to a quarter of a pixel. */
export const STEP_BITS = 2;
export const STEPS = 1 << STEP_BITS;
/** Above this many pixels across, half a pixel is fine enough, which needs an eighth of the masks. */
const LARGE = 16;
/** A mask is made once and used often, so it can afford 16 rows of samples to the pixel. */
const SAMPLE_ROWS = 16;
const WHITE = 0xffffffff;

/** The masks of one shape at one size. */
export interface SizedMasks {
  shape: MarkerShape;
  /** In pixels. */
  size: number;
  radius: number;
  /** For each phase, its mask's place in the store, or -1 if it has not been made. */
  ids: Int32Array;
}

/** The size that masks are made at which is nearest to one in pixels, in steps. */
export function stepsOf(pixels: number): number {
  const spread = pixels > LARGE ? 2 : 1;
  return Math.max(1, spread * Math.round(pixels * STEPS / spread)) | 0;
}

/** Which of the places within a pixel a point has, from its coordinates in steps. */
export function phaseOf(stepX: number, stepY: number): number {
  return (stepY & STEPS - 1) << STEP_BITS | stepX & STEPS - 1;
}

/** The masks of a page's markers, each made when it is first needed. */
export class MaskStore {
  readonly masks: Mask[] = [];
  /** By shape, and then by size in steps. */
  readonly #sizes = new WeakMap<MarkerShape, SizedMasks[]>();
  readonly #coverage = Coverage.shared();

  /** The masks nearest to a size in pixels. */
  ofSize(shape: MarkerShape, pixels: number): SizedMasks {
    const sizes = this.#sizes.get(shape) ?? [];
    this.#sizes.set(shape, sizes);
    const steps = stepsOf(pixels);
    return sizes[steps] ??= {
      shape,
      size: steps / STEPS,
      radius: Math.ceil(extentOf(shape) * steps / STEPS) | 0,
      ids: new Int32Array(STEPS * STEPS).fill(-1),
    };
  }

  /** Makes the mask for a phase, and returns its place in `masks`. */
  create({ shape, size, radius, ids }: SizedMasks, phase: number): number {
    // A mask stands for a square of phases, and is drawn at the middle of it.
    const spread = size > LARGE ? 2 : 1;
    const stepX = phase & STEPS - 1 & -spread;
    const stepY = phase >> STEP_BITS & -spread;
    const first = phaseOf(stepX, stepY);
    if (ids[first] < 0) {
      const x = radius + (stepX + spread / 2) / STEPS;
      const y = radius + (stepY + spread / 2) / STEPS;
      ids[first] = this.masks.push(this.#scan(placeRings(shape, x, y, size), radius)) - 1;
    }
    return ids[phase] = ids[first];
  }

  #scan(rings: readonly Points[], radius: number): Mask {
    const side = 2 * radius + 1;
    const raster = createRaster(side, side);
    this.#coverage.begin(layerOf(raster, 1), SAMPLE_ROWS);
    for (const ring of rings) this.#coverage.addRing(ring, 0, ring.length);
    this.#coverage.paint(WHITE);

    const shares = new Uint16Array(side * side);
    const spans = new Int32Array(2 * side);
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const share = shares[row * side + column] = weightOf(raster.data[row * side + column]);
        if (share === 0) continue;
        if (spans[2 * row + 1] === 0) spans[2 * row] = column;
        spans[2 * row + 1] = column + 1;
      }
    }
    return { radius, shares, spans };
  }
}
