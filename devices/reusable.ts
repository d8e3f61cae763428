const LARGEST_KEPT = 16 << 20;

/** One buffer kept between renders: on a small plot, faulting in fresh pages is a large cost. */
export class Reusable {
  #idle: ArrayBuffer | undefined;

  /** Lends `use` at least `bytes` of memory, with whatever it last held. */
  lend<T>(bytes: number, use: (buffer: ArrayBuffer) => T): T {
    const buffer = this.#idle && this.#idle.byteLength >= bytes
      ? this.#idle
      : new ArrayBuffer(bytes);
    this.#idle = undefined;
    try {
      return use(buffer);
    } finally {
      if (buffer.byteLength <= LARGEST_KEPT) this.#idle = buffer;
    }
  }
}
