// Heatmaps, contours, surfaces and meshes, from a matrix or from points.

import { assert, assertAlmostEquals, assertEquals, assertNotEquals } from "@std/assert";
import { WHITE } from "../support/pictures.ts";
import { draw, type Drawing } from "./drawing.ts";
import { lines } from "./support.ts";

const MATRIX = ",10,20,40\n2,3,4,5\n1,0,1,2\n";
const POINTS = "x,y,z\n40,2,5\n10,1,0\n20,1,1\n40,1,2\n10,2,3\n20,2,4\n";

/** From 0 for black to 1 for white. */
function shade({ colorAt }: Drawing, x: number, y: number): number {
  return parseInt(colorAt(x, y).slice(1, 3), 16) / 255;
}

Deno.test("a bare matrix appears as it stands in the file", async () => {
  const plot = await draw("heatmap --color-map gray", "0 1 2 3\n4 5 6 10\n");
  assert(plot.layout.y.min > plot.layout.y.max, "the first row is on top");
  for (const [column, row, value] of [[1, 1, 0], [4, 1, 3], [1, 2, 4], [3, 2, 6]]) {
    assertAlmostEquals(shade(plot, column, row), value / 10, 0.01);
  }
  assertEquals(plot.notes, [
    "plotting a matrix of 2 rows and 4 columns; -x, -y and -z name columns instead",
  ]);
});

Deno.test("contours of a bare matrix lie as its heatmap does", async () => {
  const plot = await draw("contour --color-map gray", "0 0 0 0\n1 1 1 1\n");
  assert(plot.layout.y.min > plot.layout.y.max, "the first row is on top");
  assert(shade(plot, 2, 1.1) < 0.25 && shade(plot, 2, 1.9) > 0.75);
});

Deno.test("the names of a matrix's rows and columns label it", async () => {
  const plot = await draw("heatmap --color-map gray", "city,Jan,Feb\nOslo,0,1\nRome,3,4\n");
  const labels = [plot.layout.x, plot.layout.y].map(({ ticks }) => ticks.map(({ label }) => label));
  assertEquals(labels, [["Jan", "Feb"], ["Oslo", "Rome"]]);
  assertAlmostEquals(shade(plot, 0, 1), 0.75, 0.01);
});

for (const kind of ["heatmap", "contour", "surface", "mesh"]) {
  Deno.test(`${kind} draws a matrix and the same points alike`, async () => {
    const args = `${kind} --x-label east --y-label north --z-label depth`;
    const [matrix, points] = [await draw(args, MATRIX), await draw(args, POINTS)];
    assertEquals(matrix.pixels, points.pixels);
    assertEquals(points.notes, ["plotting -x x -y y -z z"]);
    assert(["east", "north", "depth"].every((label) => points.texts.includes(label)));
    assertNotEquals((await draw(args, POINTS.replace("20,1,1", "20,1,5"))).pixels, points.pixels);
  });
}

Deno.test("--matrix takes three columns for a matrix", async () => {
  const { layout } = await draw("heatmap --matrix", lines(5, (i) => `${i} 1 2`));
  assertEquals([layout.x.min, layout.x.max, layout.y.min, layout.y.max], [0.5, 3.5, 5.5, 0.5]);
});

Deno.test("points on a grid keep their holes, and repeats are averaged", async () => {
  const content = `${POINTS.replace("20,2,4\n", "")}10,1,4\n`;
  const plot = await draw("heatmap -x x -y y -z z --color-map gray --z-min 0 --z-max 10", content);
  assertEquals(plot.colorAt(20, 2), WHITE);
  assertAlmostEquals(shade(plot, 10, 1), 0.2, 0.01);
  assertEquals(plot.notes, ["averaged the rows that share an x and a y, in 1 place"]);
});

Deno.test("scattered points are interpolated, however unlike the axes' units", async () => {
  const content = lines(300, (i) => {
    const [u, v] = [i * 0.7548776662 % 1, i * 0.5698402910 % 1];
    return `${u * 1e6} ${v * 1e-3} ${0.75 * u + 0.25 * v}`;
  });
  for (const [kind, tolerance] of [["heatmap", 0.01], ["contour", 0.06]] as const) {
    const plot = await draw(`${kind} -x 1 -y 2 -z 3 --color-map gray --z-min 0 --z-max 1`, content);
    for (const [u, v] of [[0.27, 0.2], [0.8, 0.2], [0.3, 0.85]]) {
      assertAlmostEquals(shade(plot, u * 1e6, v * 1e-3), 0.75 * u + 0.25 * v, tolerance, kind);
    }
    assertEquals(plot.notes, ["interpolated 300 scattered points onto a 200 by 200 grid"]);
  }
});

Deno.test("each flag of contours and surfaces changes the picture", async () => {
  const flags = {
    contour: ["--levels 3", "--color-map magma", "--z-max 20", "--x-log"],
    surface: ["--altitude 70", "--azimuth -20", "--z-max 20", "--color-map magma", "--theme dark"],
  };
  for (const [kind, variations] of Object.entries(flags)) {
    const { pixels } = await draw(kind, MATRIX);
    for (const flag of variations) {
      assertNotEquals((await draw(`${kind} ${flag}`, MATRIX)).pixels, pixels, `${kind} ${flag}`);
    }
  }
});
