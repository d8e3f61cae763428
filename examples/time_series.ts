// Dates in a time zone, a step line, and a second y axis.
import { line, window } from "@deno-plplot/plplot";

const hours = Array.from({ length: 73 }, (_, i) => i);
const times = hours.map((hour) => new Date(Date.UTC(2026, 9, 23, 22 + hour)));
const warmth = hours.map((hour) => 11 - 5 * Math.cos((hour - 3) / 3.82) - hour / 30);

window({ title: "A weekend of heating (simulated)", yLabel: "Outside (°C)" })
  .xAxis({ timeZone: "Europe/Berlin" })
  .y2Axis({ label: "Boiler (kW)", min: 0, max: 12 })
  .add(
    line(times, warmth, { label: "Outside" }),
    line(times, warmth.map((t) => Math.round(8 - t / 2)), {
      step: "after",
      axis: "y2",
      label: "Boiler",
    }),
  )
  .save(Deno.args[0] ?? "time_series.png", { width: 800, height: 420 });
