import {
  contour,
  heatmap,
  line,
  type Output,
  scatter,
  surface,
  window,
  window3d,
} from "../../mod.ts";
import { type Data, LEVELS, TEXT } from "./workloads.ts";

/** Our figure for a workload, with default options: the data is copied. */
export function figureOf(name: string, data: Data): Output {
  if (!("z" in data)) {
    return window(TEXT).add((name === "scatter" ? scatter : line)(data.x, data.y));
  }
  const z = { data: data.z, shape: [data.side, data.side] };
  if (name === "surface") return window3d(TEXT).add(surface(null, null, z));
  return window(TEXT).add(
    name === "heatmap" ? heatmap(z) : contour(z, { fill: "block", levels: LEVELS }),
  );
}
