import { type Argb, premultiply, scaleChannels } from "../color.ts";
import type { Points } from "../geometry.ts";
import { createRaster } from "../raster.ts";
import type { Layer } from "./layer.ts";
import { scanRings } from "./scan.ts";

/** The outline of a marker one pixel across, centred on the origin. */
export interface MarkerShape {
  rings: readonly Points[];
  /** A disc, which vector formats can write exactly. */
  round?: boolean;
}

/** The pixels that a marker touches, relative to the one that holds its centre. */
interface Mask {
  reach: number;
  columns: Int16Array;
  rows: Int16Array;
  offsets: Int32Array;
  coverage: Uint8Array;
  /** The wholly covered pixels come first. */
  solidCount: number;
}

/** Markers are placed to a quarter of a pixel, and sized to a quarter too. */
const PHASES = 4;

export function placeRings(shape: MarkerShape, x: number, y: number, size: number): number[][] {
  return shape.rings.map((ring) => Array.from(ring, (unit, i) => unit * size + (i % 2 ? y : x)));
}

/** Sums of a finely scanned marker, from which its coverage at any phase can be read off. */
function scanMarker(shape: MarkerShape, size: number): (phase: number, stride: number) => Mask {
  const samples = size > 16 ? PHASES : 4 * PHASES;
  const extent = Math.max(...shape.rings.flatMap((ring) => Array.from(ring, Math.abs)));
  const reach = Math.ceil(extent * size) + 1;
  const side = (2 * reach + 2) * samples;
  const sums = createRaster(side, side);
  // The centre is half a phase in, the middle of the positions that each phase stands for.
  const centre = (reach + 1 + 0.5 / PHASES) * samples;
  scanRings(sums, placeRings(shape, centre, centre, size * samples), 1);
  const { data } = sums;
  for (let i = side; i < data.length; i += side) {
    for (let x = 0, run = 0; x < side; x++) data[i + x] = (run += data[i + x]) + data[i + x - side];
  }
  return (phase, stride) => {
    const edge = (pixel: number, step: number): number =>
      (pixel + reach + 1) * samples - step * samples / PHASES - 1;
    const touched: number[][] = [];
    for (let row = -reach; row <= reach; row++) {
      for (let column = -reach; column <= reach; column++) {
        const near = edge(row, Math.floor(phase / PHASES)) * side + edge(column, phase % PHASES);
        const far = near + samples * side;
        const count = data[far + samples] - data[far] - data[near + samples] + data[near];
        if (count > 0) touched.push([column, row, Math.round(255 * count / samples ** 2)]);
      }
    }
    const solid = touched.filter(([, , coverage]) => coverage === 255);
    const pixels = [...solid, ...touched.filter(([, , coverage]) => coverage < 255)];
    return {
      reach,
      columns: Int16Array.from(pixels, ([column]) => column),
      rows: Int16Array.from(pixels, ([, row]) => row),
      offsets: Int32Array.from(pixels, ([column, row]) => row * stride + column),
      coverage: Uint8Array.from(pixels, ([, , coverage]) => coverage),
      solidCount: solid.length,
    };
  };
}

/** Blends copies of one marker straight into pixels. */
export class Stamper {
  readonly #layer: Layer;
  readonly #shape: MarkerShape;
  readonly #scans: ReturnType<typeof scanMarker>[] = [];
  readonly #masks: Mask[] = [];

  constructor(layer: Layer, shape: MarkerShape) {
    this.#layer = layer;
    this.#shape = shape;
  }

  #createMask(quarters: number, phase: number): Mask {
    const scan = this.#scans[quarters] ??= scanMarker(this.#shape, quarters / PHASES);
    return this.#masks[quarters * PHASES * PHASES + phase] = scan(phase, this.#layer.raster.width);
  }

  stamp(x: number, y: number, size: number, color: Argb): void {
    const { raster: { data, width }, density, originX, originY, left, top, right, bottom } =
      this.#layer;
    const fineX = Math.floor((x * density - originX) * PHASES) | 0;
    const fineY = Math.floor((y * density - originY) * PHASES) | 0;
    const quarters = size * density * PHASES + 0.5 | 0;
    const phase = (fineY & 3) * PHASES + (fineX & 3);
    const mask = this.#masks[quarters * PHASES * PHASES + phase] ??
      this.#createMask(quarters, phase);
    const { reach, offsets, coverage } = mask;
    const column = fineX >> 2, row = fineY >> 2;
    const centre = row * width + column;
    const ink = premultiply(color);
    const whole = column - reach >= left && column + reach < right &&
      row - reach >= top && row + reach < bottom;
    const isOpaque = ink >>> 24 === 255;
    let i = 0;
    if (whole && isOpaque) { for (; i < mask.solidCount; i++) data[centre + offsets[i]] = ink; }
    for (; i < offsets.length; i++) {
      if (!whole) {
        const atX = column + mask.columns[i], atY = row + mask.rows[i];
        if (atX < left || atX >= right || atY < top || atY >= bottom) continue;
      }
      const at = centre + offsets[i];
      const under = data[at];
      if (under === ink && isOpaque) continue;
      const over = coverage[i] === 255 ? ink : scaleChannels(ink, coverage[i]);
      data[at] = over + scaleChannels(under, 255 - (over >>> 24));
    }
  }
}
