import { assertEquals, assertThrows } from "@std/assert";
import { gridData, PlotError } from "../../mod.ts";
import { random, range } from "../support/data.ts";
import { assertWithin } from "../support/pictures.ts";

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
