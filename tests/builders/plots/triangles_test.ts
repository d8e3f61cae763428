// Plots on the triangles between scattered points, read back from pictures.

import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  colorMap,
  contour,
  PlotError,
  triColor,
  triContour,
  triMesh,
  window,
} from "../../../mod.ts";
import { matrix, random, range } from "../../support/data.ts";
import {
  BLUE,
  countOthers,
  difference,
  GREEN,
  look,
  RED,
  shrink,
  stretchesOf,
  textsOf,
  WHITE,
} from "../../support/pictures.ts";
import { changed, tenByTen } from "../options/stage.ts";

const RAMP = colorMap([RED, BLUE]);
const PEN = { color: RED, lineWidth: 3 };
/** The corners of a square, anticlockwise. */
const X = [1, 9, 9, 1];
const Y = [1, 1, 9, 9];
const HALVES = [[0, 1, 2], [0, 3, 2]];

const next = random(2);
const CLOUD_X = [0, 10, 10, 0, ...range(300).map(() => 10 * next())];
const CLOUD_Y = [0, 0, 10, 10, ...range(300).map(() => 10 * next())];

Deno.test("each cell of a square grid is two triangles", () => {
  const x = matrix(5, 5, (i) => 1 + 2 * i).flat();
  const y = matrix(5, 5, (_, j) => 1 + 2 * j).flat();
  const seen = look(tenByTen().add(triMesh(x, y, PEN)));
  // Five uprights and four diagonals.
  for (const y of [1.6, 3.6, 5.6, 7.6]) {
    assertEquals(stretchesOf(seen.pixels, RED, seen.row(y)).length, 9);
  }
  assertEquals(seen.layout.warnings, []);
});

Deno.test("repeated points, and points in a line, are counted", () => {
  const warningsOf = (x: number[], y: number[], options = {}) =>
    [triMesh(x, y, options), triColor(x, y, x, options), triContour(x, y, x, options)]
      .map((plot) => window().add(plot).layout().warnings[0]);
  const cases: [warnings: string[], expected: string][] = [
    [warningsOf([...X, 1], [...Y, 1]), "1 point that is in no triangle: at the same place"],
    [
      warningsOf([1, 2, 3, 4], [2, 4, 6, 8]),
      "4 points that are in no triangle: too few, or all in one line",
    ],
    [warningsOf([...X, 50], [...Y, 5], { maxEdge: 12 }), "1 point that is in no triangle"],
  ];
  for (const [warnings, expected] of cases) {
    for (const warning of warnings) assert(warning.includes(expected), warning);
  }
});

Deno.test("maxEdge leaves out long triangles", () => {
  const plot = triColor([1, 3, 1, 9], [1, 1, 3, 9], [0, 0, 0, 0], {
    colorMap: colorMap([RED, RED]),
  });
  look(tenByTen().add(plot)).has(RED, 5, 5);
  changed(plot, { maxEdge: 3 }).spans(RED, { x: [1, 3], y: [1, 3] }, 2);
});

Deno.test("a triangle has the mean of its corners, or a value of its own", () => {
  const scale = { colorMap: RAMP, colorMin: 0, colorMax: 4, triangles: HALVES };
  const means = look(tenByTen().add(triColor(X, Y, [0, 3, 0, 9], scale)));
  means.has(RAMP.colorAt(0.25), 7, 3, 3);
  means.has(RAMP.colorAt(0.75), 3, 7, 3);
  const own = changed(triColor(X, Y, [4, null], scale), {
    missingColor: GREEN,
    lineColor: RED,
    lineWidth: 3,
  });
  own.has(BLUE, 7, 3, 3);
  own.has(GREEN, 3, 7, 3);
  own.has(RED, 5, 5, 3);
});

Deno.test("bad triangles are refused by name", () => {
  assertThrows(() => triMesh(X, Y, { triangles: [[0, 1, 4]] }), PlotError, "triangles[0] has 4");
  assertThrows(() => triMesh(X, Y, { triangles: [[0, 1]] }), PlotError, "3 indices each");
  assertThrows(() => triColor(X, Y, [1, 2, 3], { triangles: HALVES }), PlotError, "2 triangles");
  assertThrows(() => triContour(X, Y, [1]), PlotError, "z has 1 values");
  const folded = triContour(X, Y, X, { triangles: [...HALVES, [0, 1, 2]] });
  assertThrows(() => window().add(folded).layout(), PlotError, "overlaps another");
});

Deno.test("contours of a plane look the same on triangles as on a grid", () => {
  const z = CLOUD_X.map((x, i) => x + 2 * CLOUD_Y[i]);
  for (const fill of ["none", "block", "smooth"] as const) {
    const ours = window().add(triContour(CLOUD_X, CLOUD_Y, z, { fill })).toPixels();
    const grid = window().add(contour([[0, 20], [10, 30]], { xMax: 10, yMax: 10, fill }))
      .toPixels();
    assert(difference(shrink(ours, 4), shrink(grid, 4), 24) < 0.002, fill);
  }
  const labelled = triContour(CLOUD_X, CLOUD_Y, z, { levels: [12.5], labels: true });
  assert(textsOf(window().add(labelled)).includes("12.5"));
});

Deno.test("fills on triangles have no seams or specks, and a missing value leaves a hole", () => {
  const z = CLOUD_X.map((x, i) => Math.sin(x) * Math.cos(CLOUD_Y[i]));
  const options = { colorMap: colorMap([RED, RED]), lineWidth: 0 };
  for (
    const plot of [
      triColor(CLOUD_X, CLOUD_Y, z, options),
      triContour(CLOUD_X, CLOUD_Y, z, { ...options, fill: "smooth" }),
    ]
  ) {
    const seen = look(tenByTen().add(plot));
    assertEquals(countOthers(seen.pixels, [RED], seen.layout.area, 3), 0);
  }
  const holed = triContour(X, Y, [0, 1, 2, null], { ...options, fill: "block", triangles: HALVES });
  const seen = look(tenByTen().add(holed));
  seen.has(RED, 7, 3);
  seen.has(WHITE, 3, 7);
});

Deno.test("on a log axis, values vary evenly along the axis", () => {
  const plot = triContour([1, 100, 100, 1], Y, [0, 2, 2, 0], {
    levels: [1],
    lineColor: RED,
    lineWidth: 3,
  });
  look(window({ xAxis: { scale: "log" } }).add(plot), { log: "x" }).has(RED, 10, 5, 10);
});
