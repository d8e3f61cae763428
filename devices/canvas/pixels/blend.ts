import type { Argb } from "../../color.ts";

/** Two channels are worked on at once, each with a spare byte above it. */
const LANES = 0xff00ff;
const HALVES = 0x800080;
const LONG_RUN = 48;
/** The weight of a colour that hides what is under it. */
export const WHOLE = 256;

/** A colour's opacity, from 0 to `WHOLE`. */
export function weightOf(color: Argb): number {
  return (color >>> 24) + (color >>> 31);
}

/** A colour as an opaque pixel. */
export function solidOf(color: Argb): number {
  return color | 0xff000000;
}

/** A premultiplied pixel with an opaque one laid over it, at a weight from 0 to `WHOLE`. */
export function blend(pixel: number, solid: number, weight: number): number {
  const redBlue = pixel & LANES;
  const alphaGreen = pixel >>> 8 & LANES;
  const redBlueShift = Math.imul((solid & LANES) - redBlue, weight);
  const alphaGreenShift = Math.imul((solid >>> 8 & LANES) - alphaGreen, weight);
  return (redBlue << 8) + redBlueShift + HALVES >>> 8 & LANES |
    (alphaGreen << 8) + alphaGreenShift + HALVES & ~LANES;
}

/** Blends the pixels from `start` up to `end`. */
export function blendRun(
  data: Int32Array,
  start: number,
  end: number,
  solid: number,
  weight: number,
): void {
  if (weight === WHOLE) {
    for (let at = start; at < end; at++) data[at] = solid;
  } else {
    for (let at = start; at < end; at++) data[at] = blend(data[at], solid, weight);
  }
}

/** Like `blendRun`, and quicker over a broad area, where most pixels are like the one before. */
export function blendLongRun(
  data: Int32Array,
  start: number,
  end: number,
  solid: number,
  weight: number,
): void {
  if (end - start < LONG_RUN) return blendRun(data, start, end, solid, weight);
  if (weight === WHOLE) return void data.fill(solid, start, end);
  for (let at = start; at < end;) {
    const pixel = data[at];
    const blended = blend(pixel, solid, weight);
    do data[at++] = blended; while (at < end && data[at] === pixel);
  }
}
