// Writes deno.offline.json: deno.json with each `@std` package mapped to its adapter here.

const root = new URL("../../", import.meta.url);
const config = JSON.parse(Deno.readTextFileSync(new URL("deno.json", root)));

for (const name of Object.keys(config.imports)) {
  if (!name.startsWith("@std/")) continue;
  const adapter = `./tools/offline/${name.slice("@std/".length)}.ts`;
  // The published source spells a package in full, as `jsr:@std/cli@^1`; the rest uses its name.
  config.imports[config.imports[name]] = adapter;
  config.imports[name] = adapter;
}
// A dry run of publishing refuses a module that is imported but not included.
config.publish.include.push("tools/offline/cli.ts", "tools/offline/path.ts");

// Renamed into place, so that a launcher running at the same time never reads half a file.
const draft = new URL(`.cache/offline-${Deno.pid}.json`, root);
Deno.writeTextFileSync(draft, JSON.stringify(config, null, 2) + "\n");
Deno.renameSync(draft, new URL("deno.offline.json", root));
