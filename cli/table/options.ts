// What the user can say about an input, and the limits on what is read.

import type { Notify } from "../messages.ts";

/** The character between the whole part of a number and its fraction. */
export type DecimalMark = "point" | "comma";

/** The orders of day, month and year in a date such as 03/04/25. */
export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = typeof DATE_ORDERS[number];

/** Overrides for what is otherwise worked out from the input. */
export interface ReadOptions {
  /** One character; a space stands for any run of spaces and tabs. */
  delimiter?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The zone of times that name none. UTC by default. */
  timeZone?: string;
  encoding?: string;
  /** Lines to ignore at the top. */
  skip?: number;
  header?: boolean;
  /** Further spellings of a missing value. */
  missing?: readonly string[];
  keepTotal?: boolean;
  notify: Notify;
}

/** Far above real use, and low enough that runaway input is refused at once. */
export const LIMITS = {
  /** Characters in a line, or in one JSON record. */
  line: 16_000_000,
  /** Characters in a quoted cell that spans lines. */
  quotedCell: 1_000_000,
  jsonDepth: 64,
  columns: 20_000,
  /** Different values in a text column that is plotted. */
  labels: 100_000,
} as const;
