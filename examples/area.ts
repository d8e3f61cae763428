// A filled line, with rules and a note.
import { area, hline, textLabel, vline, window } from "@deno-plplot/plplot";

const km = Array.from({ length: 241 }, (_, i) => i / 2);
const height = km.map((d) => 300 + 900 * Math.exp(-(((d - 72) / 16) ** 2)) + 90 * Math.sin(d / 5));

window({ title: "A mountain stage", xLabel: "Distance (km)", yLabel: "Height (m)" })
  .add(
    area(km, height),
    hline(1000, { lineStyle: "dashed", label: "Snow line" }),
    vline([30, 95], { lineStyle: "dotted", label: "Feed zones" }),
    textLabel("Start", 4, 450, { justify: "left" }),
  )
  .save(Deno.args[0] ?? "area.png", { width: 800, height: 400 });
