import { assert, assertEquals, assertThrows } from "@std/assert";
import * as api from "../../../mod.ts";
import { bars, colorMap, contour, heatmap, PlotError, scatter, window } from "../../../mod.ts";
import { matrix, range } from "../../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLACK,
  BLUE,
  coverage,
  find,
  GREEN,
  inkOf,
  isNear,
  look,
  parseSvg,
  pdfPixels,
  pixelAt,
  RED,
  stretchesOf,
  svgPixels,
  WHITE,
} from "../../support/pictures.ts";
import { changed, changed3d, tenByTen } from "./stage.ts";

const DIVERGING = colorMap([BLUE, WHITE, RED]);
const VALUES = [-1, 0, 2, 4];

/** The colours of `VALUES` in a heatmap. */
function colorsWith(options) {
  const seen = look(
    window().add(heatmap(VALUES.map((v) => [v]), { colorMap: DIVERGING, ...options })),
  );
  return VALUES.flatMap((_, i) => seen.at(i, 0).slice(0, 3));
}

Deno.test("colorCenter has the middle colour, and equal distances from it are equally strong", () => {
  const expected = [191, 191, 255, 255, 255, 255, 255, 128, 128, 255, 0, 0];
  assertAllWithin(colorsWith({ colorCenter: 0 }), expected, 2);
  const oneEnd = [128, 128, 255, 255, 255, 255, 255, 0, 0, 255, 0, 0];
  assertAllWithin(colorsWith({ colorCenter: 0, colorMax: 2 }), oneEnd, 2);
  const bothEnds = [0, 0, 255, 255, 255, 255, 255, 128, 128, 255, 0, 0];
  assertAllWithin(colorsWith({ colorCenter: 0, colorMin: -1, colorMax: 4 }), bothEnds, 3);
  const unmapped = colorsWith({ colorCenter: 0, colorMap: undefined });
  assertAllWithin(unmapped.slice(3, 6), [221, 221, 221], 2);
});

Deno.test("a centre on a log scale is mirrored in ratios, and one outside the limits is refused", () => {
  const ratios = heatmap([[0.1], [1], [100]], {
    colorMap: DIVERGING,
    colorScale: "log",
    colorCenter: 1,
  });
  assertAllWithin(look(window().add(ratios)).at(0, 0), [128, 128, 255, 255], 2);
  assertThrows(
    () => colorsWith({ colorCenter: 0, colorMin: 1, colorMax: 2 }),
    PlotError,
    "must lie between",
  );
  assertThrows(
    () => colorsWith({ colorCenter: 0, colorScale: "log" }),
    PlotError,
    "must be above 0",
  );
});

Deno.test("the colour bar has the middle colour at the centre's place", () => {
  const map = colorMap([[0, BLUE], [0.49, BLUE], [0.5, GREEN], [0.51, RED], [1, RED]]);
  for (const [limits, share] of [[{}, 0.5], [{ colorMin: -1, colorMax: 4 }, 0.2]]) {
    const plot = heatmap([[-1, 4]], { colorMap: map, colorCenter: 0, ...limits });
    const { pixels, layout: { area } } = look(window().add(plot));
    assertWithin(inkOf(pixels, GREEN).y, area.top + (1 - share) * area.height, 2);
  }
});

Deno.test("every kind with a colour scale is white at its centre", () => {
  const options = { colorMap: DIVERGING, colorCenter: 1 };
  // From 0 to 10 along x, so the centre is at x = 1.
  const ramp = matrix(11, 2, (i) => i);
  const extent = { xMin: 0, xMax: 10, yMin: 0, yMax: 10 };
  const corners = [[0, 10, 0, 10], [0, 0, 10, 10], [0, 10, 0, 10]];
  for (
    const plot of [
      scatter([1, 9], [5, 5], { ...options, color: [1, 10], symbolSize: 3 }),
      api.image([range(11)], { ...options, ...extent, xMin: -0.5, xMax: 10.5 }),
      contour(ramp, { ...options, ...extent, fill: "smooth", lineWidth: 0 }),
      contour(ramp, { ...options, ...extent, fill: "block", levels: [0, 0.5, 1.5, 10] }),
      api.triContour(...corners, { ...options, fill: "block", levels: [0, 0.5, 1.5, 10] }),
    ]
  ) {
    const seen = look(tenByTen({ background: BLACK }).add(plot));
    assert(isNear(seen.at(1, 5), WHITE, 3), `${plot.kind}: ${seen.at(1, 5)}`);
  }
});

