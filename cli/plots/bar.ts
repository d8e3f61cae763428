// `plplot bar`.

import { bars } from "../../mod.ts";
import { CommandError, quoted, UsageError } from "../messages.ts";
import type { Column } from "../table/column.ts";
import type { Field } from "../table/table.ts";
import { formatTime } from "../table/time_zone.ts";
import { flatWindow, shared } from "./appearance.ts";
import type { Chart, Job } from "./chart.ts";
import {
  announce,
  hasRepeats,
  measures,
  type Named,
  namedColumns,
  single,
  someMeasures,
} from "./choose.ts";
import { seriesColors } from "./colors.ts";
import { checkGroupCount, displayOrder, seriesLabel } from "./groups.ts";
import { load, reportGaps, type Want } from "./load.ts";

/** Beyond this, bars are thinner than any pixel. */
const MOST_BARS = 5000;

interface Categories {
  labels: string[];
  /** The bar that a row belongs to, or `undefined` if its x is missing. */
  barOf: (row: number) => number | undefined;
}

/** Texts keep the file's order; numbers and dates are sorted. With no x, each row is a bar. */
function categories(x: Column | undefined, { table, flags }: Job): Categories {
  const keys = new Set<number>();
  for (let row = 0; row < table.rows && keys.size <= MOST_BARS + 1; row++) {
    keys.add(x ? x.values[row] : row + 1);
  }
  keys.delete(NaN);
  if (keys.size > MOST_BARS) {
    const what = x ? `column ${quoted(x.name)}` : "a bar for each row";
    throw new CommandError(`${what} would make more than ${MOST_BARS} bars; try hist or line`);
  }
  const ordered = x?.type === "text" ? displayOrder(x.labels) : [...keys].sort((a, b) => a - b);
  const barOfKey = new Map(ordered.map((key, bar) => [key, bar]));
  const label = (key: number) =>
    x?.type === "time" ? formatTime(key, flags["time-zone"]) : x?.labels[key] ?? String(key);
  return { labels: ordered.map(label), barOf: (row) => x ? barOfKey.get(x.values[row]) : row };
}

/** `sums[bar][series]`, NaN where no row contributes. With no columns, each row counts 1. */
function addUp(
  rows: number,
  { labels, barOf }: Categories,
  ys: readonly Column[],
  by: Column | undefined,
): { sums: Float64Array[]; isSummed: boolean } {
  const perGroup = ys.length || 1;
  const order = by ? displayOrder(by.labels) : [0];
  const rankOfCode = order.map((_, code) => order.indexOf(code));
  const sums = labels.map(() => new Float64Array(order.length * perGroup).fill(NaN));
  let isSummed = false;
  for (let row = 0; row < rows; row++) {
    const bar = barOf(row);
    for (let i = 0; bar !== undefined && i < perGroup; i++) {
      const value = ys.length > 0 ? ys[i].values[row] : 1;
      if (Number.isNaN(value)) continue;
      const series = (by ? rankOfCode[by.values[row]] : 0) * perGroup + i;
      isSummed ||= !Number.isNaN(sums[bar][series]);
      sums[bar][series] = (sums[bar][series] || 0) + value;
    }
  }
  return { sums, isSummed };
}

function chooseX({ y, rest }: Named, isCounting: boolean): Field | undefined {
  const numbers = rest.filter(({ type }) => type === "number");
  const isSpare = isCounting ||
    (y.length > 0 ? numbers[0]?.index < y[0].index : numbers.length > 1);
  return rest.find(({ type }) => type === "text" || type === "time") ??
    (isSpare ? numbers[0] : undefined);
}

export async function plotBars(job: Job): Promise<Chart> {
  const { flags, table } = job;
  const named = namedColumns(job);
  if (flags.count && named.y.length > 0) throw new UsageError("--count cannot go with -y");
  const xField = single(named.x, "-x") ?? chooseX(named, flags.count === true);
  const rest = named.rest.filter((field) => field !== xField);
  const isCounting = flags.count || (xField && named.y.length + measures(rest).length === 0);
  const yFields = isCounting || named.y.length > 0
    ? named.y
    : someMeasures(job, rest, named.by || (xField && hasRepeats(xField)) ? 1 : undefined);
  const remark = !xField ? "against the row number" : isCounting && !flags.count ? "--count" : "";
  announce(job, { x: xField, y: yFields, by: named.by }, remark);

  // Numbers stay text unless they count time, so that "3+" among 1 and 2 gets its bar.
  const isTime = xField?.type === "time" || flags["x-time"];
  const [x, by, ...ys] = await load(job, [
    xField && { field: xField, accepts: isTime ? "any" : "labels", isX: true },
    named.by && { field: named.by, accepts: "labels" },
    ...yFields.map((field): Want => ({ field, accepts: "numbers" })),
  ]);
  reportGaps(job, [x], ys);
  if (by) checkGroupCount(by);
  const slots = categories(x, job);
  const { sums, isSummed } = addUp(table.rows, slots, ys, by);

  const names = isCounting ? ["count"] : ys.map(({ name }) => name);
  const groups = by ? displayOrder(by.labels).map((code) => by.labels[code]) : [undefined];
  const labels = groups.flatMap((group) =>
    names.map((name) => seriesLabel(name, names.length, group))
  );
  let { name } = shared(names.map((name) => ({ name, type: "number" })));
  if (isSummed && !isCounting) {
    job.notify(`rows with the same ${quoted(x?.name ?? "")} are added up`);
    name = name ? `sum of ${name}` : "sum";
  }
  return flatWindow(flags, { name: x?.name ?? "row", type: "text" }, { name, type: "number" })
    .add(bars(slots.labels, sums, {
      labels: by || ys.length > 1 ? labels : undefined,
      fillColors: seriesColors(flags, labels.length),
      sideBySide: !flags.stacked,
      horizontal: flags.horizontal,
    }));
}
