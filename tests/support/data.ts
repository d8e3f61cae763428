/** Data for tests to draw. */

export function range(count: number, step = 1, start = 0) {
  return Array.from({ length: count }, (_, i) => start + i * step);
}

export function matrix<T>(nx: number, ny: number, value: (i: number, j: number) => T) {
  return range(nx).map((i) => range(ny).map((j) => value(i, j)));
}

/** A seeded source of numbers from 0 to 1. */
export function random(seed = 1) {
  let state = seed * 7919 + 104729;
  return () => (state = state * 48271 % 0x7fffffff) / 0x7fffffff;
}

export const HILLS = matrix(24, 16, (i, j) => Math.sin(i / 4) * Math.cos(j / 3) + i / 30);
