import { assert, assertEquals } from "@std/assert";
import { losses } from "../../tools/api/compare.ts";
import { currentApi, SNAPSHOTS } from "../../tools/api/current.ts";
import { readDeclarations } from "../../tools/api/doc.ts";

Deno.test("nothing in the API snapshots has been removed or narrowed", async (t) => {
  const apis = await currentApi();
  await t.step("each snapshot still has its export", () => {
    const files = Array.from(Deno.readDirSync(SNAPSHOTS), ({ name }) => SNAPSHOTS.href + name);
    assertEquals(files.sort(), apis.map(({ snapshot }) => snapshot.href).sort());
  });
  for (const { name, declarations, snapshot } of apis) {
    await t.step(`the export "${name}"`, async () => {
      const [before, now] = await readDeclarations([Deno.readTextFileSync(snapshot), declarations]);
      assert(before.length > 0, "the snapshot is empty");
      const lost = losses(before, now);
      assert(lost.length === 0, `${lost.join("\n")}\nIf that is meant, run: deno task api`);
    });
  }
});
