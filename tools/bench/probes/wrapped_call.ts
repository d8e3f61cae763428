// Prints the microseconds of a wrapped and of a direct plline on 1,000 points, on the null device.
import { direct, pl } from "../../../ffi/mod.ts";
import { median } from "../timing.ts";

const CALLS = 1000;
const x = new Float64Array(1000).map((_, i) => i / 1000);
const y = x.map(Math.sin);
pl.plstart("null", 1, 1);
pl.plenv(0, 1, 0, 1, 0, 0);

/** The microseconds of one call. */
function timeCall(call: () => void): number {
  const start = performance.now();
  for (let i = 0; i < CALLS; i++) call();
  return (performance.now() - start) * 1000 / CALLS;
}

const wrappedTimes: number[] = [];
const directTimes: number[] = [];
for (let round = 0; round < 45; round++) {
  wrappedTimes.push(timeCall(() => pl.plline(x, y)));
  directTimes.push(timeCall(() => direct.c_plline(x.length, x, y)));
}
console.log(median(wrappedTimes), median(directTimes));
