import { assert, assertEquals } from "@std/assert";
import { changedShare, MOST_CHANGED } from "../../tools/gallery/compare.ts";
import { examples, ROOT, runExample } from "../../tools/gallery/examples.ts";
import { galleryPage } from "../../tools/gallery/page.ts";
import { line, window } from "../../mod.ts";
import { decodePng, find, WHITE } from "../support/pictures.ts";
import { inFolder } from "../support/process.ts";
import { assertServesPlots } from "./server.ts";

function drawn(name: string) {
  return inFolder(async (folder) => {
    await runExample(name, `${folder}/a.png`);
    return await Deno.readFile(`${folder}/a.png`);
  });
}

for (const { name, picture } of examples()) {
  Deno.test(`the ${name} example draws its gallery picture`, async () => {
    const share = changedShare(await drawn(name), await Deno.readFile(picture));
    assert(
      share <= MOST_CHANGED,
      `${share} of it changed: look, then run deno task gallery --update`,
    );
  });
}

Deno.test("the comparison notices a changed line and forgives a changed word", () => {
  const png = (title: string, y: number[]) => window({ title }).add(line(null, y)).toPNG();
  assert(changedShare(png("Title", [0, 2, 3]), png("Title", [0, 1, 3])) > MOST_CHANGED);
  assert(changedShare(png("Title", [0, 2, 3]), png("Tittle", [0, 2, 3])) <= MOST_CHANGED);
});

Deno.test("the gallery page shows the examples as they are", async () => {
  assertEquals(await Deno.readTextFile(`${ROOT}/docs/gallery.md`), galleryPage());
});

Deno.test("the five examples of the cl-plplot manual draw", async () => {
  const inks = {
    x_y_plot: "#0072b2",
    bar_graph: "#808080",
    contour_plot: "#fde725",
    mesh_plot: "#0000ff",
    surface_plot: "#0062a2",
  };
  for (const [name, ink] of Object.entries(inks)) {
    const pixels = decodePng(await drawn(`manual/${name}`));
    assert(find(pixels, ink, undefined, 40).count > 400 && find(pixels, WHITE).count > 4e4, name);
  }
});

Deno.test("the server example answers with a PNG, and with the cause of a bad request", () =>
  assertServesPlots(`${ROOT}/examples/server.ts`));
