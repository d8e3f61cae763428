import { assert, assertEquals } from "@std/assert";
import { line, window } from "../../../mod.ts";
import { BLUE, find, RED } from "../../support/pictures.ts";

Deno.test("each column of a legend has its keys in its own part of the box", () => {
  const plot = window().legend({ columns: 2, position: "top" }).add(
    line([0, 1], [0, 1], { label: "one", color: RED, lineWidth: 3 }),
    line([0, 1], [1, 0], { label: "one more", color: BLUE, lineWidth: 3 }),
  );
  const box = plot.layout().legend!;
  const pixels = plot.toPixels();
  const firstThird = { ...box, width: Math.floor(box.width / 3) };
  for (const color of [RED, BLUE]) assert(find(pixels, color, box).count > 30);
  assertEquals(find(pixels, RED, firstThird).count, find(pixels, RED, box).count);
  assertEquals(find(pixels, BLUE, firstThird).count, 0);
});
