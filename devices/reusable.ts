/** A larger buffer is kept only until the garbage collector wants it. */
const LARGEST_HELD = 16 << 20;

/** One buffer kept between renders, since faulting in fresh pages is a large part of their cost. */
export class Reusable {
  #idle: ArrayBuffer | WeakRef<ArrayBuffer> | undefined;

  /** Lends `use` at least `bytes` of memory, with whatever it last held. */
  lend<T>(bytes: number, use: (buffer: ArrayBuffer) => T): T {
    const idle = this.#idle instanceof WeakRef ? this.#idle.deref() : this.#idle;
    // A weak reference holds on until the script next waits, so doubling bounds how many pile up.
    const size = bytes > LARGEST_HELD ? 2 ** Math.ceil(Math.log2(bytes)) : bytes;
    const buffer = idle && idle.byteLength >= bytes ? idle : new ArrayBuffer(size);
    this.#idle = undefined;
    try {
      return use(buffer);
    } finally {
      this.#idle = buffer.byteLength <= LARGEST_HELD ? buffer : new WeakRef(buffer);
    }
  }
}
