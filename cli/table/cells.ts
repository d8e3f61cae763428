// What a cell or a row holds, as far as one can tell without the rest of the table.

import { parseTime } from "./dates.ts";
import { parseNumber } from "./numbers.ts";
import { DATE_ORDERS } from "./options.ts";
import type { Cell } from "./rows.ts";
import { inUtc } from "./time_zone.ts";

export type ColumnType = "number" | "time" | "text";

const MISSING = /^\s*(?:|na|n\/a|n\.a\.|#n\/a|<na>|-?nan|nat|null|none|nil|\\n|-+|[–—?]|\.+)\s*$/i;

/** #N/A, #DIV/0! and their kin. */
export const SPREADSHEET_ERROR: RegExp = /^#(?:N\/A|[A-Z/0]+[!?])$/;

export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

/** The type of a cell under any convention, or `undefined` when it is missing. */
export function cellType(cell: Cell): ColumnType | undefined {
  if (typeof cell === "number") return "number";
  const isNumber = !Number.isNaN(parseNumber(cell, "point")) ||
    !Number.isNaN(parseNumber(cell, "comma"));
  if (isNumber) return "number";
  if (isMissing(cell)) return undefined;
  const isTime = DATE_ORDERS
    .some((order) => !Number.isNaN(parseTime(cell, order, inUtc)));
  return isTime ? "time" : "text";
}

/** Whether the cell is a number or a time. */
export function isValue(cell: Cell): boolean {
  const type = cellType(cell);
  return type === "number" || type === "time";
}

/** The type of at least half the cells that are not missing, so a few slips do not make it text. */
export function commonType(cells: readonly Cell[]): ColumnType | undefined {
  const counts = { number: 0, time: 0, text: 0 };
  for (const cell of cells) {
    const type = cellType(cell);
    // Spreadsheet errors and infinities stand where numbers would, however many there are.
    const isFailedNumber = type === "text" &&
      (SPREADSHEET_ERROR.test(`${cell}`) || /^[-+]?inf(inity)?$/i.test(`${cell}`));
    if (type && !isFailedNumber) counts[type]++;
  }
  const total = counts.number + counts.time + counts.text;
  if (total === 0) return undefined;
  return counts.time >= total / 2 ? "time" : counts.number >= total / 2 ? "number" : "text";
}

/** Whether the cells are numbers that never fall or never rise, as those along an axis are. */
export function areOrdered(cells: readonly Cell[]): boolean {
  return (["point", "comma"] as const).some((mark) => {
    const values = cells.map((cell) => parseNumber(String(cell), mark));
    const steps = values.slice(1).map((value, i) => value - values[i]);
    return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  });
}

/** A cell as a name or a label: composed, on one line, without colour codes or padding. */
export function cleanLabel(cell: Cell): string {
  return String(cell).replace(/\p{Cc}\[[\d;]*m/gu, "").replace(/[\s\p{Cc}]+/gu, " ").trim()
    .normalize("NFC");
}

export function isBlank(cells: readonly Cell[]): boolean {
  // The rules of a Markdown or SQL table count as blank.
  return cells.every((cell) =>
    typeof cell === "string" && /^\s*(:?[-=+]{3,}:?|```\w*)?\s*$/.test(cell)
  );
}

export function isComment(cells: readonly Cell[], width: number, hashIsData: boolean): boolean {
  const first = String(cells[0]).trimStart();
  if (first[0] !== "#") return false;
  if (cells.length !== width) return true;
  return !SPREADSHEET_ERROR.test(first) && !(hashIsData && first[1] !== " ");
}

/** The number of cells up to the last that is not empty. */
export function filledLength(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => String(cell).trim() !== "") + 1;
}
