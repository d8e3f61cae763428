import { assert, assertEquals, assertMatch } from "@std/assert";
import { area, bars, colorMap, contour, heatmap, line, scatter, window } from "../../../mod.ts";
import { HILLS, random, range } from "../../support/data.ts";
import {
  assertWithin,
  BLUE,
  countOthers,
  find,
  GREEN,
  look,
  RED,
  textsOf,
  WHITE,
} from "../../support/pictures.ts";

Deno.test("a legend appears with labels, and has true keys", () => {
  const plot = window().yAxis({ max: 10 }).add(
    line([0, 1], [0, 1], { color: RED, lineWidth: 3, label: "first" }),
    line([0, 1], [1, 2]),
    bars([0.5], [[1, 1]], { fillColors: [GREEN, BLUE], labels: ["second", "third"] }),
  );
  assertEquals(textsOf(plot).slice(-3), ["first", "second", "third"]);
  const { pixels, layout } = look(plot);
  const [red, green, blue] = [RED, GREEN, BLUE].map((color) => find(pixels, color, layout.legend));
  assert(red.top < green.top && green.top < blue.top);
  assertWithin(red.bottom - red.top, 3, 1);
  assertEquals(plot.legend(false).layout().legend, undefined);
  assertEquals(window().add(line([0], [0])).layout().legend, undefined);
});

Deno.test("the legend keeps clear of the data, and goes outside when it must", () => {
  const next = random();
  const shapes = [
    line([0, 1], [0, 1]),
    line([0, 1], [1, 0]),
    area(null, [9, 1, 9]),
    scatter(range(3000).map(next), range(3000).map(next)),
  ];
  for (const shape of shapes) {
    const plot = window().add(shape.set({ label: "data", color: RED }));
    const { legend, area } = plot.layout();
    const isOutside = legend!.left >= area.left + area.width;
    assertEquals(isOutside, shape.kind === "scatter");
    if (!isOutside) {
      assertEquals(countOthers(plot.legend(false).toPixels(), [WHITE], legend!), 0);
    }
  }
});

Deno.test("a long legend takes more columns, and says when entries are left out", () => {
  const plot = (count: number) =>
    window().add(...range(count).map((i) => line([0, 1], [i, 0], { label: `s${i}` })));
  assertEquals(textsOf(plot(40)).filter((text) => text.startsWith("s")).length, 40);
  assertMatch(plot(400).layout().warnings.join(), /room for \d+ of its 400 entries/);
});

Deno.test("a colour bar shows the map over the data's range, shared between plots", () => {
  const plot = window({ colorMap: colorMap([RED, BLUE]) }).colorbar({ label: "Depth" })
    .add(heatmap([[100, 300]]), scatter([0], [0], { color: [900] }));
  const { pixels, layout: { area } } = look(plot);
  const beside = { ...area, left: area.left + area.width + 2, width: 45 };
  assertWithin(find(pixels, RED, beside, 5).bottom, area.top + area.height);
  assertWithin(find(pixels, BLUE, beside, 5).top, area.top);
  assertEquals(textsOf(plot).slice(-3), ["800", "900", "Depth"]);
});

Deno.test("a filled contour's colour bar is labelled at its levels", () => {
  const plot = window().add(contour(HILLS, { fill: "block", levels: [-1, 0, 0.25, 5] }));
  assertEquals(textsOf(plot).slice(-4), ["−1.00", "0.00", "0.25", "5.00"]);
});
