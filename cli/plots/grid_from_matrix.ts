// A grid from a table that is a matrix: its columns run along x and its rows along y.

import { CommandError, counted, quoted } from "../messages.ts";
import { commonType } from "../table/cells.ts";
import { type Column, ColumnReader } from "../table/column.ts";
import { asTimes } from "../table/counted_time.ts";
import type { Field } from "../table/table.ts";
import { Tally } from "../table/tally.ts";
import type { Job } from "./chart.ts";
import type { Grid, Side } from "./grid.ts";
import { load, type Want } from "./load.ts";

/** Whether the names are numbers or dates, and so the columns' coordinates. */
export function areCoordinates(fields: readonly Field[]): boolean {
  return fields.every(({ name, isNamed }) => isNamed && commonType([name]) !== "text");
}

/** The first column, if it names the rows rather than holding values. */
function rowNames([first, ...others]: readonly Field[]): Field | undefined {
  if (first.type === "text" || first.type === "time") return first;
  const isCorner = first.isNamed
    ? !areCoordinates([first]) && areCoordinates(others)
    : others[0]?.isNamed;
  return isCorner && others.length > 0 ? first : undefined;
}

function numbered(name: string, count: number): Side {
  const positions = Float64Array.from({ length: count }, (_, i) => i + 1);
  return { name, type: "number", positions, labels: [] };
}

/** A side with an entry for each of the column's cells, and the cell that goes at each place. */
function sideOf(column: Column, name: string): { side: Side; order: number[] } {
  const { type, values, labels } = column;
  const order = [...values.keys()];
  if (column.type !== "text" && column.missing > 0) {
    throw new CommandError(
      `every row of a matrix needs its ${quoted(column.name)}, and one has none`,
    );
  }
  if (new Set(values).size < values.length) {
    throw new CommandError(
      `${quoted(column.name)} repeats a value, so the table is no matrix; name -x, -y and -z`,
    );
  }
  order.sort((a, b) => values[a] - values[b]);
  const positions = Float64Array.from(order, (cell) => values[cell]);
  return { side: { name, type, positions, labels }, order };
}

/** The header, read as if it were a column. */
function headerAsColumn(fields: readonly Field[], { table, flags }: Job): Column {
  const keeping = areCoordinates(fields) ? "values" : "labels";
  const reader = new ColumnReader("header", keeping, table.surroundings());
  for (const { name } of fields) reader.push(name, table.source.headerLine ?? 1);
  const column = reader.finish();
  return flags["x-time"] ? asTimes(column, flags["x-time"], flags["time-zone"]) : column;
}

export async function gridFromMatrix(job: Job): Promise<Grid> {
  const { table, notify } = job;
  // A delimiter at either end of each line adds a column that has no name and nothing in it.
  const isUsed = (field: Field) => field.isNamed || field.type !== undefined;
  const isPadding = (field: Field, i: number) =>
    !isUsed(field) && (i === 0 || i === table.fields.length - 1) && table.source.delimiter &&
    table.source.sample.every(({ cells }) => String(cells[i] ?? "").trim() === "");
  const fields = table.fields.filter((field, i) => !isPadding(field, i));
  const namesField = rowNames(fields);
  const valueFields = fields.filter((field) => field !== namesField);
  const text = valueFields.find(({ type }) => type === "text");
  if (text) {
    throw new CommandError(
      `column ${quoted(text.name)} holds text, so the table is no matrix; name -x, -y and -z`,
    );
  }
  const [names, ...columns] = await load(job, [
    namesField && { field: namesField, accepts: "any" },
    ...valueFields.map((field): Want => ({ field, accepts: "numbers" })),
  ]);
  if (columns.every(({ min, max }) => min > max)) {
    throw new CommandError(`${table.text.name} has no numbers to plot; see plplot describe`);
  }
  const shape = `${counted(table.rows, "row")} and ${counted(columns.length, "column")}`;
  if (!job.flags.matrix) {
    notify(`plotting a matrix of ${shape}; -x, -y and -z name columns instead`);
  }
  const gaps = columns.map(({ empty }) => empty).filter(({ count }) => count > 0);
  if (gaps.length > 0) {
    const all = Object.assign(new Tally(), {
      count: gaps.reduce((sum, { count }) => sum + count, 0),
      line: Math.min(...gaps.map(({ line }) => line)),
    });
    notify(`skipped ${counted(all.count, "missing value")}, ${all.where}`);
  }

  const across = valueFields.every(({ isNamed }) => isNamed)
    ? sideOf(headerAsColumn(valueFields, job), "")
    : undefined;
  const down = names && sideOf(names, namesField?.isNamed ? names.name : "");
  const values = new Float64Array(columns.length * table.rows);
  columns.forEach((_, i) => {
    const cells = columns[across?.order[i] ?? i].values;
    values.set(down ? down.order.map((row) => cells[row]) : cells, i * table.rows);
  });
  return {
    x: across?.side ?? numbered("column", columns.length),
    y: down?.side ?? numbered("row", table.rows),
    values,
    name: "",
    readsDownward: !names || names.type === "text",
  };
}
