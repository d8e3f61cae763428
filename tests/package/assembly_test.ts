import { assert } from "@std/assert";
import { moduleFor, PROGRAMS } from "../../tools/assembly/compile.ts";

for (const [entry, path] of Object.entries(PROGRAMS)) {
  Deno.test(`the WebAssembly that the package carries is what ${entry} compiles to`, async () => {
    assert(await moduleFor(entry) === Deno.readTextFileSync(path), "Run `deno task assembly`.");
  });
}
