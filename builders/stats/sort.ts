// Sorting by spreading values over even buckets, which is a few times quicker than comparing them.

import { rangeOf } from "../../scene/numbers.ts";

/** Few enough that the places being written to stay in the processor's cache. */
const MOST_BUCKETS = 2048;
/** Runs this short are left to one last pass of insertion. */
const SHORT_RUN = 24;
/** Only values spread over hundreds of powers of ten need more rounds, and those are compared. */
const MOST_ROUNDS = 5;

/** Moves the values into `spread`, bucket after bucket, and gives where each bucket ends. */
function spreadOut(
  values: Float64Array,
  spread: Float64Array,
  min: number,
  scale: number,
  bucketCount: number,
): Uint32Array {
  const next = new Uint32Array(bucketCount + 1);
  for (let i = 0; i < values.length; i++) next[((values[i] - min) * scale | 0) + 1]++;
  for (let bucket = 1; bucket <= bucketCount; bucket++) next[bucket] += next[bucket - 1];
  for (let i = 0; i < values.length; i++) spread[next[(values[i] - min) * scale | 0]++] = values[i];
  return next;
}

/** Sorts values until each is within a short run of its place. `spare` is at least as long. */
function sortRoughly(values: Float64Array, spare: Float64Array, round: number): void {
  const { min, max } = rangeOf(values);
  if (min === max) return;
  const bucketCount = Math.min(MOST_BUCKETS, values.length);
  const scale = (bucketCount - 0.5) / (max - min);
  if (round >= MOST_ROUNDS || !(scale > 0 && scale < Infinity)) return void values.sort();
  const ends = spreadOut(values, spare, min, scale, bucketCount);
  values.set(spare.subarray(0, values.length));
  for (let bucket = 0, start = 0; bucket < bucketCount; start = ends[bucket++]) {
    if (ends[bucket] - start <= SHORT_RUN) continue;
    sortRoughly(values.subarray(start, ends[bucket]), spare, round + 1);
  }
}

/** A rising copy of finite values. */
export function sorted(finite: Float64Array): Float64Array {
  const values = finite.slice();
  if (values.length > SHORT_RUN) sortRoughly(values, new Float64Array(values.length), 0);
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return values;
}
