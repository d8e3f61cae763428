// Copies of the project outside the checkout, and running programs in them.

import { assertEquals } from "@std/assert";
import { dirname, fromFileUrl, join, resolve } from "@std/path";
import { execute, type Outcome, type Setting } from "../cli/support.ts";

export const ROOT = fromFileUrl(new URL("../..", import.meta.url)).replace(/[/\\]$/, "");
export const CONFIG = resolve(ROOT, Deno.env.get("PLPLOT_CONFIG") ?? "deno.json");
export const DENO = Deno.execPath();

/** Runs a command line that must succeed. */
export async function succeed(command: readonly string[], setting?: Setting): Promise<Outcome> {
  const outcome = await execute(command, { ...setting, env: { NO_COLOR: "1", ...setting?.env } });
  assertEquals(outcome.status, 0, `${command.join(" ")}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
}

/** The project's files as they are now, committed or not, relative to its root. */
export async function projectFiles(): Promise<string[]> {
  const list = async (...flags: string[]) =>
    (await succeed(["git", "ls-files", "-z", ...flags], { cwd: ROOT })).stdout.split("\0");
  const deleted = new Set(["", ...await list("--deleted")]);
  const files = await list("--cached", "--others", "--exclude-standard");
  return files.filter((file) => !deleted.has(file)).sort();
}

/** Copies the project to `folder`, with the configuration of this test run as its deno.json. */
export async function copyProject(folder: string): Promise<string> {
  for (const file of await projectFiles()) {
    Deno.mkdirSync(dirname(join(folder, file)), { recursive: true });
    Deno.copyFileSync(file === "deno.json" ? CONFIG : join(ROOT, file), join(folder, file));
  }
  return folder;
}

/** Makes a folder that holds the files, and returns it. */
export function makeFolder(folder: string, files: Record<string, string> = {}): string {
  Deno.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(folder, name), text);
  }
  return folder;
}
