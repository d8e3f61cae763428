// In a dense cloud most markers are hidden by later ones. Painted from the last to the first, each
// under what is there already, they give the same picture, and the hidden ones can be passed over.

import { over } from "../../color.ts";
import { Reusable } from "../../reusable.ts";
import type { Layer } from "../layer.ts";
import { weightOf, WHOLE } from "./blend.ts";
import type { Mask } from "./mask.ts";
import { STAMP, type Stamps } from "./stamps.ts";

/** The layer is painted in bands of about this many pixels, which fit the processor's cache. */
const BAND_PIXELS = 100_000;
/** A tile is looked at again each time that this many more markers have been painted on it. */
const CHECKED_EVERY = 4;
/** Tiles beyond each side of a band: one for the markers centred there, and one for its neighbours. */
const BORDER = 2;

const memory = new Reusable();

/** Some rows of a layer, on which markers are gathered from the front to the back. */
class Band {
  /** For each pixel: red and blue, then weight and green, each a sum in 16 bits. */
  readonly #sums: Int32Array;
  readonly #left: number;
  readonly #top: number;
  readonly #width: number;
  readonly #height: number;
  readonly #tileBits: number;
  readonly #tilesPerRow: number;
  /** For each tile, at least as much as any of its pixels still lets through, up to `WHOLE`. */
  readonly #clearness: Uint16Array;
  /** Likewise for each tile with its eight neighbours. */
  readonly #clearnessAround: Uint16Array;
  readonly #hits: Uint8Array;

  /** @param tileBits A tile is 2 to this power pixels a side, which is no less than any radius. */
  constructor(buffer: ArrayBuffer, layer: Layer, top: number, bottom: number, tileBits: number) {
    this.#left = layer.left;
    this.#top = top;
    this.#width = layer.right - layer.left;
    this.#height = bottom - top;
    this.#sums = new Int32Array(buffer, 0, 2 * this.#width * this.#height).fill(0);
    this.#tileBits = tileBits;
    this.#tilesPerRow = (this.#width >> tileBits) + 1 + 2 * BORDER;
    this.#hits = new Uint8Array(this.#tilesPerRow * ((this.#height >> tileBits) + 1 + 2 * BORDER));
    this.#clearness = new Uint16Array(this.#hits.length).fill(WHOLE);
    this.#clearnessAround = this.#clearness.slice();
  }

