// The cl-plplot manual's contour plot: a smooth fill over the unit square.
// With a device as its argument, such as xwin, it shows the plot; otherwise it writes a PNG.
import { contour, window } from "@deno-plplot/plplot";

const steps = Array.from({ length: 50 }, (_, i) => i / 49);
const z = steps.map((x) => steps.map((y) => Math.sin(5 * x) * Math.cos(4 * y)));
const plot = window().add(contour(z, { xMin: 0, xMax: 1, yMin: 0, yMax: 1, fill: "smooth" }));

const [target = "contour_plot.png"] = Deno.args;
if (target.includes(".")) plot.save(target);
else plot.render(target);
