// Running the command and its table reader on data given in a test.

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import type { Column } from "../../cli/table/column.ts";
import type { ReadOptions } from "../../cli/table/options.ts";
import { withTable } from "../../cli/table/table.ts";
import {
  type Content,
  DENO_RUN,
  execute,
  MAIN,
  type Outcome,
  type Setting,
  withFiles,
} from "../support/process.ts";

/** The command line that starts the command. */
export const PLPLOT = [...DENO_RUN, "--allow-all", MAIN];

/** Runs the command. Arguments given as one string are split at its spaces. */
export function plplot(
  args: string | readonly string[],
  setting?: Setting,
): ReturnType<typeof execute> {
  return execute([...PLPLOT, ...typeof args === "string" ? args.split(" ") : args], setting);
}

/** Asserts that the command failed with this status, and printed this one line and nothing else. */
export function assertRefused(outcome: Outcome, status: number, message: string): void {
  assertEquals([outcome.code, outcome.stderr, outcome.stdout], [
    status,
    `plplot: ${message}\n`,
    "",
  ]);
}

export interface Reading {
  /** Each column under its name: numbers, ISO times or texts, with null for a missing value. */
  columns: Record<string, (number | string | null)[]>;
  notes: string[];
}

function shown({ type, values, labels }: Column): (number | string | null)[] {
  return Array.from(values, (value) => {
    if (Number.isNaN(value)) return null;
    if (type === "text") return labels[value];
    return type === "number" ? value : new Date(value).toISOString().replace("T00:00:00.000Z", "");
  });
}

/** Reads every column of a file with this content. */
export function read(content: Content, options: Partial<ReadOptions> = {}): Promise<Reading> {
  const notes: string[] = [];
  const notify = (note: string) => void notes.push(note);
  return withFiles(
    { data: content },
    (folder) =>
      withTable(join(folder, "data"), { ...options, notify }, async (table) => {
        const columns = await table.read(
          table.fields.map((field) => ({ field, keeping: "values" })),
        );
        return {
          columns: Object.fromEntries(columns.map((column) => [column.name, shown(column)])),
          notes: notes.map((note) => note.replace(`${folder}/`, "")),
        };
      }),
  );
}

/** `count` lines, each made from its index. */
export function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
}
