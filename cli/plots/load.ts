// Reading the chosen columns, and checking that they hold what the plot needs.

import { CommandError, counted, quoted } from "../messages.ts";
import type { ColumnType } from "../table/cells.ts";
import type { Column } from "../table/column.ts";
import { asTimes, noteCountedTime } from "../table/counted_time.ts";
import type { Field, Request } from "../table/table.ts";
import type { Job } from "./chart.ts";

/**
 * What a role in the plot can use: "values" are numbers or times, and "labels" any cells as text.
 */
export type Accepts = "numbers" | "values" | "any" | "labels";

export interface Want {
  field: Field;
  accepts: Accepts;
  /** Whether it is the horizontal axis, which --x-time concerns. */
  isX?: boolean;
}

type Loaded<Wants> = {
  [Key in keyof Wants]: Wants[Key] extends Want ? Column : Column | undefined;
};

function checkType(
  name: string,
  type: ColumnType | undefined,
  accepts: Accepts,
  first: unknown,
): void {
  const isRefused = type === "text"
    ? accepts === "numbers" || accepts === "values"
    : type === "time" && accepts === "numbers";
  if (!isRefused) return;
  const such = first === undefined ? "" : `, such as ${quoted(String(first))}`;
  throw new CommandError(
    `column ${quoted(name)} holds ${
      type === "time" ? "dates" : "text"
    }${such}, where numbers are needed`,
  );
}

/** Reads the table. The result has a column for each want, and `undefined` for each gap in them. */
export async function load<const Wants extends readonly (Want | undefined)[]>(
  { table, flags, notify }: Job,
  wants: Wants,
): Promise<Loaded<Wants>> {
  const present = wants.filter((want) => want !== undefined);
  // Once before reading, to fail early, and once after, for a column that starts empty.
  for (const { field, accepts } of present) {
    checkType(field.name, field.type, accepts, field.cells[0]);
  }
  const columns = await table.read(present.map(({ field, accepts }): Request => ({
    field,
    keeping: accepts === "labels" ? "labels" : "values",
  })));

  const checked = columns.map((column, i) => {
    const { accepts, isX } = present[i];
    checkType(column.name, column.type, accepts, column.labels[0]);
    if (!isX || column.type === "text") return column;
    if (flags["x-time"]) return asTimes(column, flags["x-time"], flags["time-zone"]);
    noteCountedTime(column, notify);
    return column;
  });
  return wants.map((want) => want && checked[present.indexOf(want)]) as Loaded<Wants>;
}

/** Says how many cells of the plotted columns are empty, and refuses a plot of nothing. */
export function reportGaps({ notify }: Job, ...roles: readonly (Column | undefined)[][]): void {
  for (const role of roles) {
    const present = role.filter((column) => column !== undefined).filter(({ type }) =>
      type !== "text"
    );
    if (present.length > 0 && present.every(({ min, max }) => min > max)) {
      throw new CommandError(`column ${quoted(present[0].name)} has no values to plot`);
    }
    for (const { name, empty } of present.filter(({ empty }) => empty.count > 0)) {
      notify(
        `column ${quoted(name)}: skipped ${counted(empty.count, "missing value")}, ${empty.where}`,
      );
    }
  }
}
