import { assert, assertEquals, assertThrows } from "@std/assert";
import { colorMap, contour, heatmap, image, PlotError, vectors, window } from "../../../mod.ts";
import { matrix, random, range } from "../../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLACK,
  BLUE,
  countOthers,
  GREEN,
  look,
  RED,
  textsOf,
  WHITE,
} from "../../support/pictures.ts";

const ramp = colorMap([RED, BLUE]);
/** Four along x and three along y, with one high corner at the greatest x and least y. */
const CORNER = matrix(4, 3, (i, j) => +(i === 3 && j === 0));

Deno.test("a non-square matrix is not transposed in any 2-D plot", () => {
  const flat = { data: Float64Array.from(CORNER.flat()), shape: [4, 3] };
  for (const z of [CORNER, flat]) {
    for (
      const plot of [
        heatmap(z),
        contour(z, { fill: "block", levels: [0, 0.5, 1] }),
        contour(z, { fill: "smooth", lineWidth: 0 }),
      ]
    ) {
      const seen = look(window().colorMap(ramp).add(plot));
      seen.has(BLUE, 2.95, 0.03, 80);
      seen.has(RED, 0.1, 1.9, 80);
    }
    look(window().add(contour(z, { levels: [0.5], lineColor: RED, lineWidth: 3 }))).has(
      RED,
      2.75,
      0.25,
    );
    const arrows = look(
      window().add(vectors(null, null, z, z, { color: RED, scale: 0.5, lineWidth: 3 })),
    );
    arrows.has(RED, 3.2, 0.2);
  }
});

Deno.test("a heatmap fills its plot area, with cell edges on the axis ends", () => {
  const seen = look(window().colorMap(ramp).add(heatmap(CORNER)));
  const { x, y, area } = seen.layout;
  assertEquals([x.min, x.max, y.min, y.max], [-0.5, 3.5, -0.5, 2.5]);
  assertEquals(countOthers(seen.pixels, [RED, BLUE], area), 0);
  seen.spans(RED, { x: [-0.5, 3.5], y: [-0.5, 2.5] }, 1);
  assertWithin(seen.find(BLUE).left, seen.left(2.5), 1);
  const placed = window().add(heatmap(CORNER, { xMin: 0, xMax: 1, yMin: 10, yMax: 20 })).layout();
  assertEquals([placed.x.min, placed.x.max, placed.y.min, placed.y.max], [0, 1, 10, 20]);
});

Deno.test("heatmap cells can be uneven, reversed, on a log axis or missing", () => {
  const z = [[0], [1], [null]];
  const seen = look(
    window().colorMap(ramp).xAxis({ scale: "log", reverse: true }).add(
      heatmap(z, { x: [1, 10, 1000, 2000] }),
    ),
    { log: "x" },
  );
  seen.has(RED, 9, 0);
  seen.has(BLUE, 11, 0);
  seen.has(WHITE, 1500, 0);
});

Deno.test("a single high cell shows in a heatmap finer than the pixels", () => {
  const z = matrix(900, 700, (i, j) => +(i === 451 && j === 123));
  const seen = look(window().colorMap(ramp).add(heatmap(z)));
  const changed = countOthers(seen.pixels, [RED], seen.layout.area);
  assert(changed >= 1 && changed <= 4, `${changed} pixels`);
});

Deno.test("an image has its first row at the top and square pixels", () => {
  const bytes = Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0);
  for (const rows of [[[RED, [0, 255, 0]], ["blue", null]], { width: 2, height: 2, data: bytes }]) {
    for (const options of [{}, { yMin: 0, yMax: 5 }]) {
      const seen = look(window().add(image(rows, options)));
      const { left, top, width, height } = seen.layout.area;
      assertAllWithin([seen.find(RED).left, seen.find(RED).top], [left, top], 1);
      assertAllWithin([seen.find(GREEN).right, seen.find(BLUE).bottom], [
        left + width,
        top + height,
      ], 1);
      assertEquals(Math.abs(width - height) <= 1, !("yMin" in options));
    }
  }
  const grey = look(window().add(image([[0, 1, 1], [1, 1, 0]])));
  grey.has(BLACK, 0, 0);
  grey.has(BLACK, 2, 1);
});

const steps = range(41, 0.05, -1);
const CONE = steps.map((x) => steps.map((y) => Math.hypot(x, y)));
const SQUARE = { xMin: -1, xMax: 1, yMin: -1, yMax: 1 };

