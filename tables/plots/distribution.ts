// Plots of how the values of columns are spread.

import { boxplot, type BoxplotOptions, histogram, type HistogramOptions } from "../../mod.ts";
import { rangeOf } from "../../scene/numbers.ts";
import { type Column, toPositions } from "../column.ts";
import { colorOf, labelOf, seriesOf, valuesIn } from "./groups.ts";
import { axisLabels, type Drawing, type GroupOptions, type Roles, sharedTitle } from "./roles.ts";

/** The range that holds all values above `floor`, unless they are all the same. */
export function commonRange(columns: readonly Column[], floor?: number): number[] | undefined {
  const ranges = columns.map(({ values }) => rangeOf(values, floor));
  const least = Math.min(...ranges.map(({ min }) => min));
  const greatest = Math.max(...ranges.map(({ max }) => max));
  return least < greatest ? [least, greatest] : undefined;
}

export function histogramPlots(roles: Roles, options: HistogramOptions & GroupOptions): Drawing {
  const { colors, ...plotOptions } = options;
  const plots = seriesOf(roles).map((series) => {
    const column = roles.ys[series.column];
    return histogram(toPositions(column, valuesIn(series, column)), {
      copy: false,
      ...plotOptions,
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
