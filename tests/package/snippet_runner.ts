// Usage: snippet_runner.ts PROGRESS MODULE...
// Runs the modules one after another, each in its own folder, and counts in the file PROGRESS those
// that ran to their end. One process for all saves their start-up.

import { dirname, toFileUrl } from "@std/path";

const [progress, ...modules] = Deno.args;
// A snippet sees no arguments, as when a reader runs it.
Object.defineProperty(Deno, "args", { value: [] });
for (const [i, module] of modules.entries()) {
  Deno.chdir(dirname(module));
  await import(toFileUrl(module).href);
  Deno.writeTextFileSync(progress, String(i + 1));
}
// A snippet may have left a timer or a server running.
Deno.exit();
