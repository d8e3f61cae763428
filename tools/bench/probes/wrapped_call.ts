// Prints the microseconds of a wrapped and of a direct plline on 1,000 points, on the null device.
import { direct, pl } from "../../../ffi/mod.ts";
import { median, timeRuns } from "../timing.ts";

const CALLS = 1000;
const x = new Float64Array(1000).map((_, i) => i / 1000);
const y = x.map(Math.sin);
pl.plstart("null", 1, 1);
pl.plenv(0, 1, 0, 1, 0, 0);

const ways = [() => pl.plline(x, y), () => direct.c_plline(x.length, x, y)];
const rounds = Array.from({ length: 15 }, () =>
  ways.map((call) =>
    timeRuns(1, () => {
      for (let i = 0; i < CALLS; i++) call();
    })[0]
  ));
console.log(ways.map((_, i) => median(rounds.map((round) => round[i])) * 1000 / CALLS).join(" "));
