// Adler-32 (RFC 1950) keeps two sums: `low` is 1 plus all the bytes so far, and `high` is the sum of
// the values that `low` had after each byte.
//
// Here they advance a pixel at a time. A pixel of n bytes adds n values of `low` to `high`. Each is
// the value at the pixel's end, less the bytes still to come: green is still to come once, blue
// twice and alpha three times. That total is the pixel's "shortfall".

const MODULUS = 65521;

/** The most pixels that one call may add, so that every sum stays within 31 bits. */
export const MOST_PIXELS = 256;

/** The Adler-32 checksum of 0xAARRGGBB pixels, taken as PNG's bytes: red, green, blue and any alpha. */
export class Checksum {
  #low = 1;
  #high = 0;
  readonly #channels: number;
  readonly #alphaMask: number;

  constructor(channels: 3 | 4) {
    this.#channels = channels;
    this.#alphaMask = channels === 4 ? 255 : 0;
  }

  get value(): number {
    return this.#high * 65536 + this.#low;
  }

  addZeroByte(): void {
    this.#high = (this.#high + this.#low) % MODULUS;
  }

  /** Adds the pixels from `start` up to `end`. */
  addPixels(pixels: Int32Array, start: number, end: number): void {
    const alphaMask = this.#alphaMask;
    let low = this.#low;
    let sumOfLows = 0;
    let shortfall = 0;
    for (let i = start; i < end; i++) {
      const pixel = pixels[i];
      const alpha = pixel >>> 24 & alphaMask;
      const fromBlue = (pixel & 255) + alpha;
      const fromGreen = (pixel >> 8 & 255) + fromBlue;
      // `| 0` spares V8 its checks for overflow.
      low = low + (pixel >> 16 & 255) + fromGreen | 0;
      sumOfLows = sumOfLows + low | 0;
      shortfall = shortfall + fromGreen + fromBlue + alpha | 0;
    }
    this.#advance(low, sumOfLows, shortfall);
  }

  /** Adds one pixel `count` times, in a single step. */
  addRun(pixel: number, count: number): void {
    const red = pixel >> 16 & 255;
    const green = pixel >> 8 & 255;
    const blue = pixel & 255;
    const alpha = pixel >>> 24 & this.#alphaMask;
    const step = red + green + blue + alpha;
    // `low` rises by the same step at each pixel, so its values are an arithmetic series.
    const sumOfLows = count * this.#low + step * (count * (count + 1) >> 1);
    this.#advance(this.#low + count * step, sumOfLows, count * (green + 2 * blue + 3 * alpha));
  }

  /** @param sumOfLows The sum of `low` at the end of each pixel. */
  #advance(low: number, sumOfLows: number, shortfall: number): void {
    this.#low = low % MODULUS;
    this.#high = (this.#high + this.#channels * sumOfLows - shortfall) % MODULUS;
  }
}