Deno.test("missingColor fills holes, and nothing else", () => {
  const z = matrix(3, 3, (i, j) => i === 1 && j === 1 ? null : i);
  const options = { colorMap: colorMap([BLUE, BLUE]), xMin: 0, xMax: 10, yMin: 0, yMax: 10 };
  for (
    const plot of [
      heatmap(z, options),
      api.image(z, options),
      contour(z, { ...options, fill: "block" }),
      contour(z, { ...options, fill: "smooth", lineWidth: 0 }),
      scatter([1, 5], [1, 5], { colorMap: options.colorMap, color: [1, null] }),
    ]
  ) {
    assertEquals(look(tenByTen().add(plot)).at(5, 5), [255, 255, 255, 255], plot.kind);
    const seen = changed(plot, { missingColor: RED });
    assertEquals([seen.at(5, 5), seen.at(1, 1)], [[255, 0, 0, 255], [0, 0, 255, 255]], plot.kind);
    assertEquals(seen.layout.warnings, []);
  }
});

Deno.test("an outline is a pixel wide, and a later symbol hides an earlier one's", () => {
  for (const symbol of ["circle", "square"]) {
    for (const opacity of [1, 0.99]) {
      const pair = scatter([5, 5.3], [5, 5], { color: WHITE, symbol, symbolSize: 6, opacity });
      const seen = changed(pair, { edgeColor: RED });
      // Three crossings: the first symbol's right edge is behind the second.
      assertWithin(coverage(seen.pixels, RED, seen.row(5)), 3, 0.3);
    }
  }
});

Deno.test("an outline does not show through a translucent symbol, and is in 3-D and the legend too", () => {
  const faint = scatter([5], [5], { color: BLUE, opacity: 0.5, symbolSize: 4, label: "a" });
  const seen = changed(faint, { edgeColor: RED });
  assertAllWithin(seen.at(5, 5), [128, 128, 255, 255], 1);
  const solid = changed(faint, { opacity: 1 });
  assert(find(solid.pixels, RED, solid.layout.legend, 127).count > 10);
  const inSpace = changed3d(api.scatter3d([5], [5], [5], { color: BLUE, symbolSize: 4 }), {
    edgeColor: RED,
  });
  assertWithin(inkOf(inSpace.pixels, RED).width, 27, 1);
});

Deno.test("each box of a boxplot may have its own colour", () => {
  const plot = api.boxplot([[1, 2, 3, 8, 9], [1, 2, 3, 8, 9]], { labels: [3, 7], width: 2 });
  const seen = changed(plot, { color: [RED, BLUE] });
  seen.spans(RED, { x: [2, 4], y: [1, 9] });
  seen.spans(BLUE, { x: [6, 8], y: [1, 9] });
});

/** Each fills the square from 4 to 6 both ways. */
const FILLED = {
  area: (o) => api.area([1, 9], [8, 8], o),
  band: (o) => api.band([1, 9], 2, 8, o),
  bars: (o) => bars([5], [8], { widths: 6, ...o }),
  boxplot: (o) => api.boxplot([[1, 1, 2, 9, 9]], { labels: [5], width: 6, ...o }),
  histogram: (o) => api.histogram(range(8, 0, 5), { bins: [2, 8], ...o }),
  polygon: (o) => api.polygon([1, 9, 9, 1], [2, 2, 8, 8], o),
  stackedArea: (o) => api.stackedArea([1, 9], [[8], [8]], o),
  pie: (o) =>
    api.pie([1], {
      percentages: false,
      colors: [o.color],
      labels: [o.label],
      hatchColor: o.hatchColor,
    }),
  contour: ({ color: _, ...o }) =>
    contour([[0, 0], [9, 9]], { xMin: 0, xMax: 9, yMin: 1, yMax: 9, levels: [2, 8], ...o }),
  xSpan: (o) => api.xSpan(2, 8, o),
};

