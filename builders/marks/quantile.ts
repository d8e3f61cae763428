import { between, type Numbers } from "../input/vector.ts";

/** The finite values, in rising order. */
export function sortedFinite(values: Numbers): Float64Array {
  const finite = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) finite[count++] = values[i];
  }
  return finite.subarray(0, count).sort();
}

/** Interpolates linearly between neighbours, as numpy does by default. */
export function quantile(sorted: Numbers, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return between(sorted[below], sorted[Math.ceil(place)], place - below);
}
