// `plplot line` and `plplot scatter`.

import { line, scatter } from "../../mod.ts";
import { UsageError } from "../messages.ts";
import { areOrdered } from "../table/cells.ts";
import type { Column } from "../table/column.ts";
import type { Field } from "../table/table.ts";
import { axisSettings, flatWindow, shared } from "./appearance.ts";
import type { Chart, Job } from "./chart.ts";
import {
  announce,
  grouping,
  hasRepeats,
  measures,
  type Named,
  namedColumns,
  single,
  someMeasures,
} from "./choose.ts";
import { seriesColors } from "./colors.ts";
import { split, toSeries } from "./groups.ts";
import { load, reportGaps, type Want } from "./load.ts";

type PointKind = "line" | "scatter";

/** The column for the horizontal axis, or `undefined` to plot against the row number. */
function chooseX(kind: PointKind, { y, rest }: Named): Field | undefined {
  const [first] = rest.filter(({ type }) => type !== undefined);
  const time = rest.find(({ type }) => type === "time");
  // With no -y, one column of numbers must be left for it.
  const spare = (fields: Field[]) => fields.length > (y.length > 0 ? 0 : 1) ? fields[0] : undefined;
  if (kind === "scatter" && spare(measures(rest))) return measures(rest)[0];
  if (time) return time;
  if (first?.type === "text" && !hasRepeats(first)) return first;
  const number = spare(rest.filter(({ type }) => type === "number"));
  return number && (y.length === 0 || (number.index < y[0].index && areOrdered(number.cells)))
    ? number
    : undefined;
}

function repeatsIn({ table }: Job, field: Field): boolean {
  return hasRepeats({
    ...field,
    cells: table.source.sample.map(({ cells }) => cells[field.index]),
  });
}

function rowNumbers(rows: number): Pick<Column, "name" | "type" | "values" | "labels"> {
  const values = new Float64Array(rows);
  for (let row = 0; row < rows; row++) values[row] = row + 1;
  return { name: "row", type: "number", values, labels: [] };
}

export async function plotPoints(kind: PointKind, job: Job): Promise<Chart> {
  const { flags, table } = job;
  const named = namedColumns(job);
  const xField = single(named.x, "-x") ?? chooseX(kind, named);
  const rest = named.rest.filter((field) => field !== xField);
  // A line that doubles back on itself is several lines, which a text column usually tells apart.
  const isLong = kind === "line" && named.isEmpty && xField && repeatsIn(job, xField);
  const byField = isLong ? grouping(rest, table) : named.by;
  const yFields = named.y.length > 0
    ? named.y
    : someMeasures(job, rest, kind === "scatter" || byField ? 1 : undefined);
  if (named.z && (byField || yFields.length > 1)) {
    throw new UsageError("-z colours one series, so it cannot go with --by or several -y columns");
  }
  if (named.z && flags.color) throw new UsageError("-z and --color both colour the points");
  for (const flag of ["z-min", "z-max", "z-label", "color-map"] as const) {
    if (!named.z && flags[flag] !== undefined) throw new UsageError(`--${flag} needs -z`);
  }
  if (!xField && flags["x-time"]) throw new UsageError("--x-time needs -x");
  announce(
    job,
    { x: xField, y: yFields, z: named.z, by: byField },
    xField ? "" : "against the row number",
  );

  const [xColumn, z, by, ...ys] = await load(job, [
    xField && { field: xField, accepts: "any", isX: true },
    named.z && { field: named.z, accepts: "numbers" },
    byField && { field: byField, accepts: "labels" },
    ...yFields.map((field): Want => ({ field, accepts: "values" })),
  ]);
  reportGaps(job, [xColumn], ys, [z]);
  const x = xColumn ?? rowNumbers(table.rows);
  const chart = flatWindow(flags, x, shared(ys));
  const positions = split(x.values, by)
    .map((part) => x.type === "text" ? Array.from(part, (code) => x.labels[code]) : part);

  if (z) {
    const { label, min, max } = axisSettings("z", z, flags);
    const colors = { color: z.values, colorMap: flags["color-map"], colorMin: min, colorMax: max };
    return chart.add(scatter(positions[0], ys[0].values, { ...colors, copy: false })).colorbar({
      label,
    });
  }
  const series = toSeries(ys, by);
  const colors = seriesColors(flags, series.length);
  const draw = kind === "line" ? line : scatter;
  return chart.add(
    ...series.map(({ label, values, group }, i) =>
      draw(positions[group], values, {
        label: by || ys.length > 1 ? label : undefined,
        color: colors?.[i],
        copy: false,
      })
    ),
  );
}
