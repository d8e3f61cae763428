// A wire frame with its hidden lines left out.
import { mesh, window3d } from "@deno-plplot/plplot";

const steps = Array.from({ length: 31 }, (_, i) => i / 7.5 - 2);
const z = steps.map((x) => steps.map((y) => x * Math.exp(-x * x - y * y)));

window3d({ xLabel: "x", yLabel: "y", zLabel: "z", azimuth: -35 })
  .add(mesh(steps, steps, z, { magnitudeColoring: true }))
  .save(Deno.args[0] ?? "mesh.png", { width: 680, height: 520 });
