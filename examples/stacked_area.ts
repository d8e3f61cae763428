// Parts of a whole that change over time.
import { stackedArea, window } from "@deno-plplot/plplot";

const years = Array.from({ length: 41 }, (_, i) => 1990 + i);
const rise = (year: number, middle: number): number => 1 / (1 + Math.exp((middle - year) / 4));
const output = years.map((year) => [
  60,
  190 * (1 - rise(year, 2012)),
  30 + 110 * rise(year, 1998) - 80 * rise(year, 2024),
  170 * rise(year, 2018),
  70 * rise(year, 2023),
]);

window({ title: "Electricity by source (simulated)", yLabel: "TWh" })
  .add(stackedArea(years, output, { labels: ["Nuclear", "Coal", "Gas", "Wind", "Solar"] }))
  .save(Deno.args[0] ?? "stacked_area.png", { width: 700, height: 420 });
