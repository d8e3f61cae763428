// The cl-plplot manual's x-y plot: y = x².
// With a device as its argument, such as xwin, it shows the plot; otherwise it writes a PNG.
import { window, xy } from "@deno-plplot/plplot";

const x = Array.from({ length: 40 }, (_, i) => 0.1 * i);
const plot = window({ xLabel: "x", yLabel: "y" }).add(xy(x, x.map((value) => value ** 2)));

const [target = "x_y_plot.png"] = Deno.args;
if (target.includes(".")) plot.save(target);
else plot.render(target);
