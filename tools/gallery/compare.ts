import { decode } from "fast-png";

/** Pictures are compared by the mean colour of blocks this many pixels a side, which blurs text. */
const BLOCK = 10;
const CHANNEL_TOLERANCE = 32;
/** Another version of a font moves labels and margins by a pixel or two, and changes a few blocks. */
export const MOST_CHANGED = 0.01;

function blocksOf(png: Uint8Array): { size: string; means: Float64Array } {
  const { width, height, channels, data } = decode(png);
  const columns = Math.ceil(width / BLOCK);
  const means = new Float64Array(3 * columns * Math.ceil(height / BLOCK));
  for (let i = 0; i < width * height; i++) {
    const block = Math.floor(i / width / BLOCK) * columns + Math.floor(i % width / BLOCK);
    for (let k = 0; k < 3; k++) means[3 * block + k] += data[i * channels + k] / BLOCK ** 2;
  }
  return { size: `${width}×${height}`, means };
}

/** The share of two pictures that differs, from 0 to 1. */
export function changedShare(one: Uint8Array, other: Uint8Array): number {
  const [a, b] = [blocksOf(one), blocksOf(other)];
  if (a.size !== b.size) return 1;
  const changed = new Set<number>();
  a.means.forEach((mean, i) => {
    if (Math.abs(mean - b.means[i]) > CHANNEL_TOLERANCE) changed.add(Math.floor(i / 3));
  });
  return changed.size / (a.means.length / 3);
}
