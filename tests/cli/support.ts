// Running the command and its table reader on data given in a test.

import { assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import type { Column } from "../../cli/table/column.ts";
import type { ReadOptions } from "../../cli/table/options.ts";
import { withTable } from "../../cli/table/table.ts";

export type Content = string | Uint8Array;

export const MAIN = fromFileUrl(new URL("../../cli/main.ts", import.meta.url));
const CONFIG = Deno.env.get("PLPLOT_CONFIG") ??
  fromFileUrl(new URL("../../deno.json", import.meta.url));
/** The command line that runs a script with the project's configuration. */
export const DENO_RUN = [Deno.execPath(), "run", "--quiet", "--allow-all", "--config", CONFIG];
/** No window and no terminal that shows pictures, whatever the tests are run from. */
export const PLAIN_DESKTOP = {
  DISPLAY: "",
  TERM: "xterm",
  TERM_PROGRAM: "",
  LC_TERMINAL: "",
  KITTY_WINDOW_ID: "",
  TMUX: "",
};

export function toBytes(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** Calls `use` with a new folder that holds the files, and removes it afterwards. */
export async function inFolder<Result>(
  files: Record<string, Content>,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await Deno.makeTempDir({ prefix: "plplot-cli-" });
  try {
    for (const [name, content] of Object.entries(files)) {
      await Deno.writeFile(join(folder, name), toBytes(content));
    }
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export interface Setting {
  /** Standard input. A stream may be endless. */
  input?: Content | ReadableStream<Uint8Array>;
  cwd?: string;
  env?: Record<string, string>;
}

export interface Outcome {
  status: number;
  bytes: Uint8Array;
  stdout: string;
  stderr: string;
}

export async function execute(
  [program, ...args]: readonly string[],
  { input = "", cwd, env }: Setting = {},
): Promise<Outcome> {
  const child = new Deno.Command(program, {
    args,
    cwd,
    env: { ...PLAIN_DESKTOP, ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const stream = input instanceof ReadableStream ? input : ReadableStream.from([toBytes(input)]);
  const feeding = stream.pipeTo(child.stdin).catch((error) => {
    // A command that refuses its input stops reading it.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  });
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), feeding]);
  const decoder = new TextDecoder();
  return {
    status: code,
    bytes: stdout,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}

/** Runs the command. Arguments given as one string are split at its spaces. */
export function plplot(args: string | readonly string[], setting?: Setting): Promise<Outcome> {
  return execute(
    [...DENO_RUN, MAIN, ...typeof args === "string" ? args.split(" ") : args],
    setting,
  );
}

/** Asserts that the command failed with this status, and printed this one line and nothing else. */
export function assertRefused(outcome: Outcome, status: number, message: string): void {
  assertEquals([outcome.status, outcome.stderr, outcome.stdout], [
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
  return inFolder(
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
