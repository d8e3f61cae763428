// Which columns to plot: those that are named, and sensible ones for the rest.

import type { Flags } from "../flags.ts";
import { CommandError, listed, UsageError } from "../messages.ts";
import type { Field, Table } from "../table/table.ts";
import type { Job } from "./chart.ts";

/** As many series as can be told apart at a glance. */
const MOST_UNASKED = 8;

export interface Named {
  x: Field[];
  y: Field[];
  z: Field | undefined;
  by: Field | undefined;
  /** The columns that no flag names. */
  rest: Field[];
  isEmpty: boolean;
}

/**
 * The columns in a list such as "a,b". A name may itself hold commas, so the longest match wins.
 */
function fieldsIn(list: string, table: Table): Field[] {
  const parts = list.split(",");
  const fields: Field[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const words = () => parts.slice(start, end).join(",");
    for (end = parts.length; end > start + 1 && !table.match(words());) end--;
    fields.push(table.find(words()));
  }
  return fields;
}

export function namedColumns({ table, flags }: Job): Named {
  const [x, y] = [flags.x, flags.y].map((lists = []) =>
    lists.flatMap((list) => fieldsIn(list, table))
  );
  const [z, by] = [flags.z, flags.by].map((word) => word === undefined ? word : table.find(word));
  const named = [...x, ...y, z, by].filter((field) => field !== undefined);
  const rest = table.fields.filter((field) => !named.includes(field));
  return { x, y, z, by, rest, isEmpty: named.length === 0 };
}

/** The column of a flag that takes just one. */
export function single(fields: readonly Field[], flag: "-x" | "-y"): Field | undefined {
  if (fields.length < 2) return fields[0];
  throw new UsageError(
    `${flag} takes one column here, not ${listed(fields.map(({ name }) => name))}`,
  );
}

/** Whether a column only numbers the rows, as the unnamed first one from pandas or R does. */
export function isRowNumber({ name, isNamed, index, cells }: Field): boolean {
  const mayBe = isNamed ? /^(id|index|row|no\.?|#)$/i.test(name) : index === 0;
  return mayBe && cells.every((cell, i) => +cell === +cells[0] + i) && [0, 1].includes(+cells[0]);
}

/** The columns of numbers among `fields`, less any that numbers the rows if there are others. */
export function measures(fields: readonly Field[]): Field[] {
  const numbers = fields.filter(({ type }) => type === "number");
  const proper = numbers.filter((field) => !isRowNumber(field));
  return proper.length > 0 ? proper : numbers;
}

/** Up to `most` of the columns of numbers, to plot when none is named. */
export function someMeasures(job: Job, fields: readonly Field[], most = MOST_UNASKED): Field[] {
  const found = measures(fields);
  if (found.length === 0) {
    const { name } = job.table.text;
    throw new CommandError(`${name} has no column of numbers to plot; see plplot describe`);
  }
  if (most > 1 && found.length > most) {
    job.notify(`plotting the first ${most} of ${found.length} columns of numbers; -y names others`);
  }
  return found.slice(0, most);
}

export function hasRepeats({ cells }: Field): boolean {
  return new Set(cells).size < cells.length;
}

/** A text column that sorts the rows into a few groups. */
export function grouping(fields: readonly Field[], { source }: Table): Field | undefined {
  return fields.find(({ type, index }) => {
    if (type !== "text") return false;
    const { size } = new Set(source.sample.map(({ cells }) => cells[index]));
    return size > 1 && size <= MOST_UNASKED && 2 * size <= source.sample.length;
  });
}

/** Says which columns were chosen, in the flags that would name them, unless the user named all. */
export function announce(
  { flags, notify }: Job,
  chosen: Partial<Record<"x" | "y" | "z" | "by", Field | readonly Field[]>>,
  remark = "",
): void {
  const roles = Object.entries(chosen).filter(([, fields]) => [fields ?? []].flat().length > 0);
  if (roles.every(([role]) => flags[role as keyof Flags] !== undefined) && !remark) return;
  const words = roles.map(([role, fields]) => {
    const list = [fields].flat().map(({ name, isNamed, index }) => isNamed ? name : index + 1)
      .join();
    return `${role === "by" ? "--" : "-"}${role} ${
      /^[\p{L}\d_.,]+$/u.test(list) ? list : `"${list}"`
    }`;
  });
  notify(`plotting ${[...words, remark].join(" ").trim()}`);
}
