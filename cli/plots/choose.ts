// Which columns to plot: those that are named, and sensible ones for the rest.

import { PlotError } from "../../mod.ts";
import { areOrdered, isYear } from "../../tables/read/cells.ts";
import { COUNTS } from "../../tables/read/dialect.ts";
import type { Field } from "../../tables/read/field.ts";
import type { OpenTable } from "../../tables/read/open_table.ts";
import { listed } from "../../tables/wording.ts";
import { spelled } from "../flags.ts";
import { UsageError } from "../messages.ts";
import type { Job } from "./chart.ts";

/** As many series as can be told apart at a glance. */
export const MOST_UNASKED = 8;
/** With several files, --by and --facet take this for the file that a row comes from. */
export const FILE = "file";

export interface Named {
  x: Field[];
  y: Field[];
  y2: Field[];
  xError: Field[];
  yError: Field[];
  z: Field | undefined;
  by: Field | undefined;
  facet: Field | undefined;
  /** The columns that no flag names. */
  rest: Field[];
  /** Whether neither -x, -y, -z nor --by is given. */
  isEmpty: boolean;
}

/** The columns in a list such as "a,b". A name may itself hold commas, so the longest match wins. */
function fieldsIn(list: string, table: OpenTable): Field[] {
  const parts = list.split(",");
  const fields: Field[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const words = () => parts.slice(start, end).join(",");
    for (end = parts.length; end > start + 1 && !table.match(words());) end--;
    fields.push(table.find(words()));
  }
  return fields;
}

/** Whether the word stands for the files of the plot rather than for a column. */
export function meansFile({ table, paths }: Job, word: string | undefined): boolean {
  return word === FILE && paths.length > 1 && !table.match(word);
}

export function namedColumns(job: Job): Named {
  const { table, flags } = job;
  const several = (lists: readonly string[] = []) => lists.flatMap((list) => fieldsIn(list, table));
  const one = (word: string | undefined) =>
    word === undefined || meansFile(job, word) ? undefined : table.find(word);
  const named = {
    x: several(flags.x),
    y: several(flags.y),
    y2: several(flags.y2),
    xError: several(flags["x-error"]),
    yError: several(flags["y-error"]),
    z: one(flags.z),
    by: one(flags.by),
    facet: one(flags.facet),
  };
  const taken = Object.values(named).flat();
  return {
    ...named,
    rest: table.fields.filter((field) => !taken.includes(field)),
    isEmpty: !(flags.x || flags.y || named.z || named.by),
  };
}

/** The column of a flag that takes just one. */
export function single(fields: readonly Field[], flag: string): Field | undefined {
  if (fields.length < 2) return fields[0];
  const names = listed(fields.map(({ name }) => name));
  throw new UsageError(`${flag} takes one column here, not ${names}`);
}

/** In the output of `uniq -c` the label comes second, even if it is a number. */
export function countedLabel({ table }: Job, { rest }: Named): Field | undefined {
  return table.source.delimiter === COUNTS ? rest.find(({ index }) => index === 1) : undefined;
}

/** Whether a column only numbers the rows, as the unnamed first one from pandas or R does. */
export function isRowNumber({ name, isNamed, index, cells }: Field): boolean {
  const mayBe = isNamed ? /^(id|index|row|no\.?|#|unnamed: 0)$/i.test(name) : index === 0;
  return mayBe && cells.every((cell, i) => +cell === +cells[0] + i) && [0, 1].includes(+cells[0]);
}

/** Whether a column holds years, whole or decimal, which say when and not how much. */
export function holdsYears({ name, isNamed, type, cells }: Field): boolean {
  if (type !== "number") return false;
  const years = cells.map((cell) => Math.floor(Number(cell)));
  if (!isNamed) return years.every(isYear) && areOrdered(cells);
  return /year|^yr$|^yy|date|jahr|année|año/i.test(name) &&
    years.every((year) => year >= 1000 && year < 3000);
}

/** The columns of numbers among `fields`, less row numbers and years if there are others. */
export function measures(fields: readonly Field[]): Field[] {
  const numbers = fields.filter(({ type }) => type === "number");
  const unnumbered = numbers.filter((field) => !isRowNumber(field));
  const proper = unnumbered.filter((field) => !holdsYears(field));
  return [proper, unnumbered].find(({ length }) => length > 0) ?? numbers;
}

/** Up to `most` of the columns of numbers, to plot when none is named. */
export function someMeasures(job: Job, fields: readonly Field[], most = MOST_UNASKED): Field[] {
  const found = measures(fields);
  if (found.length === 0) {
    throw new PlotError(`${job.table.name} has no column of numbers to plot; see plplot describe`);
  }
  if (most === MOST_UNASKED && found.length > most) {
    job.notify(
      `looked at the first ${most} of ${found.length} columns of numbers; -y names others`,
    );
  }
  return found.slice(0, most);
}

export function hasRepeats({ cells }: Field): boolean {
  return new Set(cells).size < cells.length;
}

/** How many different cells the field has in the first rows. */
export function variety({ index }: Field, { source }: OpenTable): number {
  return new Set(source.sample.map(({ cells }) => cells[index])).size;
}

/** A text column that sorts the rows into a few groups. */
export function grouping(fields: readonly Field[], table: OpenTable): Field | undefined {
  return fields.find((field) => {
    const groups = field.type === "text" ? variety(field, table) : 0;
    return groups > 1 && groups <= MOST_UNASKED && 2 * groups <= table.source.sample.length;
  });
}

/** The columns as a flag would name them. */
export function asArgument(fields: readonly Field[]): string {
  const list = fields.map(({ name, isNamed, index }) => isNamed ? name : index + 1).join();
  return /^[\p{L}\d_.,]+$/u.test(list) ? list : `"${list}"`;
}

type Role = "x" | "y" | "z" | "by";

/** Says which columns were chosen, in the flags that would name them, unless the user named all. */
export function announce(
  { flags, notify }: Job,
  chosen: Partial<Record<Role, Field | readonly Field[]>>,
  remark = "",
): void {
  const fieldsOf = (role: Role) => [chosen[role] ?? []].flat();
  const roles = (Object.keys(chosen) as Role[]).filter((role) => fieldsOf(role).length > 0);
  if (roles.every((role) => flags[role] !== undefined) && !remark) return;
  const words = roles.map((role) => `${spelled(role)} ${asArgument(fieldsOf(role))}`);
  notify(`plotting ${[...words, remark].join(" ").trim()}`);
}
