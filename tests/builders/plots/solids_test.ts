import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  band3d,
  bars3d,
  colorMap,
  type Plot3d,
  PlotError,
  type Positions,
  stem3d,
  surface,
  triSurface,
  type Vector,
  vectors3d,
  voxels,
  window3d,
} from "../../../mod.ts";
import { matrix, range } from "../../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  GREEN,
  inkOf,
  isNear,
  labelsOf,
  look,
  pixelAt,
  RED,
  stretchesOf,
  WHITE,
} from "../../support/pictures.ts";
import { changed3d, cube } from "../options/stage.ts";

/** Pale blue axes cannot be mistaken for red in shadow. */
const FROM_FRONT = { altitude: 0, foreground: "#00c0ff" };
const RAMP = colorMap([RED, BLUE]);
const OVERHEAD = [5, 5, 1e6];
/** The front of a red block. */
const SHADED = "#ae0000";
const warningsOf = (...plots: Plot3d<object>[]) => window3d().add(...plots).layout().warnings;

Deno.test("bars are centred on their places, 0.8 of the spacing wide or as wide as asked", () => {
  const plot = bars3d([2, 7], [4, 6], [[1, null], [null, 8]], { color: RED });
  changed3d(plot, {}).spans(RED, { x: [0, 9], y: [3.2, 6.8] });
  const seen = changed3d(plot, { width: 2, depth: 1 });
  seen.spans(RED, { x: [1, 8], y: [3.5, 6.5] });
  seen.has(WHITE, 2, 6, 10);
});

Deno.test("scattered bars are not made as thin as their closest pair", () => {
  const plot = bars3d([1, 1.01, 5, 9], [1, 9, 5, 5.01], [5, 5, 5, 5], { color: RED });
  const seen = look(cube().add(plot));
  // 0.8 of their range over three times the root of their number.
  assertWithin(
    stretchesOf(seen.pixels, RED, seen.row(1))[0].length,
    seen.left(0.8 * 8 / 6) - seen.left(0),
  );
});

Deno.test("bars run from their baseline to z, up or down, and are closed where the box cuts them", () => {
  const plot = bars3d([2, 5, 8], [5, 5, 5], [8, 1, 50], { color: RED, width: 1 });
  const cases = [[3, [3, 8, 1, 3, 3, 10]], [[7, 0, 9], [7, 8, 0, 1, 9, 10]]] as const;
  for (const [baseline, ends] of cases) {
    const seen = changed3d(plot, { baseline }, FROM_FRONT);
    const found = [2, 5, 8].map((x) => inkOf(seen.pixels, "#700000", seen.column(x)));
    assertAllWithin(found.flatMap(({ bottom, top }) => [bottom, top]), ends.map(seen.topOfZ), 2);
  }
  changed3d(plot, {}).has(RED, 8, 5, 0);
});

Deno.test("bars and stems rise from the floor of a log axis", () => {
  const zAxis = { min: 1, max: 100, scale: "log" } as const;
  const plots = [
    bars3d([5], [5], [10], { color: RED }),
    stem3d([5], [5], [10], { color: SHADED, lineWidth: 4, symbolSize: 0 }),
  ];
  for (const plot of plots) {
    const seen = changed3d<object>(plot, {}, { ...FROM_FRONT, zAxis });
    const { top, bottom } = inkOf(seen.pixels, SHADED, seen.column(5));
    assertAllWithin([top, bottom], [5, 0].map(seen.topOfZ), 3);
  }
});

Deno.test("bars take names, colours by value, and say when they hide each other", () => {
  const { x, y, warnings } = window3d().add(bars3d(["a", "b"], [2023, 2024], [[1, 2], [3, 4]]))
    .layout();
  assertEquals([labelsOf(x), labelsOf(y), warnings], [["a", "b"], ["2023", "2024"], []]);
  const seen = changed3d(bars3d([2, 8], [5, 5], [1, 9], { colorMap: RAMP }), {
    magnitudeColoring: true,
  });
  seen.has(RED, 2, 5, 3);
  seen.has(BLUE, 8, 5, 3);
  assertMatch(
    warningsOf(bars3d([1, 1], [2, 2], [3, 4]))[0],
    /1 bar that is at the place of another/,
  );
  assertEquals(warningsOf(bars3d([1, 1], [2, 2], [3, 4], { baseline: [0, 3] })), []);
  assertMatch(
    warningsOf(bars3d([1, 2], [2, 2], [3, 4], { baseline: [0, null] }))[0],
    /Left out 1 value/,
  );
});

Deno.test("a stem runs from the baseline to its symbol, and a missing one has no foot", () => {
  const plot = stem3d([2, 5, 8], [5, 5, 5], [8, null, 1], {
    color: RED,
    lineWidth: 3,
    symbolSize: 0,
  });
  const seen = changed3d(plot, { baseline: 4 }, FROM_FRONT);
  const found = [2, 8].map((x) => inkOf(seen.pixels, RED, seen.column(x)));
  assertAllWithin(
    found.flatMap(({ bottom, top }) => [bottom, top]),
    [4, 8, 1, 4].map(seen.topOfZ),
    2,
  );
  assertEquals(stretchesOf(seen.pixels, RED, seen.column(5)), []);
  const joined = changed3d(plot, { baselineColor: BLUE }, FROM_FRONT);
  assertWithin(inkOf(joined.pixels, BLUE).y, joined.topOfZ(4));
});

