// Stacked areas of a table.

import { stackedArea, type StackedAreaOptions } from "../../mod.ts";
import { type Column, titleOf, toPositions } from "../column.ts";
import { pivot, type PivotDrawing } from "./pivot.ts";
import { placesOf } from "./places.ts";
import type { Reduce } from "./reduce.ts";
import type { GroupOptions, Roles } from "./roles.ts";

export function areaPlots(
  roles: Roles & { x: Column },
  options: StackedAreaOptions & GroupOptions & { reduce?: Reduce },
): PivotDrawing {
  const { reduce = "sum", colors, ...plotOptions } = options;
  const { x } = roles;
  const places = placesOf(x);
  const { data, labels, title, isMerged } = pivot(x, places, roles, reduce);
  const plot = stackedArea(toPositions(x, places.values), data, {
    labels,
    fillColors: colors,
    ...plotOptions,
  });
  const shown = options.normalize ? `share of ${title || "the total"}` : title;
  return {
    plots: [plot],
    xLabel: titleOf(x),
    yLabel: shown,
    legendTitle: roles.by?.name,
    title: shown,
    isMerged,
  };
}
