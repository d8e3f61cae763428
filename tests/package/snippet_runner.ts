// Runs the modules named on the command line one after another, each in its own folder, and leaves
// there a file `outcome`: empty on success, else the error. One process for all saves their start-up.

import { dirname, join, toFileUrl } from "@std/path";

for (const module of Deno.args) {
  Deno.chdir(dirname(module));
  const outcome = await import(toFileUrl(module).href)
    .then(() => "", (error) => Deno.inspect(error));
  Deno.writeTextFileSync(join(dirname(module), "outcome"), outcome);
}
// A snippet may have left a timer or a server running.
Deno.exit();
