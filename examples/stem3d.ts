// Stems in 3-D: a filter's gain around the unit circle.
import { stem3d, window3d } from "@deno-plplot/plplot";

const angles = Array.from({ length: 49 }, (_, i) => i * Math.PI / 24);
const gains = angles.map((angle) => 1 / Math.hypot(Math.cos(angle) - 0.6, Math.sin(angle)));
window3d({ xLabel: "real", yLabel: "imaginary", zLabel: "gain", altitude: 40 })
  .add(stem3d(angles.map(Math.cos), angles.map(Math.sin), gains, { baselineColor: "grey" }))
  .save(Deno.args[0] ?? "stem3d.png");
