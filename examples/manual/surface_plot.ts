// The cl-plplot manual's 3-D surface, shaded by the light alone.
// With a device as its argument, such as xwin, it shows the plot; otherwise it writes a PNG.
import { surface, window3d } from "@deno-plplot/plplot";

const steps = Array.from({ length: 50 }, (_, i) => i / 49);
const z = steps.map((x) => steps.map((y) => Math.sin(5 * x) * Math.cos(4 * y)));
const plot = window3d({ altitude: 30, azimuth: 60 }).add(
  surface(null, null, z, { magnitudeColoring: false }),
);

const [target = "surface_plot.png"] = Deno.args;
if (target.includes(".")) plot.save(target);
else plot.render(target);
