import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { figure, line, PlotError, scatter, scatter3d, window, window3d } from "../../../mod.ts";
import { assertAllWithin, BLUE, find, pdfText, RED } from "../../support/pictures.ts";

const plot = (scale: number, options = {}) => window(options).add(line([0, scale], [0, scale]));

Deno.test("plot areas line up, whatever their labels need", () => {
  const grid = figure([[plot(1), plot(1e6, { title: "T", yLabel: "y" })], [
    plot(1e-3, { xLabel: "x" }),
    plot(5),
  ]]);
  const [[a, b], [c, d]] = grid.layout({ width: 900 }).windows.map((row) =>
    row.map((layout) => layout!.area)
  );
  assertAllWithin([a.left, b.left, a.top, c.top], [c.left, d.left, b.top, d.top], 1e-6);
  for (const { width, height } of [b, c, d]) {
    assertAllWithin([width, height], [a.width, a.height], 1e-6);
  }
});

Deno.test("shared axes have one range, labelled on the outside only", () => {
  const [[top], [bottom]] = figure([[plot(1)], [plot(100)]], { shareX: true }).layout().windows;
  assertEquals([top!.x.min, top!.x.max, top!.x.ticks], [bottom!.x.min, bottom!.x.max, []]);
  assert(bottom!.x.max > 100 && bottom!.x.ticks.length > 2 && top!.y.max < 2);
  const byRow =
    figure([[plot(1), plot(10)], [plot(100), null]], { shareY: "row" }).layout().windows;
  assertEquals([byRow[0][0]!.y.max, byRow[1][0]!.y.max, byRow[1][1]], [10.5, 105, null]);
});

Deno.test("2-D and 3-D windows draw in their own places, under the title", async () => {
  const grid = figure([[
    window().add(scatter([0], [0], { color: RED })),
    window3d().add(scatter3d([0], [0], [0], { color: BLUE })),
  ]], { title: "Both" });
  const pixels = grid.toPixels();
  assert(find(pixels, RED).right < 300 && find(pixels, BLUE).left > 300);
  assertStringIncludes(await pdfText(grid.toPDF()), "Both");
});

Deno.test("a figure needs rows of windows", () => {
  assertThrows(() => figure([plot(1)] as never), PlotError, "rows[0] must be an array of windows");
  assertThrows(() => figure([[]]), PlotError, "no windows");
});

Deno.test("a shared axis's label is written once", () => {
  const [upper, lower] = [1, 2].map((scale) => plot(scale, { xLabel: "time" }));
  const svg = figure([[upper], [lower]], { shareX: true }).toSVG();
  assertEquals(svg.match(/>time</g)!.length, 1);
});

Deno.test("a figure's legend() and colorbar() add to its options, as a window's do", () => {
  const both = figure([[window(), window()]]).legend({ title: "Runs" }).legend({ columns: 2 })
    .colorbar();
  assertEquals(both.options.legend, { title: "Runs", columns: 2 });
  assertEquals(both.options.colorbar, true);
  assertEquals(both.legend(false).options.legend, false);
});
