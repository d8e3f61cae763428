// A fitted curve with its 95% confidence band.
import { scatter, trend, window } from "@deno-plplot/plplot";

const nitrogen = Array.from({ length: 40 }, (_, i) => 6 * i + 5 * Math.sin(i * i) + 5);
const harvest = nitrogen.map((n, i) => 4 + 0.055 * n - 0.00016 * n * n + 1.1 * Math.sin(5 * i * i));

window({ title: "Wheat trial (simulated)", xLabel: "Nitrogen (kg/ha)", yLabel: "Yield (t/ha)" })
  .add(scatter(nitrogen, harvest, { label: "Plots" }))
  .add(trend(nitrogen, harvest, { degree: 2, label: "Quadratic fit" }))
  .save(Deno.args[0] ?? "trend.png", { width: 640, height: 440 });
