// A line on the terminal that shows how far a long read has come.

import { oneLine } from "./messages.ts";
import { ERASE_LINE } from "./stdio.ts";

const QUIET_MS = 500;
const REFRESH_MS = 100;

export class Progress {
  readonly #name: string;
  readonly #size: number | undefined;
  #bytes = 0;
  #isShown = false;
  #nextUpdate = Deno.stderr.isTerminal() ? performance.now() + QUIET_MS : Infinity;

  /** `size` is in bytes; a pipe has none. */
  constructor(name: string, size?: number) {
    // A line that wrapped could not be erased.
    this.#name = oneLine(name).slice(-40);
    this.#size = size;
  }

  advance(bytes: number): void {
    this.#bytes += bytes;
    if (performance.now() < this.#nextUpdate) return;
    this.#nextUpdate = performance.now() + REFRESH_MS;
    this.#isShown = true;
    const share = this.#size ? ` (${Math.floor(100 * this.#bytes / this.#size)}%)` : "";
    this.#write(`reading ${this.#name}: ${(this.#bytes / 1e6).toFixed(1)} MB${share}`);
  }

  clear(): void {
    if (this.#isShown) this.#write("");
  }

  #write(text: string): void {
    Deno.stderr.writeSync(new TextEncoder().encode(ERASE_LINE + text));
  }
}
