// Runs the named sections of the benchmark, or all of them. docs/performance.md has the method.
import { SECTIONS } from "./sections.ts";

const names = Deno.args.length > 0 ? Deno.args : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(
    `bench: no section named ${unknown}; choose from ${Object.keys(SECTIONS).join(", ")}`,
  );
  Deno.exit(2);
}

const folder = Deno.makeTempDirSync();
try {
  for (const name of names) SECTIONS[name](folder);
} finally {
  Deno.removeSync(folder, { recursive: true });
}
