import { assertEquals } from "@std/assert";
import { colorMap, heatmap, image, window } from "../../../mod.ts";
import { BLUE, GREEN, labelsOf, look, RED, WHITE } from "../../support/pictures.ts";
import { changed } from "./stage.ts";

const RAMP = colorMap([RED, BLUE]);

/** Three columns and two rows, of which only the last column's lower cell is blue. */
const KINDS = {
  heatmap: () => heatmap([[0, 0], [0, 0], [1, 0]], { colorMap: RAMP }),
  image: () => image([[0, 0, 0], [0, 0, 1]], { colorMap: RAMP }),
  "colour image": () => image([[RED, RED, RED], [RED, RED, [0, 0, 255]]]),
};

for (const [name, make] of Object.entries(KINDS)) {
  Deno.test(`the extent of a ${name} gives the outer edges of its cells`, () => {
    const seen = changed<object>(make(), { xMin: 1, xMax: 7, yMin: 4, yMax: 9 });
    seen.spans(RED, { x: [1, 7], y: [4, 9] });
    seen.spans(BLUE, { x: [5, 7], y: [4, 6.5] });
  });

  Deno.test(`the x of a ${name} gives its cells' middles, or their edges`, () => {
    const rows = { yMin: 0, yMax: 10 };
    changed<object>(make(), { ...rows, x: [2, 3, 7] }).spans(BLUE, { x: [5, 9] });
    changed<object>(make(), { ...rows, x: [1, 2, 3, 7] }).spans(BLUE, { x: [3, 7] });
    changed<object>(make(), { ...rows, x: [8, 6, 4] }).spans(BLUE, { x: [3, 5] });
  });
}

Deno.test("y places the rows in the order that they are given", () => {
  changed(KINDS.heatmap(), { y: [1, 2, 8] }).spans(BLUE, { y: [1, 2] });
  changed(KINDS.image(), { y: [1, 2, 8] }).spans(BLUE, { y: [2, 8] });
});

Deno.test("named cells stand at their names", () => {
  const seen = look(window().add(KINDS.heatmap().set({ x: ["c", "a", "b"], y: ["n", "m"] })));
  assertEquals(labelsOf(seen.layout.x), ["c", "a", "b"]);
  assertEquals(labelsOf(seen.layout.y), ["n", "m"]);
  seen.spans(BLUE, { x: [1.5, 2.5], y: [-0.5, 0.5] }, 2);
});

Deno.test("a flat matrix is read with y running fastest", () => {
  const plot = heatmap({ data: [0, 0, 0, 0, 1, 0], shape: [3, 2] }, { colorMap: RAMP });
  changed(plot, { xMin: 1, xMax: 7, yMin: 4, yMax: 8 }).spans(BLUE, { x: [5, 7], y: [4, 6] });
});

Deno.test("an image of bytes is red, green, blue and alpha, and one of numbers is grey", () => {
  const data = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 128, 0, 0, 0, 0];
  const seen = look(window().add(image({ width: 2, height: 2, data })));
  seen.has(RED, 0, 0, 0);
  seen.has(GREEN, 1, 0, 0);
  seen.has("#7f7fff", 0, 1, 2);
  seen.has(WHITE, 1, 1, 0);
  look(window().add(image([[0, 9]]))).has("#000000", 0, 0, 3);
});
