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
const TILE_BITS = 3;
const CHECK_EVERY = 8;
const SOLID = 255;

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

  /** How many markers have landed in each tile, until it is found to be solid ink. */
  readonly #tiles: Uint8Array;
  /** The colour and size that the tiles' state holds for, while all markers have had the same. */
  #ink: number | undefined;
  #quarters = 0;

  constructor(layer: Layer, shape: MarkerShape) {
    this.#tiles = new Uint8Array(
      ((layer.raster.width >> TILE_BITS) + 1) * ((layer.raster.height >> TILE_BITS) + 1),
    );
    this.#layer = layer;
    this.#shape = shape;
  }

  #createMask(quarters: number, phase: number): Mask {
    const scan = this.#scans[quarters] ??= scanMarker(this.#shape, quarters / PHASES);
    return this.#masks[quarters * PHASES * PHASES + phase] = scan(phase, this.#layer.raster.width);
  }

  /** Whether a marker lands where like ones have already covered everything, as in a dense cloud. */
  #isBuried(column: number, row: number, reach: number, ink: number): boolean {
    if (this.#quarters < 0) return false;
    const { data, width } = this.#layer.raster;
    const tile = (row >> TILE_BITS) * ((width >> TILE_BITS) + 1) + (column >> TILE_BITS);
    if (this.#tiles[tile] === SOLID) return true;
    if (++this.#tiles[tile] < CHECK_EVERY) return false;
    this.#tiles[tile] = 0;
    const side = (1 << TILE_BITS) + 2 * reach;
    const corner = ((row >> TILE_BITS << TILE_BITS) - reach) * width +
      (column >> TILE_BITS << TILE_BITS) - reach;
    for (let start = corner; start < corner + side * width; start += width) {
      for (let i = start; i < start + side; i++) if (data[i] !== ink) return false;
    }
    this.#tiles[tile] = SOLID;
    return true;
  }

  stamp(x: number, y: number, size: number, color: Argb): void {
    const layer = this.#layer;
    const fineX = Math.floor((x * layer.density - layer.originX) * PHASES) | 0;
    const fineY = Math.floor((y * layer.density - layer.originY) * PHASES) | 0;
    const quarters = size * layer.density * PHASES + 0.5 | 0;
    const phase = (fineY & 3) * PHASES + (fineX & 3);
    const mask = this.#masks[quarters * PHASES * PHASES + phase] ??
      this.#createMask(quarters, phase);
    const column = fineX >> 2, row = fineY >> 2, reach = mask.reach;
    const { data, width } = layer.raster;
    const ink = premultiply(color);
    if (ink !== this.#ink || quarters !== this.#quarters) {
      this.#ink = this.#ink === undefined && ink >>> 24 === 255 ? ink : 0;
      this.#quarters = this.#ink === 0 ? -1 : quarters;
    }
    if (
      column - reach >= layer.left && column + reach < layer.right && row - reach >= layer.top &&
      row + reach < layer.bottom
    ) {
      if (!this.#isBuried(column, row, reach, ink)) {
        blendMask(data, row * width + column, mask, ink);
      }
      return;
    }
    mask.offsets.forEach((offset, i) => {
      const [atX, atY] = [column + mask.columns[i], row + mask.rows[i]];
      if (atX < layer.left || atX >= layer.right || atY < layer.top || atY >= layer.bottom) return;
      blend(data, row * width + column + offset, ink, mask.coverage[i]);
    });
  }
}

function blend(data: Int32Array, at: number, ink: number, coverage: number): void {
  const over = scaleChannels(ink, coverage);
  data[at] = over + scaleChannels(data[at], 255 - (over >>> 24));
}

function blendMask(
  data: Int32Array,
  centre: number,
  { offsets, coverage, solidCount }: Mask,
  ink: number,
): void {
  const count = offsets.length;
  if (ink >>> 24 < 255) {
    for (let i = 0; i < count; i++) blend(data, centre + offsets[i], ink, coverage[i]);
    return;
  }
  for (let i = 0; i < solidCount; i++) data[centre + offsets[i]] = ink;
  for (let i = solidCount; i < count; i++) {
    if (data[centre + offsets[i]] !== ink) blend(data, centre + offsets[i], ink, coverage[i]);
  }
}
