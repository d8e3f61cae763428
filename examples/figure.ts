// A grid of 2-D and 3-D windows.
import { figure, heatmap, histogram, line, surface, window, window3d } from "@deno-plplot/plplot";

const steps = Array.from({ length: 60 }, (_, i) => i / 10);
const z = steps.map((x) => steps.map((y) => Math.sin(x) * Math.cos(y)));

figure([
  [
    window({ title: "From above", colorbar: false }).add(heatmap(z, { x: steps, y: steps })),
    window3d({ title: "From the side" }).add(surface(steps, steps, z)),
  ],
  [
    window({ title: "At x = 1.5", xLabel: "y", yLabel: "z" }).add(line(steps, z[15])),
    window({ title: "All values", xLabel: "z", yLabel: "Count" }).add(histogram(z.flat())),
  ],
], { title: "z = sin x cos y" })
  .save(Deno.args[0] ?? "figure.png", { width: 860, height: 680 });
