// Plots of how the values of columns are spread.

import { boxplot, type BoxplotOptions, histogram, type HistogramOptions } from "../../mod.ts";
import { toPositions } from "../column.ts";
import { colorOf, labelOf, seriesCount, seriesOf, valuesIn } from "./groups.ts";
import { axisLabels, type Drawing, type GroupOptions, type Roles, sharedTitle } from "./roles.ts";

/** Lets overlaid histograms show through each other. */
const OVERLAY_OPACITY = 0.6;

export function histogramPlots(roles: Roles, options: HistogramOptions & GroupOptions): Drawing {
  const { colors, ...plotOptions } = options;
  const isOverlaid = seriesCount(roles) > 1 && options.filled !== false;
  const plots = seriesOf(roles).map((series) => {
    const column = roles.ys[series.column];
    const values = toPositions(column, valuesIn(series, column)) as ArrayLike<number | Date | null>;
    return histogram(values, {
      copy: false,
      ...plotOptions,
      opacity: plotOptions.opacity ?? (isOverlaid ? OVERLAY_OPACITY : undefined),
      label: labelOf(series, roles, plotOptions.label),
      color: colorOf(series, colors) ?? plotOptions.color,
    });
  });
  const height = options.density ? "density" : "count";
  return {
    plots,
    ...axisLabels(sharedTitle(roles.ys), height, options.horizontal),
    legendTitle: roles.by?.name,
  };
}

export function boxPlots(roles: Roles, options: BoxplotOptions): Drawing {
  const series = seriesOf(roles);
  const groups = series.map((one) => valuesIn(one, roles.ys[one.column]));
  return {
    plots: [boxplot(groups, { labels: series.map(({ label }) => label), ...options })],
    ...axisLabels(roles.by?.name ?? "", sharedTitle(roles.ys), options.horizontal),
  };
}
