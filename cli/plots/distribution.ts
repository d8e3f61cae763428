// `plplot hist` and `plplot box`.

import { boxplot, histogram } from "../../mod.ts";
import { UsageError } from "../messages.ts";
import type { Column } from "../table/column.ts";
import { axisSettings, flatWindow, shared } from "./appearance.ts";
import type { Chart, Job } from "./chart.ts";
import { announce, grouping, measures, namedColumns, single, someMeasures } from "./choose.ts";
import { seriesColors } from "./colors.ts";
import { type Series, toSeries } from "./groups.ts";
import { load, reportGaps, type Want } from "./load.ts";

/** The range that holds every column, or on a log axis all that is above zero. */
function commonRange(columns: readonly Column[], isLog: boolean): [number, number] {
  let [min, max] = [Infinity, -Infinity];
  for (const column of columns) {
    max = Math.max(max, column.max);
    if (!isLog || column.min > 0) min = Math.min(min, column.min);
    else for (const value of column.values) if (value > 0 && value < min) min = value;
  }
  return [min, max];
}

/** Rice's rule for the largest series, within what can be told apart on a page. */
function binCount(series: readonly Series[]): number {
  const largest = Math.max(...series.map(({ values }) => values.length));
  return Math.min(100, Math.ceil(2 * Math.cbrt(largest)));
}

export async function plotHistogram(job: Job): Promise<Chart> {
  const { flags } = job;
  const named = namedColumns(job);
  // People think of the values as x, for their axis, or as y, as in the other plots.
  if (flags.x && flags.y) throw new UsageError("hist counts the columns of -x or of -y, not both");
  const given = [...named.x, ...named.y];
  const dates = named.rest.filter(({ type }) => type === "time").slice(0, 1);
  const fields = given.length > 0
    ? given
    : measures(named.rest).length === 0 && dates.length > 0
    ? dates
    : someMeasures(job, named.rest, 1);
  if (given.length === 0) announce(job, { x: fields, by: named.by });

  const [by, ...columns] = await load(job, [
    named.by && { field: named.by, accepts: "labels" },
    ...fields.map((field): Want => ({ field, accepts: "values", isX: true })),
  ]);
  reportGaps(job, columns);
  const series = toSeries(columns, by);
  const quantity = shared(columns);
  const axis = axisSettings("x", quantity, flags);
  const [least, greatest] = commonRange(columns, flags["x-log"] === true);
  const [min, max] = [axis.min ?? least, axis.max ?? greatest].sort((a, b) => a - b);
  const colors = seriesColors(flags, series.length);
  const isOverlaid = series.length > 1;
  // Histograms can be compared only if their bins are the same.
  const fixesRange = (isOverlaid || flags["x-min"] || flags["x-max"]) && min < max;
  return flatWindow(flags, quantity, { name: "count", type: "number" }).add(
    ...series.map(({ label, values }, i) =>
      histogram(values, {
        bins: flags.bins ?? (isOverlaid ? binCount(series) : undefined),
        range: fixesRange ? [min, max] : undefined,
        label: isOverlaid || by ? label : undefined,
        color: colors?.[i],
        opacity: isOverlaid ? 0.6 : undefined,
        copy: false,
      })
    ),
  );
}

export async function plotBoxes(job: Job): Promise<Chart> {
  const { flags, table } = job;
  const named = namedColumns(job);
  if (flags.x && flags.by) throw new UsageError("box groups the rows by -x or by --by, not both");
  const isOneMeasure = named.isEmpty && measures(named.rest).length === 1;
  const byField = named.by ?? single(named.x, "-x") ??
    (isOneMeasure ? grouping(named.rest, table) : undefined);
  const fields = named.y.length > 0 ? named.y : someMeasures(job, named.rest, byField && 1);
  announce(job, flags.x ? { x: byField, y: fields } : { y: fields, by: byField });

  const [by, ...columns] = await load(job, [
    byField && { field: byField, accepts: "labels" },
    ...fields.map((field): Want => ({ field, accepts: "numbers" })),
  ]);
  reportGaps(job, columns);
  const series = toSeries(columns, by);
  return flatWindow(flags, { name: by?.name ?? "", type: "text" }, shared(columns))
    .add(boxplot(series.map(({ values }) => values), {
      labels: series.map(({ label }) => label),
      color: seriesColors(flags, 1)?.[0],
    }));
}
