// The package's main file is CommonJS, which would add 25 ms to the start of every script.
import { GIFEncoder } from "npm:gifenc@1.0.3/dist/gifenc.esm.js";
import { channels } from "../color.ts";
import type { Raster } from "../raster.ts";
import type { FilmEncoder, Timing } from "./film.ts";
import { choosePalette } from "./palette.ts";

/** Players show a frame of under two hundredths of a second for a tenth instead. */
export const MOST_GIF_FPS = 50;

/** The last of the 256 entries lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;
const REPEATS = { forever: 0, never: -1 };

function countChanges(pixels: Int32Array, before: Int32Array): Map<number, number> {
  const counts = new Map<number, number>();
  for (let i = 0; i < pixels.length;) {
    const color = pixels[i];
    let count = 0;
    for (; i < pixels.length && pixels[i] === color; i++) if (before[i] !== color) count++;
    if (count > 0) counts.set(color, count + (counts.get(color) ?? 0));
  }
  return counts;
}

/** Takes opaque frames. Each holds only the pixels that change, with a palette for those alone. */
export class GifEncoder implements FilmEncoder {
  readonly #gif = GIFEncoder();
  readonly #timing: Timing;
  #before: Int32Array | undefined;
  #count = 0;

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  /** GIF counts in hundredths of a second. Rounding each start keeps the error from adding up. */
  #startOf(frame: number): number {
    return 10 * Math.round(100 * frame / this.#timing.fps);
  }

  add({ width, height, data }: Raster): void {
    const before = this.#before ??= new Int32Array(data.length);
    const { colors, indices } = choosePalette(countChanges(data, before), UNCHANGED);
    const indexed = new Uint8Array(data.length).fill(UNCHANGED);
    for (let i = 0, color = 0, index = 0; i < data.length; i++) {
      if (data[i] === before[i]) continue;
      if (data[i] !== color) index = indices.get(color = data[i])!;
      indexed[i] = index;
    }
    before.set(data);
    this.#gif.writeFrame(indexed, width, height, {
      palette: Array.from({ length: UNCHANGED + 1 }, (_, i) => channels(colors[i] ?? 0)),
      transparent: this.#count > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
      delay: this.#startOf(this.#count + 1) - this.#startOf(this.#count),
      repeat: this.#timing.loop ? REPEATS.forever : REPEATS.never,
    });
    this.#count++;
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.#gif.finish();
    return this.#gif.bytes();
  }
}