Deno.test("an arrow ends at its scaled vector, with its head there", () => {
  const plot = vectors3d([2], [5], [1], [3], [0], [4], { color: RED });
  const seen = changed3d(plot, { scale: 2 }, FROM_FRONT);
  const { left, right, top, bottom } = inkOf(seen.pixels, RED);
  assertAllWithin([left, right, top, bottom], [
    seen.left(2),
    seen.left(8),
    seen.topOfZ(9),
    seen.topOfZ(1),
  ], 2.5);
  const above = changed3d(plot, { lineWidth: 3 });
  const widthAt = (x: number) => stretchesOf(above.pixels, RED, above.column(x))[0].length;
  assert(widthAt(3) <= 4 && widthAt(7.75) >= 7, `${widthAt(3)} and ${widthAt(7.75)}`);
  // One that points at the viewer still shows.
  changed3d(vectors3d([5], [5], [1], [0], [0], [4], { color: RED }), {}).has(RED, 5, 5);
});

Deno.test("fields in one window share a scale that fits the spacing, on a grid or not", () => {
  const field = (y: number, u: number, color: string) =>
    vectors3d(
      [1, 5],
      [y],
      [4, 6],
      matrix(2, 1, () => [u, u]),
      matrix(2, 1, () => [0, 0]),
      matrix(2, 1, () => [0, 0]),
      { color },
    );
  const seen = look(cube().add(field(3, 10, RED), field(7, 5, BLUE)));
  seen.spans(RED, { x: [1, 5 + 3.8] }, 3);
  seen.spans(BLUE, { x: [1, 5 + 1.9] }, 3);
});

Deno.test("on a time axis an arrow has a direction that can be seen", () => {
  const days = [1, 2, 3, 4].map((day) => new Date(Date.UTC(2024, 0, day)));
  const plot = vectors3d(
    days,
    [0, 0, 0, 3],
    [0, 0, 0, 0],
    [1, 0, 0, 0],
    [1, 0, 0, 0],
    [0, 0, 0, 0],
    { color: RED },
  );
  const seen = look(window3d({ altitude: 90, azimuth: 0 }).add(plot));
  const { area } = seen.layout;
  const arrow = inkOf(seen.pixels, RED, { ...area, width: 0.32 * area.width });
  assertWithin(arrow.width, arrow.height, 4);
  assert(arrow.width > 60);
});

Deno.test("a ribbon lies between its curves, is broken by a missing value, and can draw them", () => {
  const x = [1, 2, 3, 4, 5, 6];
  const plot = band3d({ x, y: 2, z: 5 }, { x, y: [4, 4, 4, null, 8, 8], z: 5 }, {
    color: RED,
    lightSource: OVERHEAD,
  });
  const seen = changed3d(plot, { lineColor: BLUE, lineWidth: 3 });
  seen.has(RED, 2, 3, 3);
  seen.has(WHITE, 4, 3, 10);
  seen.has(RED, 5.5, 7, 3);
  seen.has(BLUE, 2, 4);
  seen.has(BLUE, 4, 2);
  assertThrows(
    () => band3d({ x, y: 0, z: 0 }, { x, y: [1], z: 0 }),
    PlotError,
    "to.y has 1 values but from.x has 6",
  );
  assertThrows(
    () => band3d(x as never, x as never),
    PlotError,
    "from must be an object with x, y and z",
  );
});

Deno.test("voxel [i][j][k] lies from (i, j, k) to (i + 1, j + 1, k + 1), nested or flat", () => {
  const cells = matrix(8, 6, (i, j) => range(4).map((k) => i === 6 && j === 1 && k === 2));
  const flat = { data: Uint8Array.from(cells.flat(2), Number), shape: [8, 6, 4] };
  for (const given of [cells, flat]) {
    const plot = voxels(given, { color: RED, lineWidth: 0 });
    changed3d(plot, {}).spans(RED, { x: [6, 7], y: [1, 2] });
    const front = changed3d(plot, {}, FROM_FRONT);
    assert(isNear(pixelAt(front.pixels, front.left(6.5), front.topOfZ(2.5)), SHADED, 5));
    const { x, y, z } = window3d().add(plot).layout();
    assertEquals([x.min, x.max, y.max, z!.max], [0, 8, 6, 4]);
  }
  assertThrows(
    () => voxels([[[1, 1]], [[1]]]),
    PlotError,
    "cells[1][0] has 1 values but the first has 2",
  );
  assertThrows(
    () => voxels([[[1, "red"]]]),
    PlotError,
    "cells[0][0][1] must be a number like the rest",
  );
  assertThrows(() => voxels([[1]] as never), PlotError, "cells[0][0] must be an array");
});

