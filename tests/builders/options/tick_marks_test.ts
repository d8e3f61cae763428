import { assertEquals } from "@std/assert";
import { type AxisSides, window } from "../../../mod.ts";
import { BLACK, look, stretchesOf, textsOf } from "../../support/pictures.ts";

function framed(tickMarks?: AxisSides) {
  const axis = { min: 0, max: 10, ticks: [2, 5, 8], tickMarks };
  return window({ xAxis: axis, yAxis: axis, foreground: BLACK });
}

Deno.test("tickMarks puts ticks on any of the four sides, and leaves the labels where they are", () => {
  const cases = [[undefined, 3, 0], ["both", 3, 3], ["far", 0, 3], ["none", 0, 0]] as const;
  for (const [sides, near, far] of cases) {
    const { pixels, layout: { area } } = look(framed(sides));
    const strips = [
      { ...area, top: area.top + area.height + 2, height: 1 },
      { ...area, left: area.left - 3, width: 1 },
      { ...area, top: area.top - 3, height: 1 },
      { ...area, left: area.left + area.width + 2, width: 1 },
    ];
    const counts = strips.map((strip) => stretchesOf(pixels, BLACK, strip).length);
    assertEquals(counts, [near, near, far, far], sides);
    assertEquals(textsOf(framed(sides)), ["2", "5", "8", "2", "5", "8"]);
  }
});
