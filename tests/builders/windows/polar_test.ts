import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  area,
  bars,
  contour,
  figure,
  heatmap,
  hline,
  image,
  line,
  PlotError,
  polarWindow,
  scatter,
  window,
} from "../../../mod.ts";
import { matrix, range } from "../../support/data.ts";
import {
  assertWithin,
  BLUE,
  difference,
  find,
  isNear,
  labelsOf,
  pdfPixels,
  pixelAt,
  RED,
  shrink,
  svgPixels,
  WHITE,
} from "../../support/pictures.ts";

const TWO_COLORS = { colorMap: "gray", colorMin: 0, colorMax: 1 };

function inDegrees(...plots) {
  return polarWindow({ angleUnit: "degrees", colorbar: false })
    .xAxis({ grid: false }).yAxis({ min: 0, max: 10, grid: false, tickLabels: "none" }).add(
      ...plots,
    );
}

/** Answers questions about a polar picture, in degrees anticlockwise from the east and shares of its radius. */
function lookRound(plot) {
  const { area } = plot.layout();
  const pixels = plot.toPixels();
  const radius = area.width / 2;
  const is = (color, degrees, share) => {
    const angle = degrees * Math.PI / 180;
    const x = area.left + radius * (1 + share * Math.cos(angle));
    const y = area.top + radius * (1 - share * Math.sin(angle));
    return isNear(pixelAt(pixels, x, y), color);
  };
  return {
    pixels,
    radius,
    is,
    anglesOf: (color, share) => range(12, 30).filter((at) => is(color, at, share)),
  };
}

Deno.test("x is an angle from the east, anticlockwise in radians unless the window says otherwise", () => {
  const cases = [
    [{}, Math.PI / 3, 60],
    [{ angleUnit: "degrees" }, -330, 30],
    [{ angleUnit: "degrees", clockwise: true }, 60, 300],
    [{ angleUnit: "degrees", zeroAt: "north", clockwise: true }, 60, 30],
    [{ angleUnit: "degrees", zeroAt: 180 }, 60, 240],
    [{ zeroAt: "south" }, Math.PI / 6, 300],
  ] as const;
  for (const [options, x, degrees] of cases) {
    const plot = polarWindow(options).yAxis({ max: 10 }).add(
      scatter([x], [7], { color: RED, symbolSize: 2 }),
    );
    assertEquals(lookRound(plot).anglesOf(RED, 0.7), [degrees], JSON.stringify(options));
  }
});

Deno.test("a line follows an arc the short way, across the seam too", () => {
  const arc = (...x) =>
    lookRound(inDegrees(line(x, x.map(() => 5), { color: RED, lineWidth: 5 }))).anglesOf(RED, 0.5);
  assertEquals(arc(325, 35), [0, 30, 330]);
  assertEquals(arc(35, 325), [0, 30, 330]);
  assertEquals(arc(340, 360, 0, 40), [0, 30]);
  assertEquals(arc(25, 125), [30, 60, 90, 120]);
  assertEquals(
    lookRound(inDegrees(hline(5, { color: RED, lineWidth: 5 }))).anglesOf(RED, 0.5),
    range(12, 30),
  );
});

Deno.test("an area is a sector, across the seam too", () => {
  const { pixels, radius, anglesOf } = lookRound(
    inDegrees(area([315, 45], [8, 8], { color: RED, opacity: 1, lineWidth: 0 })),
  );
  assertEquals(anglesOf(RED, 0.4), [0, 30, 330]);
  assertWithin(
    find(pixels, RED, undefined, 127).count / (Math.PI * (0.8 * radius) ** 2),
    0.25,
    0.003,
  );
});

Deno.test("stacked bars make a wind rose", () => {
  const seen = lookRound(
    inDegrees(
      bars([0, 90, 180, 270], [[3, 6], [6, 0], [0, 0], [1, 1]], { fillColors: [RED, BLUE] }),
    ),
  );
  assertEquals(seen.anglesOf(RED, 0.25), [0, 30, 60, 90, 120, 330]);
  assertEquals(seen.anglesOf(RED, 0.5), [60, 90, 120]);
  assertEquals(seen.anglesOf(BLUE, 0.85), [0, 30, 330]);
});

Deno.test("a heatmap's cells are parts of rings, wherever its angles start", () => {
  const seen = lookRound(
    inDegrees(
      heatmap([[0, 1], [1, 0], [1, 1], [1, 1]], {
        x: [-90, 0, 90, 180],
        y: [2, 6, 9],
        ...TWO_COLORS,
      }),
    ),
  );
  assertEquals(seen.anglesOf("#000000", 0.4), [240, 270, 300]);
  assertEquals(seen.anglesOf("#000000", 0.8), [0, 30, 330]);
  assertEquals([seen.anglesOf("#000000", 0.1), seen.anglesOf("#000000", 0.95)], [[], []]);
});

