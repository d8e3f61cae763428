// The wind around a low, as streamlines and as barbs.
import { barbs, figure, streamlines, window } from "@deno-plplot/plplot";

const steps = Array.from({ length: 11 }, (_, i) => 100 * i - 500);
const spin = (x: number, y: number): number => 0.36 * Math.exp(-(x * x + y * y) / 120_000);
const u = steps.map((x) => steps.map((y) => 12 - spin(x, y) * (y + 0.2 * x)));
const v = steps.map((x) => steps.map((y) => spin(x, y) * (x - 0.2 * y)));

const flow = window({ aspect: "equal" })
  .add(streamlines(steps, steps, u, v, { magnitudeColoring: true, density: 0.7 }))
  .colorbar({ label: "Knots" });
const stations = window({ aspect: "equal" }).add(barbs(steps, steps, u, v));

figure([[flow, stations]], { title: "A depression (simulated)", xLabel: "km" })
  .save(Deno.args[0] ?? "wind.png", { width: 900, height: 430 });
