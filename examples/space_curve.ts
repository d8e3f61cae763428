// A line and points in space.
import { line3d, scatter3d, window3d } from "@deno-plplot/plplot";

const path = [[1, 1, 20]];
while (path.length < 6000) {
  const [x, y, z] = path[path.length - 1];
  path.push([x + 0.05 * (y - x), y + 0.005 * (x * (28 - z) - y), z + 0.005 * (x * y - 8 * z / 3)]);
}
const [x, y, z] = [0, 1, 2].map((k) => path.map((point) => point[k]));

window3d({
  title: "The Lorenz attractor",
  xLabel: "x",
  yLabel: "y",
  zLabel: "z",
  altitude: 20,
  azimuth: -30,
})
  .add(
    line3d(x, y, z, { lineWidth: 0.75, label: "Orbit" }),
    scatter3d([8.49, -8.49], [8.49, -8.49], [27, 27], { symbolSize: 1.5, label: "Fixed points" }),
  )
  .save(Deno.args[0] ?? "space_curve.png");
