const MODULUS = 65521;

/** The Adler-32 checksum of pixels, as PNG's bytes. */
export class Checksum {
  #low = 1;
  #high = 0;
  readonly #channels: number;

  constructor(channels: number) {
    this.#channels = channels;
  }

  get value(): number {
    return this.#high % MODULUS * 65536 + this.#low;
  }

  addZero(): void {
    this.#high += this.#low;
  }

  /** Adds some pixels once, or one pixel `repeats` times. Up to 256 keep the sums within 31 bits. */
  add(data: Int32Array, from: number, to: number, repeats: number): void {
    const alphaMask = this.#channels === 4 ? 255 : 0;
    let low = this.#low, lows = 0, late = 0, sum = 0;
    for (let i = from; i < to; i++) {
      const pixel = data[i];
      const alpha = pixel >>> 24 & alphaMask,
        last2 = (pixel & 255) + alpha,
        last3 = (pixel >> 8 & 255) + last2;
      sum = (pixel >> 16 & 255) + last3;
      low = low + sum | 0;
      lows = lows + low | 0;
      late = late + alpha + last2 + last3 | 0;
    }
    lows += (repeats - 1) * low + sum * (repeats * (repeats - 1) >> 1);
    this.#high = (this.#high + this.#channels * lows - repeats * late) % MODULUS;
    this.#low = (low + (repeats - 1) * sum) % MODULUS;
  }
}
