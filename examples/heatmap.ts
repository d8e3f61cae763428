// A value for each pair of an hour and a day.
import { heatmap, window } from "@deno-plplot/plplot";

const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const peak = (hour: number, at: number, width: number): number =>
  Math.exp(-(((hour - at) / width) ** 2));
const riders = Array.from(
  { length: 24 },
  (_, hour) =>
    days.map((_, day) =>
      day < 5
        ? 900 * peak(hour, 8, 1.5) + (800 - 50 * day) * peak(hour, 17, 2.5)
        : 450 * peak(hour, 14, 5)
    ),
);

window({ title: "Riders by hour (simulated)", xLabel: "Hour" })
  .yAxis({ reverse: true })
  .add(heatmap(riders, { y: days }))
  .colorbar({ label: "Riders" })
  .save(Deno.args[0] ?? "heatmap.png", { width: 800, height: 360 });
