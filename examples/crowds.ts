// More points than a scatter plot can show, counted in rectangles and in hexagons.
import { figure, hexbin, histogram2d, window } from "@deno-plplot/plplot";

const chance = (i: number): number => 1e4 * Math.abs(Math.sin(i * i + 1)) % 1;
const bell = (i: number): number =>
  Math.sqrt(-2 * Math.log(chance(2 * i))) * Math.cos(2 * Math.PI * chance(2 * i + 1));
const x = Array.from({ length: 50_000 }, (_, i) => bell(i));
const y = x.map((value, i) => 0.25 * value ** 2 + 0.9 * bell(i + x.length));

figure([[
  window({ title: "histogram2d" }).add(histogram2d(x, y)),
  window({ title: "hexbin" }).add(hexbin(x, y, { bins: 24, colorScale: "log" })),
]]).save(Deno.args[0] ?? "crowds.png", { width: 900, height: 360 });
