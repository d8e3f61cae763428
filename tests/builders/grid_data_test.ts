import { assert, assertEquals, assertThrows } from "@std/assert";
import { gridData, type GridDataOptions, PlotError } from "../../mod.ts";
import { random, range } from "../support/data.ts";
import { assertWithin } from "../support/pictures.ts";
import { inFolder, runIn } from "../support/process.ts";

const next = random(5);
const [x, y] = [0, 1].map(() => range(600).map(next));
const nodes = range(7, 0.1, 0.2);

function worstError(
  z: number[][],
  exact: (x: number, y: number) => number,
  xs = nodes,
  ys = nodes,
) {
  return Math.max(
    ...xs.flatMap((atX, i) => ys.map((atY, j) => Math.abs(z[i][j] - exact(atX, atY)))),
  );
}

Deno.test("every algorithm comes close to an analytic surface", () => {
  const exact = (x: number, y: number) => Math.sin(3 * x) + y * y;
  const z = x.map((_, i) => exact(x[i], y[i]));
  const tolerances = { csa: 0.005, dtli: 0.02, nni: 0.02, nnli: 0.1, nnidw: 0.1, nnaidw: 0.1 };
  const results = Object.entries(tolerances).map(([algorithm, tolerance]) => {
    const grid = gridData({ x, y, z }, nodes, nodes.slice(1), { algorithm: algorithm as "csa" });
    assertEquals([grid.length, grid[0].length], [7, 6]);
    assertWithin(worstError(grid, exact, nodes, nodes.slice(1)), 0, tolerance);
    return String(grid);
  });
  assertEquals(new Set(results).size, 6);
});

Deno.test("the linear algorithms reproduce a plane, whatever the units", () => {
  const plane = (x: number, y: number) => 3 + 2 * x - 5 * y;
  const z = x.map((_, i) => plane(x[i], y[i]));
  const far = (values: number[]) => values.map((value) => 1.7e12 + 1e9 * value);
  for (const algorithm of ["csa", "dtli", "nnli"] as const) {
    assertWithin(
      worstError(gridData({ x: far(x), y, z }, far(nodes), nodes, { algorithm }), plane),
      0,
      1e-4,
    );
  }
});

Deno.test("columns, triples and objects give the same grid, with its nodes in any order", () => {
  const z = x.map((value, i) => value * y[i]);
  const grid = gridData({ x, y, z }, nodes, nodes);
  assertEquals(gridData(x.map((_, i) => [x[i], y[i], z[i]]), nodes, nodes), grid);
  assertEquals(
    gridData(x.map((_, i) => ({ x: x[i], y: y[i], z: z[i] })), nodes.toReversed(), nodes),
    grid.toReversed(),
  );
});

Deno.test("the parameter changes the result, and is checked", () => {
  const data = { x: [0, 1], y: [0, 0], z: [10, 20] };
  const at = (parameter: number) =>
    gridData(data, [0.25], [0], { algorithm: "nnidw", parameter })[0][0];
  assertWithin(at(1), 10, 1e-6);
  assertWithin(at(2), 11, 1e-5);
  assertThrows(() => at(101), PlotError, "from 1 to 100");
});

const SQUARE = [[0, 0], [1, 0], [0, 1], [1, 1]];
const COVERS_UNIT_SQUARE = {
  "the corners": SQUARE,
  "random points": [...SQUARE, ...x.map((value, i) => [value, y[i]])],
  "a lattice": range(121).map((k) => [k % 11 / 10, Math.floor(k / 11) / 10]),
  "a shaken lattice": range(49).map((
    k,
  ) => [k % 7 / 6 + 1e-14 * Math.sin(k), Math.floor(k / 7) / 6]),
  "a circle": range(40, Math.PI / 20).map((turn) => [0.5 + Math.cos(turn), 0.5 + Math.sin(turn)]),
  "a cluster": [...SQUARE, ...range(200).map((k) => [0.3 + 1e-6 * x[k], 0.3 + 1e-6 * y[k]])],
};

Deno.test("on triangles a plane comes back exactly, up to the hull and on the points", () => {
  const plane = (x: number, y: number) => 2 * x - y;
  const whole = range(41).map((i) => i / 40);
  for (const algorithm of ["dtli", "nni"] as const) {
    for (const [name, places] of Object.entries(COVERS_UNIT_SQUARE)) {
      const points = places.map(([x, y]) => [x, y, plane(x, y)]);
      const error = worstError(gridData(points, whole, whole, { algorithm }), plane, whole, whole);
      assert(error < 1e-12, `${algorithm} on ${name} is off by ${error}`);
    }
  }
});

Deno.test("natural neighbours are weighted by Sibson's areas", () => {
  // In a lone square his weights are the bilinear ones.
  const points = SQUARE.map(([x, y]) => [x, y, x * y]);
  const grid = gridData(points, nodes, nodes, { algorithm: "nni" });
  assertWithin(worstError(grid, (x, y) => x * y), 0, 1e-12);
});

Deno.test("the triangles' algorithms agree with the library that PLplot has for them", async () => {
  const points = COVERS_UNIT_SQUARE["random points"].map(([x, y]) => [x, y, Math.sin(5 * x) * y]);
  const source = `const signature = (...middle) =>
      ({ parameters: ["i32", "buffer", ...middle, "i32", "buffer"], result: "void" });
    const { symbols } = Deno.dlopen("libcsironn.so.0", {
      dtli: { name: "lpi_interpolate_points", ...signature() },
      nni: { name: "nnpi_interpolate_points", ...signature("f64") },
    });
    const points = Float64Array.of(${points});
    const nodes = Float64Array.of(${nodes.flatMap((x) => nodes.map((y) => [x, y, 0]))});
    const values = () => [...nodes.filter((_, i) => i % 3 === 2)];
    symbols.dtli(points.length / 3, points, nodes.length / 3, nodes);
    const dtli = values();
    // Its rule is Sibson's until PLplot changes it.
    symbols.nni(points.length / 3, points, -0.001, nodes.length / 3, nodes);
    console.log(JSON.stringify({ dtli, nni: values() }));`;
  const expected = JSON.parse(await inFolder((folder) => runIn(folder, source)));
  for (const algorithm of ["dtli", "nni"] as const) {
    gridData(points, nodes, nodes, { algorithm }).flat()
      .forEach((value, i) => assertWithin(value, expected[algorithm][i], 1e-9));
  }
});

Deno.test("outside the points there is NaN, unless a lower least weight extrapolates", () => {
  const points = [[0, 0, 0], [1, 0, 2], [0, 1, -1]];
  const at = (options: GridDataOptions) => gridData(points, [0.55], [0.55], options)[0][0];
  assertEquals([at({ algorithm: "dtli" }), at({ algorithm: "nni" })], [NaN, NaN]);
  assertEquals(at({ algorithm: "nni", parameter: -0.09 }), NaN);
  assertWithin(at({ algorithm: "nni", parameter: -0.11 }), 0.55, 1e-12);
});

Deno.test("three lists are columns, unless they could be three points", () => {
  const z = x.map((value, i) => value * y[i]);
  assertEquals(
    gridData([x, Float64Array.from(y), z], nodes, nodes),
    gridData({ x, y, z }, nodes, nodes),
  );
  const square = [[0, 0, 1], [4, 0, 5], [0, 4, 9]];
  assertEquals(gridData(square, [1], [1], { algorithm: "dtli" }), [[4]]);
  assertThrows(() => gridData([x, y, [1, 2]], nodes, nodes), PlotError, "gridData: z has 2");
});
