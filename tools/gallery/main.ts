// Draws every example and compares it with its committed picture. With --update, replaces those.
import { join } from "@std/path";
import { changedShare, MOST_CHANGED } from "./compare.ts";
import { examples, ROOT, runExample } from "./examples.ts";
import { galleryPage } from "./page.ts";

const updates = Deno.args.includes("--update");
const folder = join(ROOT, ".cache", "gallery");
Deno.mkdirSync(folder, { recursive: true });

for (const { name, picture } of examples()) {
  const drawn = updates ? picture : join(folder, `${name}.png`);
  await runExample(name, drawn);
  const share = changedShare(Deno.readFileSync(drawn), Deno.readFileSync(picture));
  console.log(
    `${name}: ${
      share > MOST_CHANGED ? `${(100 * share).toFixed(1)}% changed, see ${drawn}` : "ok"
    }`,
  );
  if (share > MOST_CHANGED) Deno.exitCode = 1;
}
if (updates) Deno.writeTextFileSync(join(ROOT, "docs", "gallery.md"), galleryPage());
