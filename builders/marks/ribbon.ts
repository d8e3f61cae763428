import { Path } from "../../devices/canvas/path.ts";
import type { Argb } from "../../devices/color.ts";
import type { Numbers } from "../input/vector.ts";
import type { Frame } from "../plot.ts";

/** Wider than any position, so that an outline is reduced but not cut. */
const EVERYWHERE = { left: -2e300, top: -2e300, width: 4e300, height: 4e300 };
/** A fill has no pen to cover the gaps between columns, so its columns are finer than a line's. */
const COLUMNS_PER_PIXEL = 4;

/** Fills between two curves, with a break wherever a value is missing. */
export function drawRibbon(
  { canvas, x, y }: Frame,
  xs: Numbers,
  lows: Numbers,
  highs: Numbers,
  color: Argb,
): void {
  const columns = canvas.simplifies ? COLUMNS_PER_PIXEL * canvas.density : NaN;
  const edges = [lows, highs].map(() => new Path(EVERYWHERE, columns, false));
  const [low, high] = [new Float64Array(2), new Float64Array(2)];
  for (let i = 0; i < xs.length; i++) {
    low[1] = y.atOrFloor(lows[i]);
    high[1] = y.atOrFloor(highs[i]);
    low[0] = high[0] = Number.isNaN(low[1] + high[1]) ? NaN : x.at(xs[i]);
    edges[0].add(low);
    edges[1].add(high);
  }
  const [lower, upper] = edges.map((edge) => edge.finish());
  lower.forEach(({ points }, k) => {
    const back = upper[k].points.map((_, i, all) => all[all.length - 1 - i ^ 1]);
    // A value between two missing ones has no width to fill.
    if (points.length === 2) canvas.stroke([...points, ...back], { color, width: 1.5 });
    else canvas.fill([points.concat(back)], color);
  });
}