Deno.test("every filled kind takes a hatch, which its key shows too", () => {
  for (const [name, make] of Object.entries(FILLED)) {
    const plot = make({ color: BLUE, label: "a", hatchColor: RED });
    const seen = changed(plot, { hatch: "|" }, { legend: { position: "right" } });
    const lines = stretchesOf(seen.pixels, RED, { ...seen.row(5), left: seen.left(4), width: 70 });
    assertEquals(lines.map(({ middle }) => middle - lines[0].middle), range(10, 7), name);
    assertEquals(
      find(seen.pixels, RED, seen.row(9.5)).count > 0,
      ["xSpan", "pie"].includes(name),
      name,
    );
    assert(find(seen.pixels, RED, seen.layout.legend).count > 20, name);
  }
});

Deno.test("each sign draws what it looks like, and is denser when repeated", () => {
  const inked = (hatch) => {
    const seen = changed(FILLED.band({ opacity: 0, hatchColor: RED }), { hatch });
    const square = { left: seen.left(3), top: seen.top(7), width: 70, height: 70 };
    const at = (x, y) => pixelAt(seen.pixels, square.left + x, square.top + y)[1];
    const keepsTo = (dx, dy) =>
      range(30).every((k) =>
        Math.abs(at(k, 20) - at(k + dx, 20 + dy)) < 9 &&
        Math.abs(at(20, k + 5) - at(20 + dx, k + 5 + dy)) < 9
      );
    const ways = {
      "-": keepsTo(3, 0),
      "|": keepsTo(0, 3),
      "/": keepsTo(3, -3),
      "\\": keepsTo(3, 3),
    };
    return {
      ways: Object.keys(ways).filter((way) => ways[way]),
      share: coverage(seen.pixels, RED, square) / 4900,
    };
  };
  for (const sign of "-|/\\") {
    assertEquals(inked(sign).ways, [sign]);
    assertWithin(inked(sign).share, 0.9 / 7, 0.02);
  }
  assertWithin(inked("///").share, 2 * 0.9 / 7, 0.03);
  assertWithin(inked("x").share, 0.24, 0.03);
  assertWithin(inked(".").share, Math.PI / 72, 0.01);
  assertThrows(() => FILLED.band({ hatch: "stripes" }), PlotError, "made of the signs");
});

Deno.test("each series of bars has its own hatch, in a colour that shows on its fill", () => {
  const stack = bars([5], [[4, 4]], { widths: 6, fillColors: ["#000080", "#ffff00"] });
  const seen = changed(stack, { hatch: ["|", "-"] });
  assertEquals(
    stretchesOf(seen.pixels, WHITE, { ...seen.row(2), left: seen.left(4), width: 70 }).length,
    10,
  );
  assertEquals(
    stretchesOf(seen.pixels, BLACK, { ...seen.column(5), top: seen.top(7), height: 70 }).length,
    10,
  );
  assertEquals(
    changed(stack, { hatch: true }).pixels,
    changed(stack, { hatch: ["/", ".."] }).pixels,
  );
});

Deno.test("each band of a contour plot has its own hatch, on its colour bar too", () => {
  const plot = contour([[0, 0], [10, 10]], {
    xMax: 10,
    yMax: 10,
    fill: "block",
    levels: [0, 5, 10],
    fillColors: [WHITE],
    hatchColor: RED,
  });
  const seen = changed(plot, { hatch: ["", "-"] }, { colorbar: true });
  seen.spans(RED, { x: [5, 10] });
  const { left, width } = seen.layout.area;
  const onBar = inkOf(seen.pixels, RED, { ...seen.layout.area, left: left + width + 2, width: 40 });
  assertAllWithin([onBar.top, onBar.bottom], [seen.top(10), seen.top(5)], 7);
});

