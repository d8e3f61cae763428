// Bars in 3-D, from a matrix, coloured by height.
import { bars3d, window3d } from "@deno-plplot/plplot";

const hours = [6, 9, 12, 15, 18, 21];
const days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const visits = hours.map((hour) =>
  days.map((_, day) => (20 + 12 * day) * Math.exp(-(((hour - 15) / 6) ** 2)))
);
window3d({ title: "Visits", xLabel: "hour", xAxis: { ticks: hours }, colorbar: false })
  .add(bars3d(hours, days, visits, { magnitudeColoring: true }))
  .save(Deno.args[0] ?? "bars3d.png");