Deno.test("voxels are cubes, coloured by their numbers, and solid where an axis cuts them", () => {
  const seen = look(
    window3d({ altitude: 90, azimuth: 0, colorMap: RAMP }).add(voxels([[[1]], [[0]], [[5]]])),
  );
  assertWithin(seen.layout.area.width, 3 * seen.layout.area.height, 3);
  seen.has(RED, 0.5, 0.5, 3);
  seen.has(WHITE, 1.5, 0.5, 10);
  seen.has(BLUE, 2.5, 0.5, 3);
  const column = voxels([[[GREEN, RED, BLUE]]], { xMax: 10, yMax: 10 });
  for (const max of [1.5, 2]) look(cube({ zAxis: { min: 0, max } }).add(column)).has(RED, 5, 5, 0);
});

Deno.test("translucent voxels show those of another colour inside them", () => {
  const column = voxels([[[RED, BLUE, BLUE]]], { xMax: 10, yMax: 10, opacity: 0.5 });
  look(cube().add(column)).has("#7e3ebe", 5, 5, 4);
});

Deno.test("a surface over scattered points blends their heights, and has holes where one is missing", () => {
  const x = [1, 9, 9, 1, 5];
  const y = [1, 1, 9, 9, 5];
  const seen = changed3d(triSurface(x, y, [1, 9, 9, 1, 5]), { colorMap: RAMP });
  const redShare = (at: number) => seen.at(at, 3)[0] / (seen.at(at, 3)[0] + seen.at(at, 3)[2]);
  assertAllWithin([2, 5, 8].map(redShare), [7 / 8, 1 / 2, 1 / 8], 0.05);
  const holed = changed3d(triSurface(x, y, [null, 5, 5, 5, 5]), {
    color: RED,
    lightSource: OVERHEAD,
  });
  holed.has(WHITE, 5, 2, 10);
  holed.has(RED, 8, 5, 3);
  assertMatch(
    warningsOf(triSurface([0, 1, 2], [0, 1, 2], [0, 1, 2]))[0],
    /3 points .* in no triangle/,
  );
  assertThrows(
    () => triSurface(x, y, x, { triangles: [[0, 1, 5]] }),
    PlotError,
    "not the index of a point",
  );
});

Deno.test("a surface's matrices must be as large as z", () => {
  assertThrows(
    () => surface(matrix(2, 3, () => 0), null, matrix(3, 2, () => 0)),
    PlotError,
    "x is 2×3 but z is 3×2",
  );
});

Deno.test("a lit surface can be shaded through a colour map", () => {
  const roof = surface([1, 5, 9], [1, 9], matrix(3, 2, (i) => i === 1 ? 9 : 1), { colorMap: RAMP });
  const seen = changed3d(roof, { magnitudeColoring: false, lightSource: [-1e6, 5, 5e5] });
  seen.has(BLUE, 3, 5, 20);
  seen.has(RED, 7, 5, 3);
  assertEquals(
    window3d().add(roof).layout().area,
    window3d({ colorbar: false }).add(roof).layout().area,
  );
});

/** Each kind from points. */
const KINDS: Record<string, (x: Positions, y: Vector, z: Vector) => Plot3d<object>> = {
  bars3d: (x, y, z) => bars3d(x, y, z, { color: RED }),
  stem3d: (x, y, z) => stem3d(x, y, z, { color: RED }),
  vectors3d: (x, y, z) => vectors3d(x, y, y, y, y, z, { color: RED }),
  band3d: (x, y, z) => band3d({ x, y, z: 0.5 }, { x, y, z }, { color: RED, lineColor: RED }),
  triSurface: (x, y, z) => triSurface(x, y, z, { color: RED }),
  voxels: (_, __, z) =>
    voxels([[z]], {
      magnitudeColoring: true,
      colorMap: colorMap([RED, RED]),
      xMin: 1,
      yMin: 1,
      zMin: 1,
    }),
};

for (const [name, make] of Object.entries(KINDS)) {
  Deno.test(`${name} draws empty, constant, single, missing and infinite data, on any axes`, () => {
    const inkIn = (plot: Plot3d<object>, options = {}) =>
      look(window3d({ ...options, foreground: BLUE }).add(plot), { width: 300, height: 240 }).find(
        "#c00000",
        110,
      ).count;
    const x = [1, 2, 3, 4, 2];
    const y = [1, 3, 1, 3, 2];
    const z = [1, 2, 3, 4, 5];
    assertEquals(inkIn(make([], [], [])), 0);
    assertEquals(inkIn(make([1], [1], [2])) > 0, name !== "triSurface");
    assert(inkIn(make(x, y, [2, 2, 2, 2, 2])) > 20);
    assert(inkIn(make(x, y, [1, 2, 3, null, 5])) > 20);
    assertEquals(warningsOf(make(x, y, [1, 2, 3, null, 5])), []);
    assertMatch(
      warningsOf(make(x, y, [1, 2, 3, Infinity, 5])).join(),
      /^Left out 1 value that is infinite/,
    );
    const log = { scale: "log" };
    assert(inkIn(make(x, y, z), { xAxis: log, yAxis: log, zAxis: log }) > 20);
    const days = x.map((day) => new Date(Date.UTC(2024, 0, day)));
    assert(inkIn(make(days, y, z)) > 20);
  });
}
