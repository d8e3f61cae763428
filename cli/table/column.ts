// One column, from its cells to typed values.

import { CommandError, listed, type Notify, quoted } from "../messages.ts";
import { cleanLabel, type ColumnType, commonType, isMissing, isValue } from "./cells.ts";
import { numberNotation, type Surroundings, timeNotation } from "./notation.ts";
import { NumberList } from "./number_list.ts";
import { LIMITS } from "./options.ts";
import type { Cell } from "./rows.ts";
import { Tally } from "./tally.ts";
import { ValueReader } from "./values.ts";

/** The type of a column is that of its first so many cells that are not missing. */
export const TYPING_CELLS = 200;

export interface Column {
  name: string;
  type: ColumnType;
  /** Numbers, epoch milliseconds or indices into `labels`; NaN where there is none. */
  values: Float64Array;
  /** The different texts of a text column, in the order of their first appearance. */
  labels: string[];
  /** Cells that are empty, NA or unreadable. */
  missing: number;
  /** Those of them that are empty or NA. */
  empty: Tally;
  min: number;
  max: number;
}

/**
 * What is kept of a column: its values, its cells as text whatever they hold, or only a summary.
 */
export type Keeping = "values" | "labels" | "summary";

/** As `commonType`, but 20240131 under a name like "date" is a time. */
export function columnType(name: string, cells: readonly Cell[]): ColumnType | undefined {
  const type = commonType(cells);
  const isCompactDate = (cell: Cell) => /^\s*[12]\d{3}[01]\d[0-3]\d\s*$/.test(String(cell));
  const holdsDates = type === "number" && /dat[eu]|day|time|ymd/i.test(name) &&
    cells.every((cell) => isMissing(cell) || (typeof cell === "string" && isCompactDate(cell)));
  return holdsDates ? "time" : type;
}

/**
 * Signs are dropped from numbers, which is only safe if all are the same. A bare 0 has any unit.
 */
function noteMixedUnits(name: string, cells: readonly Cell[], notify: Notify): void {
  const examples = new Map(
    cells.filter((cell) => isValue(cell) && +cell !== 0)
      .map((cell) => [/[%\p{Sc}]/u.exec(`${cell}`)?.[0], `${cell}`]),
  );
  if (!examples.has("%")) examples.delete(undefined);
  if (examples.size < 2) return;
  notify(
    `column ${quoted(name)} mixes units, as in ${
      listed([...examples.values()])
    }; none is converted`,
  );
}

class LabelReader {
  readonly labels: string[] = [];
  readonly #name: string;
  readonly #empty: Tally;
  readonly #codes: NumberList | undefined;
  readonly #codeOf = new Map<Cell, number>();

  constructor(name: string, keepsValues: boolean, empty: Tally) {
    this.#name = name;
    this.#empty = empty;
    if (keepsValues) this.#codes = new NumberList(true);
  }

  push(cell: Cell, line: number): void {
    // NA stays a label, for it may be North America; it is only counted.
    if (isMissing(cell)) this.#empty.add(line, "");
    this.#codes?.push(this.#codeOf.get(cell) ?? this.#add(cell));
  }

  finish(): NumberList {
    return this.#codes ?? new NumberList(false);
  }

  #add(cell: Cell): number {
    if (this.labels.length >= LIMITS.labels) {
      throw new CommandError(
        `column ${quoted(this.#name)} is text with more than ${LIMITS.labels} different values, ` +
          `such as ${quoted(cell)}`,
      );
    }
    const label = cleanLabel(cell) || "(empty)";
    const code = this.#codeOf.get(label) ?? this.labels.push(label) - 1;
    this.#codeOf.set(label, code).set(cell, code);
    return code;
  }
}

export class ColumnReader {
  readonly #name: string;
  readonly #keeping: Keeping;
  readonly #table: Surroundings;
  readonly #empty = new Tally();
  readonly #isDeclaredMissing: ((cell: Cell) => boolean) | undefined;
  #type: ColumnType = "text";
  #reader: ValueReader | LabelReader | undefined;
  /** The cells seen while the type is open. A run of equal missing cells is one entry. */
  #waiting: { cell: Cell; line: number; count: number }[] = [];
  #present: Cell[] = [];

  constructor(name: string, keeping: Keeping, table: Surroundings) {
    this.#name = name;
    this.#keeping = keeping;
    this.#table = table;
    this.#isDeclaredMissing = declaredMissing(table.options.missing);
  }

  push(cell: Cell, line: number): void {
    if (this.#isDeclaredMissing?.(cell)) cell = "";
    if (this.#reader !== undefined) return this.#reader.push(cell, line);
    const last = this.#waiting.at(-1);
    const isAbsent = isMissing(cell);
    if (isAbsent && last?.cell === cell) last.count++;
    else this.#waiting.push({ cell, line, count: 1 });
    if (!isAbsent && this.#present.push(cell) === TYPING_CELLS) this.#startReading();
  }

  /** The reader of its values, once there is one and if cells may go straight to it. */
  get direct(): ValueReader | undefined {
    return this.#reader instanceof ValueReader && !this.#isDeclaredMissing
      ? this.#reader
      : undefined;
  }

  finish(): Column {
    const reader = this.#reader ?? this.#startReading();
    const { entries, missing, min, max } = reader.finish(this.#table.options.notify);
    const isText = reader instanceof LabelReader;
    return {
      name: this.#name,
      type: this.#type,
      values: entries,
      labels: isText ? reader.labels : [],
      missing: isText ? this.#empty.count : missing,
      empty: this.#empty,
      min,
      max,
    };
  }

  #startReading(): ValueReader | LabelReader {
    const keepsValues = this.#keeping !== "summary";
    if (this.#keeping !== "labels") this.#type = columnType(this.#name, this.#present) ?? "number";
    if (this.#type === "text") this.#reader = new LabelReader(this.#name, keepsValues, this.#empty);
    else {
      const notation = this.#type === "time"
        ? timeNotation(this.#name, this.#present, this.#table)
        : numberNotation(this.#present, this.#table);
      this.#reader = new ValueReader(this.#name, notation, keepsValues, this.#empty);
      noteMixedUnits(this.#name, this.#present, this.#table.options.notify);
    }
    for (const { cell, line, count } of this.#waiting) {
      for (let i = 0; i < count; i++) this.#reader.push(cell, line);
    }
    this.#waiting = [];
    this.#present = [];
    return this.#reader;
  }
}

/** Recognises the user's own marks for a missing value, where -999 covers -999.0 too. */
export function declaredMissing(
  marks: readonly string[] = [],
): ((cell: Cell) => boolean) | undefined {
  if (marks.length === 0) return undefined;
  const canonical = (cell: Cell) => String(cell).trim().replace(/(?<=\d)[.,]0{1,2}$|\.0+$/, "");
  const declared = new Set(marks.map(canonical));
  return (cell) => declared.has(canonical(cell));
}
