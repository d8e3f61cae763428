/** Packs bits into bytes, filling each from its lowest bit. */
export class BitWriter {
  readonly #view: DataView;
  #fullBytes = 0;
  /** The bits of the last byte, which is not yet full. */
  #pending = 0;
  #pendingCount = 0;

  constructor(mostBytes: number) {
    this.#view = new DataView(new ArrayBuffer(mostBytes + 4));
  }

  /** Writes up to 20 bits. */
  put(bits: number, count: number): void {
    const pending = this.#pending | bits << this.#pendingCount;
    const total = this.#pendingCount + count;
    // Four bytes are written and only the full ones kept, which needs no branch.
    this.#view.setInt32(this.#fullBytes, pending, true);
    this.#fullBytes += total >> 3;
    this.#pending = pending >> (total & ~7);
    this.#pendingCount = total & 7;
  }

  /** Pads the last byte with zeros, and returns them all. */
  finish(): Uint8Array {
    this.put(0, 7);
    return new Uint8Array(this.#view.buffer, 0, this.#fullBytes);
  }
}
