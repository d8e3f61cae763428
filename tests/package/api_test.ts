import { assert, assertEquals } from "@std/assert";
import { basename, join } from "@std/path";
import { losses } from "../../tools/api/compare.ts";
import { currentApi, SNAPSHOTS } from "../../tools/api/current.ts";
import { readDeclarations } from "../../tools/api/doc.ts";
import { releases } from "./support.ts";

Deno.test("nothing in the API snapshots has been removed or narrowed", async (t) => {
  const apis = await currentApi();
  const files = Array.from(Deno.readDirSync(SNAPSHOTS), ({ name }) => SNAPSHOTS.href + name);
  // An export that has not been released has no snapshot yet.
  const released = apis.filter(({ snapshot }) => files.includes(snapshot.href));
  await t.step("each snapshot still has its export", () => {
    assertEquals(files.sort(), released.map(({ snapshot }) => snapshot.href).sort());
  });
  for (const { name, declarations, snapshot } of released) {
    await t.step(`the export "${name}"`, async () => {
      const [before, now] = await readDeclarations([Deno.readTextFileSync(snapshot), declarations]);
      assert(before.length > 0, "the snapshot is empty");
      const lost = losses(before, now);
      assert(lost.length === 0, `${lost.join("\n")}\nIf that is meant, run: deno task api`);
    });
  }
});

for (const { version, folder } of releases()) {
  Deno.test(`nothing that ${version} exported has been removed or narrowed`, async () => {
    const apis = await currentApi();
    const files = Array.from(Deno.readDirSync(folder), ({ name }) => name).filter((name) =>
      name.endsWith(".txt")
    );
    assert(files.length > 0, "the release has no snapshots");
    for (const file of files) {
      const api = apis.find(({ snapshot }) => basename(snapshot.pathname) === file);
      assert(api, `the export behind ${file} is gone`);
      const released = Deno.readTextFileSync(join(folder, file));
      const [before, now] = await readDeclarations([released, api.declarations]);
      assertEquals(losses(before, now), []);
    }
  });
}
