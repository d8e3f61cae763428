// A smooth fill on a curved grid, with a diverging colour map.
import { contour, window } from "@deno-plplot/plplot";

const radii = Array.from({ length: 40 }, (_, i) => 0.2 + i / 48);
const angles = Array.from({ length: 121 }, (_, j) => j * Math.PI / 60);
const onGrid = (f: (r: number, a: number) => number): number[][] =>
  radii.map((r) => angles.map((a) => f(r, a)));

window({ title: "A vibrating ring", aspect: "equal", colorMap: "rdbu" })
  .add(contour(onGrid((r, a) => Math.sin(7.7 * (r - 0.2)) * Math.cos(3 * a)), {
    fill: "smooth",
    levels: [-0.6, -0.3, 0.3, 0.6],
    xMapping: onGrid((r, a) => r * Math.cos(a)),
    yMapping: onGrid((r, a) => r * Math.sin(a)),
  }))
  .save(Deno.args[0] ?? "polar_contour.png");
