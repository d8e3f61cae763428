// Error bars and a power law on log axes.
import { line, rich, superscript, window, xy } from "@deno-plplot/plplot";

const size = [10, 30, 100, 300, 1000, 3000, 10_000, 100_000];
const model = size.map((n) => 2e-4 * n ** 1.5);
const measured = model.map((time, i) => time * (1 + 0.35 * Math.sin(5 * i)));

window({ title: "Running time" })
  .xAxis({ label: "Problem size", scale: "log", grid: true })
  .yAxis({ label: "Time (ms)", scale: "log", grid: true })
  .add(
    xy(size, measured, {
      lineWidth: 0,
      symbol: "square",
      yError: model.map((t) => t / 2),
      label: "measured",
    }),
    line(size, model, { lineStyle: "dashed", label: rich`n${superscript("3/2")}` }),
  )
  .save(Deno.args[0] ?? "error_bars.png");
