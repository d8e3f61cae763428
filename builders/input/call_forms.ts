// Telling how a function is called, for those whose arguments are often guessed in another order.

import { PlotError } from "../../devices/error.ts";

const WITH_INDEX = "with null as x for the index";

const CALL_FORMS: Record<string, string> = {
  line: `line(x, y, options), ${WITH_INDEX}`,
  scatter: `scatter(x, y, options), ${WITH_INDEX}`,
  bars: `bars(x, data, options), ${WITH_INDEX}`,
  stem: `stem(x, y, options), ${WITH_INDEX}`,
  stairs: "stairs(edges, values, options)",
  stackedArea: "stackedArea(x, { name: values, … }, options)",
  histogram: "histogram(values, { bins })",
  contour: "contour(z, { x, y })",
  heatmap: "heatmap(z, { x, y })",
  surface: "surface(x, y, z, options), with null as x and y for the indices",
  mesh: "mesh(x, y, z, options), with null as x and y for the indices",
  arrow: "arrow([x, y], [x, y], options)",
  text: "text(content, options) to style text, or textLabel(content, x, y) to place it",
  textLabel: "textLabel(content, x, y, options)",
  textLabel3d: "textLabel3d(content, x, y, z, options)",
  figure: "figure([[a, b], [c, d]], options), with an array of windows for each row",
};

/** Calls `make`. If the arguments look out of place, its error ends with the right call. */
export function explainingCall<Made>(
  kind: string,
  looksMisplaced: boolean,
  make: () => Made,
): Made {
  try {
    return make();
  } catch (error) {
    if (!looksMisplaced || !(error instanceof PlotError) || !Object.hasOwn(CALL_FORMS, kind)) {
      throw error;
    }
    throw new PlotError(`${error.message} Call ${CALL_FORMS[kind]}.`);
  }
}
