// `plplot describe`: how a table was read.

import type { Flags } from "./flags.ts";
import { counted, type Notify, quoted } from "./messages.ts";
import type { Column } from "./table/column.ts";
import { noteCountedTime } from "./table/counted_time.ts";
import { ONE_COLUMN, WHITESPACE } from "./table/dialect.ts";
import type { Table } from "./table/table.ts";
import { formatTime } from "./table/time_zone.ts";

const FORMAT_NAMES: Record<string, string> = {
  ",": "comma-separated",
  ";": "semicolon-separated",
  "\t": "tab-separated",
  [WHITESPACE]: "whitespace-separated",
  [ONE_COLUMN]: "one value a line",
};

/** The least and greatest value, with times spelled by `spellTime`; nulls if there are none. */
function extremes(column: Column, spellTime: (time: number) => string): (number | string | null)[] {
  if (column.type === "text" || column.min > column.max) return [null, null];
  return [column.min, column.max].map((value) => column.type === "time" ? spellTime(value) : value);
}

function asJson(table: Table, columns: readonly Column[]): string {
  const described = columns.map((column) => {
    const [min, max] = extremes(column, (time) => new Date(time).toISOString());
    return { name: column.name, type: column.type, missing: column.missing, min, max };
  });
  return JSON.stringify({ rows: table.rows, columns: described }, null, 2);
}

function asText(table: Table, columns: readonly Column[], timeZone: string | undefined): string {
  const { delimiter, headerLine, canGainColumns } = table.source;
  const facts = [
    delimiter ? FORMAT_NAMES[delimiter] ?? `separated by ${quoted(delimiter)}` : "JSON",
    table.text.encoding.toUpperCase(),
    canGainColumns
      ? "names from the keys"
      : headerLine
      ? `header on line ${headerLine}`
      : "no header",
  ];
  const numbers = new Map(table.fields.map(({ name, index }) => [name, index + 1]));
  const grid = [
    ["#", "name", "type", "missing", "min", "max"],
    ...columns.map((column) =>
      [
        numbers.get(column.name),
        column.name,
        column.type,
        column.missing,
        ...extremes(column, (time) => formatTime(time, timeZone)),
      ].map((cell) => String(cell ?? ""))
    ),
  ];
  const widths = grid[0].map((_, i) => Math.max(...grid.map((cells) => cells[i].length)));
  return [
    `${table.text.name}: ${counted(table.rows, "row")}, ${counted(columns.length, "column")}`,
    facts.join(", "),
    "",
    ...grid.map((cells) => cells.map((cell, i) => cell.padEnd(widths[i])).join("  ").trimEnd()),
  ].join("\n");
}

/** Reads the whole table and returns its description. */
export async function describe(
  table: Table,
  flags: Flags,
  notify: Notify,
): Promise<string> {
  // A delimiter at the end of every line makes a column with no name and nothing in it.
  const columns = (await table.read())
    .filter((column, i) => table.fields[i].isNamed || column.empty.count < table.rows);
  for (const column of columns) noteCountedTime(column, notify);
  return flags.json ? asJson(table, columns) : asText(table, columns, flags["time-zone"]);
}
