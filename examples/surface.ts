// A lit surface, coloured by height.
import { surface, window3d } from "@deno-plplot/plplot";

const steps = Array.from({ length: 121 }, (_, i) => i / 6 - 10);
const z = steps.map((x) => steps.map((y) => Math.sin(Math.hypot(x, y)) / Math.hypot(x, y) || 1));

window3d({ title: "sin r / r", xLabel: "x", yLabel: "y", zLabel: "Amplitude" })
  .zAxis({ min: -0.8 })
  .add(surface(steps, steps, z, { baseContours: true }))
  .save(Deno.args[0] ?? "surface.png", { width: 680, height: 520 });