Deno.test("the contours of the radius are circles, with no gap at the seam", () => {
  const radius = matrix(5, 11, (_, j) => j);
  const extent = { xMin: 0, xMax: 360, yMin: 0, yMax: 10 };
  const lines = lookRound(
    inDegrees(contour(radius, { ...extent, levels: [4.5], lineColor: RED, lineWidth: 5 })),
  );
  assertEquals(lines.anglesOf(RED, 0.45), range(12, 30));
  const bands = lookRound(
    inDegrees(
      contour(radius, { ...extent, fill: "block", levels: [0, 4.5, 10], fillColors: [RED, BLUE] }),
    ),
  );
  assertEquals([bands.anglesOf(RED, 0.42), bands.anglesOf(BLUE, 0.48)], [
    range(12, 30),
    range(12, 30),
  ]);
  const smooth = lookRound(
    inDegrees(contour(radius, { ...extent, fill: "smooth", colorMap: "gray", lineWidth: 0 })),
  );
  assertEquals(smooth.anglesOf("#808080", 0.5), range(12, 30));
});

Deno.test("plots are cut at the rim, and what is below the radius axis is not shown", () => {
  const seen = lookRound(
    inDegrees(bars([45], [100], { color: RED, widths: 40 }), scatter([180], [-5], { color: BLUE })),
  );
  assert(seen.is(RED, 45, 0.97) && seen.is(WHITE, 35, 1.1));
  assertEquals(find(seen.pixels, BLUE).count, 0);
});

Deno.test("the guides give angles in their unit and radii from zero", () => {
  const radians = polarWindow().add(line([0, 1], [30, 40])).layout();
  assertEquals(labelsOf(radians.x), ["0", "π/4", "π/2", "3π/4", "π", "5π/4", "3π/2", "7π/4"]);
  assertEquals([radians.y.min, labelsOf(radians.y).at(-1)], [0, "40"]);
  assertEquals(radians.area.width, radians.area.height);
  const compass = polarWindow({ angleUnit: "degrees" }).xAxis({ tickInterval: 90 });
  assertEquals(labelsOf(compass.layout().x), ["0°", "90°", "180°", "270°"]);
  assertEquals(labelsOf(compass.xAxis({ format: (angle) => "NESW"[angle / 90] }).layout().x), [
    ..."NESW",
  ]);
  assertWithin(polarWindow().add(line([0, 1], [-30, -10])).layout().y.min, -31.5, 1e-9);
});

Deno.test("categories share the circle, and are joined by chords", () => {
  const radar = polarWindow().yAxis({ max: 10 }).add(
    line([..."abcda"], [8, 8, 8, 8, 8], { color: RED, lineWidth: 5 }),
  );
  assertEquals(labelsOf(radar.layout().x), [..."abcd"]);
  const seen = lookRound(radar);
  assert(
    seen.is(RED, 135, 0.8 / Math.SQRT2) && seen.is(RED, 315, 0.8 / Math.SQRT2) &&
      !seen.is(RED, 135, 0.8),
  );
});

Deno.test("degrees in a window of radians are pointed out, and what has no meaning is refused", () => {
  const { warnings } = polarWindow().add(bars([0, 90, 180], [1, 2, 3])).layout();
  assertEquals(warnings, [
    "A plot goes round the circle more than once, and hides part of itself. Angles are in radians.",
  ]);
  assertThrows(() => polarWindow().xAxis({ max: 1 }).layout(), PlotError, "whole circle");
  assertThrows(
    () => polarWindow().add(line([0], [1], { axis: "y2" })).layout(),
    PlotError,
    "one radius",
  );
});

Deno.test("a polar window looks the same in every format, beside others in a figure", async () => {
  const round = inDegrees(
    heatmap([[1, 2], [3, 4]], { x: [0, 120], y: [5, 15] }),
    bars([240], [20], { widths: 40 }),
  );
  const both = figure([[round, window().add(line([0, 1], [0, 1]))]], { shareX: true });
  const expected = shrink(both.toPixels(), 4);
  for (const pixels of [await svgPixels(both.toSVG()), await pdfPixels(both.toPDF())]) {
    assert(difference(shrink(pixels, 4), expected, 60) < 0.005);
  }
});

Deno.test("an image's rows are rings, and its columns are sectors", () => {
  const rows = [[RED, WHITE, WHITE], [WHITE, WHITE, BLUE]];
  const seen = lookRound(inDegrees(image(rows, { xMin: 15, xMax: 375, yMin: 0, yMax: 10 })));
  assertEquals([seen.anglesOf(RED, 0.75), seen.anglesOf(BLUE, 0.25)], [[30, 60, 90, 120], [
    0,
    270,
    300,
    330,
  ]]);
});