  /** Takes the stamps whose records start at `members`, or all of them, from the last to the first. */
  gather({ records, masks }: Stamps, members: Int32Array | undefined): void {
    const around = this.#clearnessAround;
    const tileBits = this.#tileBits;
    for (let k = (members?.length ?? records.length / STAMP.length) - 1 | 0; k >= 0; k--) {
      const at = members ? members[k] : k * STAMP.length;
      const column = records[at + STAMP.column] - this.#left | 0;
      const row = records[at + STAMP.row] - this.#top | 0;
      const color = records[at + STAMP.color];
      const tileColumn = (column >> tileBits) + BORDER | 0;
      const tile = Math.imul((row >> tileBits) + BORDER, this.#tilesPerRow) + tileColumn | 0;
      if (!wouldShow(around[tile], weightOf(color))) continue;
      const mask = masks[records[at + STAMP.mask]];
      this.#add(column - mask.radius | 0, row - mask.radius | 0, mask, color);
      if (++this.#hits[tile] === CHECKED_EVERY) this.#checkAround(tile, weightOf(color));
    }
  }

  /** Looks again at a tile and its neighbours, beyond which a marker on it cannot reach. */
  #checkAround(centre: number, weight: number): void {
    this.#hits[centre] = 0;
    let clearest = 0;
    for (let k = 0; k < 9; k++) {
      const tile = centre + (Math.floor(k / 3) - 1) * this.#tilesPerRow + k % 3 - 1 | 0;
      if (wouldShow(this.#clearness[tile], weight)) this.#checkTile(tile, weight);
      clearest = Math.max(clearest, this.#clearness[tile]);
      if (wouldShow(clearest, weight)) return;
    }
    this.#clearnessAround[centre] = clearest;
  }

  /** Notes how clear a tile is, unless a marker of this weight would still show in it. */
  #checkTile(tile: number, weight: number): void {
    const sums = this.#sums;
    const tileColumn = tile % this.#tilesPerRow - BORDER;
    const tileRow = Math.floor(tile / this.#tilesPerRow) - BORDER;
    const left = Math.max(0, tileColumn << this.#tileBits);
    const right = Math.min(this.#width, tileColumn + 1 << this.#tileBits);
    const bottom = Math.min(this.#height, tileRow + 1 << this.#tileBits);
    let clearest = 0;
    for (let row = Math.max(0, tileRow << this.#tileBits); row < bottom; row++) {
      for (let pixel = row * this.#width + left; pixel < row * this.#width + right; pixel++) {
        const clearness = WHOLE - (sums[2 * pixel + 1] >>> 16);
        if (clearness <= clearest) continue;
        if (wouldShow(clearness, weight)) return;
        clearest = clearness;
      }
    }
    this.#clearness[tile] = clearest;
  }

  #add(maskLeft: number, maskTop: number, { radius, shares, spans }: Mask, color: number): void {
    const sums = this.#sums;
    const width = this.#width;
    const side = 2 * radius + 1 | 0;
    const weight = weightOf(color);
    const redBlue = color & 0xff00ff;
    const oneAndGreen = 0x10000 | color >> 8 & 255;
    const endRow = Math.min(side, this.#height - maskTop);
    for (let y = Math.max(0, -maskTop | 0); y < endRow; y++) {
      const first = Math.max(spans[2 * y], -maskLeft | 0);
      const end = Math.imul(y, side) + Math.min(spans[2 * y + 1], width - maskLeft) | 0;
      let at = Math.imul(maskTop + y, width) + maskLeft + first << 1;
      for (let k = Math.imul(y, side) + first | 0; k < end; k++, at = at + 2 | 0) {
        const weightAndGreen = sums[at | 1];
        const clearness = WHOLE - (weightAndGreen >>> 16) | 0;
        const gain = Math.imul(Math.imul(shares[k], weight), clearness) + 0x8000 >> 16;
        sums[at] += Math.imul(redBlue, gain);
        sums[at | 1] = weightAndGreen + Math.imul(oneAndGreen, gain);
      }
    }
  }

  /** Lays what has gathered over the layer. */
  paint({ raster: { data, width } }: Layer): void {
    const sums = this.#sums;
    for (let row = 0, from = 0; row < this.#height; row++) {
      const start = (this.#top + row) * width + this.#left;
      for (let at = start; at < start + this.#width; at++, from += 2) {
        const weight = sums[from + 1] >>> 16;
        if (weight === 0) continue;
        const alpha = 255 * weight + 128 >> 8;
        const redBlue = sums[from] + 0x800080 >>> 8 & 0xff00ff;
        data[at] = over(alpha << 24 | sums[from + 1] + 128 & 0xff00 | redBlue, data[at]);
      }
    }
  }
}

/** Whether a colour of this weight adds anything behind what lets this much through. */
function wouldShow(clearness: number, weight: number): boolean {
  return Math.imul(clearness, weight) >= WHOLE / 2;
}

/** The stamps that reach into each band, in order, as where their records start. */
function sortIntoBands(
  records: Int32Array,
  { top, bottom }: Layer,
  bandBits: number,
  radius: number,
): Int32Array[] {
  const lastBand = bottom - top - 1 >> bandBits;
  const sizes = new Int32Array(lastBand + 1);
  for (let at = 0; at < records.length; at += STAMP.length) {
    const row = records[at + STAMP.row] - top;
    const last = Math.min(lastBand, row + radius >> bandBits);
    for (let band = Math.max(0, row - radius >> bandBits); band <= last; band++) sizes[band]++;
  }
  const bands = Array.from(sizes, (size) => new Int32Array(size));
  sizes.fill(0);
  for (let at = 0; at < records.length; at += STAMP.length) {
    const row = records[at + STAMP.row] - top;
    const last = Math.min(lastBand, row + radius >> bandBits);
    for (let band = Math.max(0, row - radius >> bandBits); band <= last; band++) {
      bands[band][sizes[band]++] = at;
    }
  }
  return bands;
}

/** Paints stamps that cover the layer many times over. No mask's radius is above `radius`. */
export function paintCrowd(stamps: Stamps, layer: Layer, radius: number): void {
  const width = layer.right - layer.left;
  const height = layer.bottom - layer.top;
  const tileBits = Math.max(2, Math.ceil(Math.log2(radius))) | 0;
  const bandBits = Math.max(tileBits + 1, Math.round(Math.log2(BAND_PIXELS / width))) | 0;
  const isOneBand = width * height <= 5 * BAND_PIXELS;
  const bandRows = isOneBand ? height : 1 << bandBits;
  const bands = isOneBand ? [undefined] : sortIntoBands(stamps.records, layer, bandBits, radius);
  memory.lend(8 * width * bandRows, (buffer) => {
    bands.forEach((members, index) => {
      if (members?.length === 0) return;
      const top = layer.top + index * bandRows;
      const band = new Band(buffer, layer, top, Math.min(layer.bottom, top + bandRows), tileBits);
      band.gather(stamps, members);
      band.paint(layer);
    });
  });
}
