// A heatmap whose cells follow a bend, with x and y given for each corner.
import { heatmap, window } from "@deno-plplot/plplot";

const grid = (nx: number, ny: number, at: (along: number, across: number) => number): number[][] =>
  Array.from({ length: nx }, (_, i) => Array.from({ length: ny }, (_, j) => at(i / 40, j / 10)));
const x = grid(41, 11, (along, across) => (30 + 25 * across) * Math.cos(3 * along));
const y = grid(41, 11, (along, across) => (30 + 25 * across) * Math.sin(3 * along));
const speed = grid(40, 10, (along, across) => 2 * Math.sin(3 * (across + 0.05) ** (1 + 2 * along)));

window({ title: "Flow round a river bend (simulated)", xLabel: "m", aspect: "equal" })
  .add(heatmap(speed, { x, y }))
  .colorbar({ label: "m/s" })
  .save(Deno.args[0] ?? "curved_grid.png", { width: 700, height: 380 });
