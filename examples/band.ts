// A forecast with its uncertainty, on the dark theme.
import { band, line, window } from "@deno-plplot/plplot";

const days = Array.from({ length: 61 }, (_, i) => i);
const level = days.map((day) => 20 + day / 5 + 3 * Math.sin(day / 4));
const bound = (sigmas: number): number[] => level.map((v, day) => v + sigmas * Math.sqrt(day) / 2);
const color = "#56b4e9";

window({ title: "Forecast", xLabel: "Days ahead", yLabel: "Level", theme: "dark" })
  .add(
    band(days, bound(-2), bound(2), { color, label: "95%" }),
    band(days, bound(-1), bound(1), { color, opacity: 0.45, label: "68%" }),
    line(days, level, { color, label: "Expected" }),
  )
  .save(Deno.args[0] ?? "band.png");
