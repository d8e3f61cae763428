import type { Raster } from "../raster.ts";

/** Encodes an animation a frame at a time, and keeps the pixels of only the last. */
export interface FilmEncoder {
  /** Frames all have one size. */
  add(frame: Raster): void;
  finish(): Uint8Array<ArrayBuffer>;
}

export interface Timing {
  fps: number;
  /** Whether it starts again when it ends. */
  loop: boolean;
}
