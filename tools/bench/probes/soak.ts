// Needs --v8-flags=--expose-gc. Argument: an output folder.
// Renders mixed figures, and prints memory and open files as it goes.
import * as plplot from "../../../mod.ts";

const RENDERS = 10_000;
const collectGarbage: () => void = Reflect.get(globalThis, "gc");
const { window, window3d } = plplot;
const z = Array.from(
  { length: 12 },
  (_, i) => Array.from({ length: 9 }, (_, j) => Math.sin(i * j / 9)),
);
const failing = plplot.custom({ draw: (_, pl) => pl.plcol0(999) });
const transformed = plplot.custom({
  bounds: [1, 9, 1, 9],
  draw: (_, pl) => pl.plline([1, 9], [1, 9]),
});

const FIGURES: ((title: string) => plplot.Output)[] = [
  (title) =>
    window({ title }).add(plplot.line(null, z[3], { label: title }), plplot.scatter(null, z[5])),
  (title) => window({ title }).add(plplot.contour(z, { fill: "smooth" })),
  (title) => window({ title }).add(plplot.heatmap(z), plplot.bars(null, z[2])),
  (title) => window3d({ title }).add(plplot.surface(null, null, z, { faceted: true })),
  (title) => window({ title }).xAxis({ scale: "log" }).add(transformed),
  (title) => window({ title }).add(failing),
];
const size = { width: 320, height: 240 };
const OUTPUTS: ((figure: plplot.Output) => unknown)[] = [
  (figure) => figure.toPixels(size),
  (figure) => figure.toSVG(size),
  (figure) => figure.toPDF(size),
  (figure) => figure.save(`${Deno.args[0]}/soak.png`, size),
  (figure) => figure.render("psc", { file: `${Deno.args[0]}/soak.ps`, ...size }),
];

for (let i = 1; i <= RENDERS; i++) {
  try {
    OUTPUTS[i % OUTPUTS.length](FIGURES[i % FIGURES.length](`Render ${i}`));
  } catch (error) {
    if (!(error instanceof plplot.PlotError && error.message.includes("999"))) throw error;
  }
  if (i % 2000 > 0) continue;
  // Without a collection first, garbage that V8 has not yet bothered with would look like a leak.
  collectGarbage();
  const { rss, heapUsed } = Deno.memoryUsage();
  const files = [...Deno.readDirSync("/proc/self/fd")].length;
  console.log(i, Math.round(rss / 2 ** 20), (heapUsed / 2 ** 20).toFixed(1), files);
}
