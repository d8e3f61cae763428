// `plplot hist` and `plplot box`.

import { combineLabels } from "../../tables/column.ts";
import { boxPlots, histogramPlots } from "../../tables/plots/distribution.ts";
import { seriesCount } from "../../tables/plots/groups.ts";
import type { Roles } from "../../tables/plots/roles.ts";
import type { ReadColumn } from "../../tables/read/column.ts";
import { UsageError } from "../messages.ts";
import { axisSettings, flatWindow, onTimeAxis, quantityOf, withLegendTitle } from "./appearance.ts";
import type { Chart, Job } from "./chart.ts";
import { announce, grouping, measures, namedColumns, single, someMeasures } from "./choose.ts";
import { seriesColors } from "./colors.ts";
import { loadFiles } from "./files.ts";
import { reportGaps, wantAll } from "./load.ts";
import { inPanels } from "./panels.ts";
import { onOneAxis } from "./values.ts";

/** The range that holds every column, or on a log axis all that is above zero. */
function commonRange(columns: readonly ReadColumn[], isLog: boolean): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (const column of columns) {
    max = Math.max(max, column.max);
    if (!isLog || column.min > 0) min = Math.min(min, column.min);
    else for (const value of column.values) if (value > 0 && value < min) min = value;
  }
  return { min, max };
}

export async function plotHistogram(job: Job): Promise<Chart> {
  const { flags } = job;
  const named = namedColumns(job);
  // People think of the values as x, for their axis, or as y, as in the other plots.
  if (flags.x && flags.y) throw new UsageError("hist counts the columns of -x or of -y, not both");
  let fields = [...named.x, ...named.y];
  if (fields.length === 0) {
    const date = named.rest.find(({ type }) => type === "time");
    fields = date && measures(named.rest).length === 0 ? [date] : someMeasures(job, named.rest, 1);
    announce(job, { x: fields, by: named.by });
  }

  const { columns, file, facet } = await loadFiles(job, named, {
    by: wantAll([named.by], "labels"),
    values: wantAll(fields, "values").map((want) => ({ ...want, isX: true })),
  });
  reportGaps(job, columns.values);
  const roles: Roles = {
    ys: columns.values.map(onTimeAxis),
    by: combineLabels([file, columns.by[0]]),
  };
  const quantity = quantityOf(columns.values);
  const axis = axisSettings("x", quantity, flags);
  const data = commonRange(columns.values, flags["x-log"] === true);
  const range = [axis.min ?? data.min, axis.max ?? data.max].sort((a, b) => a - b);
  const colors = seriesColors(flags, seriesCount(roles));
  const isCompared = seriesCount(roles) > 1 || facet !== undefined;
  // Histograms can be compared only if their bins are the same.
  const fixesRange = (isCompared || flags["x-min"] || flags["x-max"]) && range[0] < range[1];
  const riceBins = Math.min(100, Math.ceil(2 * Math.cbrt(roles.ys[0].values.length)));
  return inPanels(flags, roles, facet, (part) => {
    const drawing = histogramPlots(part, {
      bins: flags.bins ?? (isCompared ? riceBins : undefined),
      range: fixesRange ? range : undefined,
      colors,
    });
    const panel = flatWindow(flags, quantity, { name: "count", type: "number" });
    return withLegendTitle(panel, flags, drawing).add(...drawing.plots);
  });
}

export async function plotBoxes(job: Job): Promise<Chart> {
  const { flags, table } = job;
  const named = namedColumns(job);
  if (flags.x && flags.by) throw new UsageError("box groups the rows by -x or by --by, not both");
  const isOneMeasure = named.isEmpty && measures(named.rest).length === 1;
  const byField = named.by ?? single(named.x, "-x") ??
    (isOneMeasure ? grouping(named.rest, table) : undefined);
  const isOneColumn = byField || job.paths.length > 1;
  const fields = named.y.length > 0
    ? named.y
    : someMeasures(job, named.rest, isOneColumn ? 1 : undefined);

  const { columns, file, facet } = await loadFiles(job, named, {
    by: wantAll([byField], "labels"),
    y: wantAll(fields, "numbers"),
  });
  const y = onOneAxis(job, { fields, columns: columns.y });
  announce(job, flags.x ? { x: byField, y: y.fields } : { y: y.fields, by: byField });
  reportGaps(job, y.columns);
  const roles: Roles = { ys: y.columns, by: combineLabels([file, columns.by[0]]) };
  const options = { color: seriesColors(flags, 1)?.[0], horizontal: flags.horizontal };
  return inPanels(
    flags,
    roles,
    facet,
    (part) =>
      flatWindow(flags, { name: roles.by?.name ?? "", type: "text" }, quantityOf(y.columns))
        .add(...boxPlots(part, options).plots),
  );
}
