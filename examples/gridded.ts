// Scattered samples, estimated on a grid.
import { contour, gridData, scatter, window } from "@deno-plplot/plplot";

const x = Array.from({ length: 150 }, (_, i) => i * 0.7548777 % 1);
const y = x.map((_, i) => i * 0.5698403 % 1);
const z = x.map((_, i) => Math.sin(6 * x[i]) * Math.cos(4 * y[i]));
const nodes = Array.from({ length: 101 }, (_, i) => i / 100);

window({ title: "150 samples, gridded" })
  .add(
    contour(gridData({ x, y, z }, nodes, nodes), {
      fill: "smooth",
      xMapping: nodes,
      yMapping: nodes,
    }),
    scatter(x, y, { color: "white", symbol: "plus" }),
  )
  .save(Deno.args[0] ?? "gridded.png");