Deno.test("hatches are shapes in vector files, however large the page", async () => {
  const page = tenByTen().add(FILLED.band({ opacity: 0, hatch: "|..", hatchColor: RED }));
  const large = { width: 1000, height: 900 };
  assert(!parseSvg(page.toSVG(large)).some(({ name }) => name === "image"));
  assert(!new TextDecoder("latin1").decode(page.toPDF(large)).includes("/Subtype /Image"));
  const { area } = page.layout();
  const expected = coverage(page.toPixels(), RED, area);
  assertWithin(coverage(await svgPixels(page.toSVG()), RED, area) / expected, 1, 0.15);
});

async function everyFormat(page) {
  return {
    png: page.toPixels(),
    svg: await svgPixels(page.toSVG()),
    pdf: await pdfPixels(page.toPDF()),
  };
}

Deno.test("a hole in a contour plot is a diamond through its four neighbours", () => {
  const z = matrix(5, 5, (i, j) => i === 2 && j === 2 ? null : i);
  for (const fill of ["block", "smooth"]) {
    const plot = contour(z, {
      fill,
      lineWidth: 0,
      colorMap: colorMap([BLUE, BLUE]),
      missingColor: RED,
    });
    const { pixels, layout: { area } } = look(window().add(plot));
    const red = find(pixels, RED, area, 127).count;
    assertWithin(red / (area.width * area.height), 2 / 16, 0.002);
  }
});

Deno.test("bands have antialiased edges", () => {
  const slope = contour(matrix(2, 2, (i, j) => i + 0.3 * j), {
    fill: "block",
    levels: [0, 0.6, 2],
    fillColors: [RED, BLUE],
  });
  const { pixels, layout: { area } } = look(window().add(slope));
  assert(find(pixels, "#800080", area, 100).count > area.height / 2);
});

Deno.test("no background shows between bands: at cliffs, around holes or in a polar window", async () => {
  const z = matrix(
    181,
    40,
    (i, j) => i === 90 && j === 20 ? null : (i % 180 > 30 + j ? 9 : 0) + j / 20,
  );
  const plot = contour(z, {
    fill: "block",
    xMin: 0,
    xMax: 360,
    fillColors: [BLACK],
    missingColor: BLACK,
  });
  const options = { colorbar: false, foreground: BLACK };
  const axis = { tickLabels: "none", grid: false };
  for (
    const page of [
      window(options),
      api.polarWindow({ ...options, angleUnit: "degrees", xAxis: axis, yAxis: axis }),
    ]
  ) {
    const { left, top, width, height } = page.add(plot).layout().area;
    const inner = {
      left: left + 0.16 * width | 0,
      top: top + 0.16 * height | 0,
      width: 0.68 * width | 0,
      height: 0.68 * height | 0,
    };
    for (const [format, pixels] of Object.entries(await everyFormat(page))) {
      assertEquals(inner.width * inner.height - find(pixels, BLACK, inner, 24).count, 0, format);
    }
  }
});

Deno.test("the lowest band shows no fringe where the highest meets a hole or the edge", async () => {
  const z = matrix(21, 21, (i, j) => i === 15 && j === 10 ? null : i);
  const fillColors = [RED, ...Array(9).fill(BLUE)];
  const plot = contour(z, {
    fill: "block",
    levels: 10,
    fillColors,
    xMin: 0.13,
    xMax: 9.37,
    yMin: 0.71,
    yMax: 9.13,
  });
  const page = tenByTen().add(plot);
  const { left, top, width, height } = page.layout().area;
  const right = {
    left: left + width / 2,
    top: top + 3,
    width: width / 2 - 3 | 0,
    height: height - 6,
  };
  for (const [format, pixels] of Object.entries(await everyFormat(page))) {
    assertEquals(Math.round(coverage(pixels, RED, right)), 0, format);
  }
});
