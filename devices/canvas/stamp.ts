import { type Argb, premultiply, scaleChannels } from "../color.ts";
import { createRaster } from "../raster.ts";
import type { Layer } from "./layer.ts";
import { type MarkerShape, placeRings } from "./markers.ts";
import { scanRings } from "./scan.ts";

/** The pixels that a marker touches, relative to the one that holds its centre. */
interface Mask {
  reach: number;
  columns: Int32Array;
  rows: Int32Array;
  offsets: Int32Array;
  coverage: Int32Array;
  /** The wholly covered pixels come first. */
  solidCount: number;
}

/** Markers are placed to a quarter of a pixel, and sized to a quarter too. */
const PHASES = 4;
const TILE_BITS = 3;
const CHECK_EVERY = 6;
const SOLID = 255;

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
    const most = (2 * reach + 1) ** 2;
    const [columns, rows, offsets, coverage] = [0, 0, 0, 0].map(() => new Int32Array(most));
    let [count, solidCount] = [0, 0];
    for (const wantsSolid of [true, false]) {
      solidCount = count;
      for (let row = -reach; row <= reach; row++) {
        for (let column = -reach; column <= reach; column++) {
          const near = edge(row, Math.floor(phase / PHASES)) * side + edge(column, phase % PHASES);
          const far = near + samples * side;
          const hits = data[far + samples] - data[far] - data[near + samples] + data[near];
          if (hits === 0 || wantsSolid !== (hits === samples * samples)) continue;
          columns[count] = column;
          rows[count] = row;
          offsets[count] = row * stride + column;
          coverage[count++] = 255 * hits / (samples * samples) + 0.5;
        }
      }
    }
    return { reach, columns, rows, offsets, coverage: coverage.slice(0, count), solidCount };
  };
}

/** Blends copies of one marker straight into pixels. */
export class Stamper {
  readonly #layer: Layer;
  readonly #shape: MarkerShape;
  readonly #scans: ReturnType<typeof scanMarker>[] = [];
  readonly #masks: Mask[][] = [];

  /** How many markers have landed in each tile, until it is found to be solid ink. */
  readonly #tiles: Uint8Array;
  #first: { ink: number; quarters: number } | undefined;
  /** Only while every marker has been opaque and like the first can one be buried unseen. */
  #isUniform = true;

  constructor(layer: Layer, shape: MarkerShape) {
    this.#tiles = new Uint8Array(
      ((layer.raster.width >> TILE_BITS) + 1) * ((layer.raster.height >> TILE_BITS) + 1),
    );
    this.#layer = layer;
    this.#shape = shape;
  }

  #createMask(quarters: number, phase: number): Mask {
    const scan = this.#scans[quarters] ??= scanMarker(this.#shape, quarters / PHASES);
    return scan(phase, this.#layer.raster.width);
  }

  /** Whether a marker lands where like ones have already covered everything, as in a dense cloud. */
  #isBuried(column: number, row: number, reach: number, ink: number): boolean {
    if (!this.#isUniform) return false;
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

  /** Stamps a marker at each of the first `count` x, y pairs. */
  stamp(pairs: Float64Array, count: number, size: number, color: Argb): void {
    const { raster: { data, width }, density, originX, originY, left, top, right, bottom } =
      this.#layer;
    const ink = premultiply(color), quarters = size * density * PHASES + 0.5 | 0;
    const first = this.#first ??= { ink, quarters };
    this.#isUniform &&= ink >>> 24 === 255 && ink === first.ink && quarters === first.quarters;
    const masks = this.#masks[quarters] ??= [];
    const margin = size * density + 1;
    for (let k = 0; k < 2 * count; k += 2) {
      const x = pairs[k] * density - originX, y = pairs[k + 1] * density - originY;
      if (!(x > left - margin && x < right + margin && y > top - margin && y < bottom + margin)) {
        continue;
      }
      const fineX = Math.floor(x * PHASES) | 0, fineY = Math.floor(y * PHASES) | 0;
      const column = fineX >> 2, row = fineY >> 2, phase = (fineY & 3) * PHASES + (fineX & 3);
      const mask = masks[phase] ??= this.#createMask(quarters, phase);
      const reach = mask.reach;
      if (
        column - reach < left || column + reach >= right || row - reach < top ||
        row + reach >= bottom
      ) {
        this.#stampAtEdge(column, row, mask, ink);
      } else if (!this.#isBuried(column, row, reach, ink)) {
        blendMask(data, row * width + column, mask, ink);
      }
    }
  }

  #stampAtEdge(column: number, row: number, mask: Mask, ink: number): void {
    const { raster: { data, width }, left, top, right, bottom } = this.#layer;
    mask.coverage.forEach((coverage, i) => {
      const [x, y] = [column + mask.columns[i], row + mask.rows[i]];
      if (x >= left && x < right && y >= top && y < bottom) {
        blend(data, y * width + x, ink, coverage);
      }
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
  const count = coverage.length;
  if (ink >>> 24 < 255) {
    for (let i = 0; i < count; i++) blend(data, centre + offsets[i], ink, coverage[i]);
    return;
  }
  for (let i = 0; i < solidCount; i++) data[centre + offsets[i]] = ink;
  for (let i = solidCount; i < count; i++) {
    if (data[centre + offsets[i]] !== ink) blend(data, centre + offsets[i], ink, coverage[i]);
  }
}
