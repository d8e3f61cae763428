// From the flags about appearance to the library's options.

import { type AxisOptions, type PlotWindow, window } from "../../mod.ts";
import type { Flags } from "../flags.ts";
import { listed, quoted, UsageError } from "../messages.ts";
import type { ColumnType } from "../table/cells.ts";
import { parseTime } from "../table/dates.ts";
import { inZone } from "../table/time_zone.ts";

type AxisName = "x" | "y" | "z";

/** What an axis shows. */
export interface Quantity {
  name: string;
  type: ColumnType;
}

function bound(
  flag: `${AxisName}-${"min" | "max"}`,
  type: ColumnType,
  flags: Flags,
): number | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  if (type === "text") {
    throw new UsageError(`--${flag} needs an axis of numbers or dates, not text`);
  }
  if (type === "number") {
    if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
    throw new UsageError(`--${flag} takes a number such as -2.5, not ${quoted(text)}`);
  }
  const date = /^\d{4}$/.test(text) ? `${text}-01-01` : text;
  const order = flags["date-order"];
  const readings = (order ? [order] : ["dmy", "mdy"] as const)
    .map((order) => parseTime(date, order, inZone(flags["time-zone"])))
    .filter((time) => !Number.isNaN(time));
  if (new Set(readings).size === 1) return readings[0];
  throw new UsageError(`--${flag} takes a date such as 2024-01-31, not ${quoted(text)}`);
}

export interface AxisSettings extends AxisOptions {
  label: string;
  min: number | undefined;
  max: number | undefined;
}

export function axisSettings(axis: AxisName, { name, type }: Quantity, flags: Flags): AxisSettings {
  const isLog = axis !== "z" && flags[`${axis}-log`];
  const [min, max] = [bound(`${axis}-min`, type, flags), bound(`${axis}-max`, type, flags)];
  if (isLog && type !== "number") {
    throw new UsageError(`--${axis}-log needs numbers, not ${type === "time" ? "dates" : "text"}`);
  }
  if (isLog && Math.min(min ?? 1, max ?? 1) <= 0) {
    throw new UsageError(`with --${axis}-log, --${axis}-min and --${axis}-max must be above 0`);
  }
  if (min !== undefined && min === max) {
    throw new UsageError(`--${axis}-min and --${axis}-max must differ`);
  }
  return {
    label: flags[`${axis}-label`] ?? name,
    min,
    max,
    scale: isLog ? "log" : type === "time" ? "time" : undefined,
    timeZone: flags["time-zone"],
    // A line through the middle of each bar or box would measure nothing.
    grid: type === "text" ? undefined : flags.grid,
  };
}

/** One quantity for columns that share an axis. Several are named by the legend instead. */
export function shared(columns: readonly Quantity[]): Quantity {
  const odd = columns.find(({ type }) => type !== columns[0].type);
  if (odd) {
    throw new UsageError(
      `${listed([columns[0].name, odd.name])} mix dates and numbers on one axis`,
    );
  }
  return { name: columns.length === 1 ? columns[0].name : "", type: columns[0].type };
}

/** A two-dimensional window with the title, theme and axes that the flags ask for. */
export function flatWindow(flags: Flags, x: Quantity, y: Quantity): PlotWindow {
  const axes = [axisSettings("x", x, flags), axisSettings("y", y, flags)];
  // The flags follow the columns, so that turning the bars changes nothing else.
  const [across, up] = flags.horizontal ? axes.reverse() : axes;
  const chart = window({ title: flags.title, theme: flags.theme }).xAxis(across).yAxis(up);
  return flags["no-legend"] ? chart.legend(false) : chart;
}