Deno.test("contours of a cone are circles", () => {
  const seen = look(
    window().add(contour(CONE, { ...SQUARE, levels: [0.5, 0.8], lineColor: RED, lineWidth: 2 })),
  );
  for (const angle of range(12, 0.5)) {
    for (const radius of [0.5, 0.8]) {
      seen.has(RED, radius * Math.cos(angle), radius * Math.sin(angle));
    }
    seen.has(WHITE, 0.65 * Math.cos(angle), 0.65 * Math.sin(angle));
  }
});

Deno.test("a block fill colours between its levels, and leaves the rest empty", () => {
  const seen = look(
    window().add(
      contour(CONE, { ...SQUARE, fill: "block", levels: [0.2, 0.5, 0.8], fillColors: [RED, BLUE] }),
    ),
  );
  for (const [x, color] of [[0, WHITE], [0.35, RED], [0.65, BLUE], [0.9, WHITE]] as const) {
    seen.has(color, x, 0, 0);
  }
});

Deno.test("fills have no seams, and holes where data is missing", () => {
  const next = random();
  const z = matrix(30, 30, (i, j) => i === 15 && j === 15 ? NaN : next());
  for (const fill of ["block", "smooth"] as const) {
    const plot = contour(z, { fill, colorMap: colorMap([RED, RED]), lineWidth: 0 });
    const seen = look(window().add(plot));
    const { area } = seen.layout;
    const hole = seen.find(WHITE, 0);
    // Only the rim of the hole may be blended.
    assert(
      countOthers(seen.pixels, [RED, WHITE], area) <=
        2 * (hole.right - hole.left + hole.bottom - hole.top + 2),
    );
    assertWithin(hole.left, seen.left(14), 2);
    assertWithin(hole.bottom, seen.top(14), 2);
    assertWithin(hole.count, (seen.left(16) - seen.left(14)) * (seen.top(14) - seen.top(15)), 70);
  }
});

Deno.test("a translucent fill is even where bands meet", () => {
  const seen = look(
    window().add(contour(CONE, { fill: "block", fillColors: [BLUE], opacity: 0.5 })),
  );
  assertEquals(countOthers(seen.pixels, ["#8080ff"], seen.layout.area, 2), 0);
});

Deno.test("1-D and 2-D mappings move the grid", () => {
  const z = matrix(3, 2, (i) => i);
  const style = { levels: [1.5], lineColor: RED, lineWidth: 3 };
  look(window().add(contour(z, { ...style, xMapping: [0, 1, 9], yMapping: [5, 7] }))).has(
    RED,
    5,
    6,
  );
  const sheared = {
    xMapping: matrix(3, 2, (i, j) => i + 4 * j),
    yMapping: matrix(3, 2, (_, j) => j),
  };
  look(window().add(contour(z, { ...style, ...sheared }))).has(RED, 3.5, 0.5);
  const filled = look(
    window().colorMap(ramp).add(contour(z, { ...sheared, fill: "smooth", lineWidth: 0 })),
  );
  filled.has("#800080", 3, 0.5, 10);
  filled.has(WHITE, 0.5, 0.8);
  assertThrows(() => contour(z, { xMapping: [1, 2] }), PlotError, "xMapping has 2 values");
  assertThrows(
    () => contour(z, { yMapping: [[1], [2]] }),
    PlotError,
    "yMapping is 2×1 but z is 3×2",
  );
});

Deno.test("a grid that starts at zero on a log axis is drawn from the axis's floor", () => {
  const plot = contour(matrix(11, 3, (i) => i), {
    fill: "block",
    levels: [0, 5, 10],
    fillColors: [RED, BLUE],
  });
  const seen = look(window().xAxis({ scale: "log" }).add(plot), { log: "x" });
  seen.has(RED, 2, 1);
  seen.has(BLUE, 7, 1);
});

Deno.test("chosen levels are round, and can be written into their lines", () => {
  const bare = { tickLabels: "none" } as const;
  const texts = textsOf(window({ xAxis: bare, yAxis: bare }).add(contour(CONE, { labels: true })));
  assert(texts.includes("0.4") && texts.includes("0.8"));
  assert(texts.every((text) => /^[01]\.[02468]$/.test(text)), texts.join());
});

Deno.test("a ragged matrix names its row", () => {
  assertThrows(() => heatmap([[1, 2], [3]]), PlotError, "z[1] has 1 values but z[0] has 2");
  assertThrows(() => contour({ data: [1, 2, 3], shape: [2, 2] }), PlotError, "needs 4");
});
