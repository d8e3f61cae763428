// Arrows in 3-D, on a grid: a rising whirl.
import { vectors3d, window3d } from "@deno-plplot/plplot";

const steps = [-3, -2, -1, 0, 1, 2, 3];
const heights = [0, 3, 6];
const field = (part: (x: number, y: number, z: number) => number): number[][][] =>
  steps.map((x) => steps.map((y) => heights.map((z) => part(x, y, z))));
const u = field((_, y) => -y);
const v = field((x) => x);
const w = field((x, y, z) => z / (1 + Math.hypot(x, y)));
window3d({ altitude: 18, colorbar: { label: "speed" } })
  .add(vectors3d(steps, steps, heights, u, v, w, { magnitudeColoring: true, scale: 0.2 }))
  .save(Deno.args[0] ?? "vectors3d.png");
