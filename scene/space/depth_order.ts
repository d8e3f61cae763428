import { clamp } from "../../devices/geometry.ts";
import { type Numbers, rangeOf } from "../numbers.ts";

/** Depths are told apart to one part in at least this many, which is finer than a pixel. */
const BUCKETS = { least: 1 << 12, most: 1 << 20 };

/** The indices of `nearness` from the furthest to the nearest. A counting sort, so time is linear. */
export function depthOrder(nearness: Numbers): Uint32Array {
  const { length } = nearness;
  const { min, max } = rangeOf(nearness);
  const bucketCount = clamp(4 * length, BUCKETS.least, BUCKETS.most);
  const scale = max > min ? (bucketCount - 1) / (max - min) : 0;
  const buckets = new Uint32Array(length);
  const starts = new Uint32Array(bucketCount + 1);
  for (let i = 0; i < length; i++) {
    buckets[i] = (nearness[i] - min) * scale;
    starts[buckets[i] + 1]++;
  }
  for (let bucket = 1; bucket < bucketCount; bucket++) starts[bucket] += starts[bucket - 1];
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[starts[buckets[i]]++] = i;
  return order;
}
