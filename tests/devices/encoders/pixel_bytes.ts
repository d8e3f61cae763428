/** Pixels of 0xAARRGGBB as a PNG holds them. */
export function bytesOf(pixels: Int32Array, channels: 3 | 4) {
  const shifts = [16, 8, 0, 24].slice(0, channels);
  return Array.from(pixels).flatMap((pixel) => shifts.map((shift) => pixel >> shift & 255));
}
