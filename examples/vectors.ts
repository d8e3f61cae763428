// A field of arrows, coloured by length.
import { vectors, window } from "@deno-plplot/plplot";

const steps = Array.from({ length: 19 }, (_, i) => i / 3 - 3);
const u = steps.map(() => steps.map((speed) => speed));
const v = steps.map((angle) => steps.map((speed) => -2 * Math.sin(angle) - 0.3 * speed));

window({ title: "A damped pendulum", xLabel: "Angle (rad)", yLabel: "Speed (rad/s)" })
  .add(vectors(steps, steps, u, v, { magnitudeColoring: true }))
  .save(Deno.args[0] ?? "vectors.png");
