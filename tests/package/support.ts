// Copies of the project outside the checkout.

import { dirname, join } from "@std/path";
import { CONFIG, ROOT, succeed } from "../support/process.ts";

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

/** What each release promised: its API and its programs. No task writes there. */
export function releases(): { version: string; folder: string }[] {
  const kept = join(import.meta.dirname!, "released");
  return Array.from(
    Deno.readDirSync(kept),
    ({ name }) => ({ version: name, folder: join(kept, name) }),
  );
}
