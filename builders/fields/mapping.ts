import type { Grid } from "../input/matrix.ts";
import { between, type Numbers } from "../input/vector.ts";

/** Where the points of a grid lie on one axis: one value for each i, for each j, or for each point. */
export interface Mapping {
  values: Numbers;
  iStride: number;
  jStride: number;
}

export function alongI(values: Numbers): Mapping {
  return { values, iStride: 1, jStride: 0 };
}

export function alongJ(values: Numbers): Mapping {
  return { values, iStride: 0, jStride: 1 };
}

export function perPoint(values: Numbers, { ny }: Grid): Mapping {
  return { values, iStride: ny, jStride: 1 };
}

/** The value at fractional indices that lie on a grid line, so that at most one is not whole. */
export function mapped({ values, iStride, jStride }: Mapping, i: number, j: number): number {
  const wholeI = Math.floor(i), wholeJ = Math.floor(j);
  const at = wholeI * iStride + wholeJ * jStride;
  const next = at + (i > wholeI ? iStride : j > wholeJ ? jStride : 0);
  return between(values[at], values[next], i - wholeI + (j - wholeJ));
}

/** Turns pairs of fractional indices into points with one coordinate from each mapping. */
export function mapPoints(indices: readonly number[], mappings: readonly Mapping[]): number[] {
  const points: number[] = [];
  for (let k = 0; k < indices.length; k += 2) {
    for (const mapping of mappings) points.push(mapped(mapping, indices[k], indices[k + 1]));
  }
  return points;
}

export function isMonotonic(values: Numbers): boolean {
  const sign = Math.sign(values[values.length - 1] - values[0]);
  for (let i = 1; i < values.length; i++) {
    if (Math.sign(values[i] - values[i - 1]) !== sign) return false;
  }
  return sign !== 0 || values.length < 2;
}
