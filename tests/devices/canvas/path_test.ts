import { assert, assertEquals } from "@std/assert";
import { Path } from "../../../devices/canvas/path.ts";
import { countOf, pointsOf } from "../../../devices/canvas/polylines.ts";
import { random, range } from "../../support/data.ts";
import { assertWithin } from "../../support/pictures.ts";
import { circle } from "./ways.ts";

const BOUNDS = { left: 0, top: 0, width: 10, height: 10 };

function piecesOf(points: number[], columnsPerPixel: number, pairsAtOnce = Infinity) {
  const path = new Path(BOUNDS, columnsPerPixel, false);
  for (let at = 0; at < points.length; at += 2 * pairsAtOnce) {
    path.add(points.slice(at, at + 2 * pairsAtOnce));
  }
  const lines = path.lines();
  return Array.from({ length: countOf(lines) }, (_, k) => Array.from(pointsOf(lines, k)));
}

Deno.test("a path is cut where it leaves its bounds, and broken at a NaN", () => {
  const points = [-5, 5, 5, 5, 5, 15, 7, 15, 7, 5, NaN, NaN, 1, 1, 2, NaN, -1, 3, 11, 3, 20, 20];
  const pieces = [[0, 5, 5, 5, 5, 10], [7, 10, 7, 5], [1, 1], [0, 3, 10, 3]];
  assertEquals(piecesOf(points, NaN), pieces);
  assertEquals(piecesOf(points, NaN, 1), pieces);
});

Deno.test("a dense path keeps each column's first, highest, lowest and last point, in order", () => {
  const next = random();
  for (const heightAt of [() => 10 * next(), (x: number) => x, (x: number) => 10 - x]) {
    const points = range(30_000, 1 / 3000, 1e-5).map((x) => [x, heightAt(x)]);
    const columns = Map.groupBy(points, ([x]) => Math.floor(x));
    const wanted = [...columns.values()].flatMap((column) => {
      const byHeight = column.toSorted((a, b) => a[1] - b[1]);
      return [column[0], byHeight[0], byHeight.at(-1)!, column.at(-1)!].map(([x]) => x);
    });
    for (const pairsAtOnce of [1, 700, Infinity]) {
      const [kept] = piecesOf(points.flat(), 1, pairsAtOnce);
      const xs = kept.filter((_, i) => i % 2 === 0);
      assert(xs.length <= 4 * columns.size);
      assertEquals(wanted.filter((x) => !xs.includes(x)), []);
      assertEquals(kept, points.filter(([x]) => xs.includes(x)).flat());
    }
  }
});

Deno.test("the sides of a dense circle stay round", () => {
  for (const corners of [300, 3000, 300_000]) {
    const path = new Path({ left: 0, top: 0, width: 400, height: 400 }, 1, false);
    path.add(circle(200.99, 200, 150, corners));
    const points = Array.from(pointsOf(path.lines(), 0));
    assert(points.length < 12_000, `${points.length}`);
    for (let at = 2; at < points.length; at += 2) {
      const x = (points[at - 2] + points[at]) / 2;
      const y = (points[at - 1] + points[at + 1]) / 2;
      assertWithin(Math.hypot(x - 200.99, y - 200), 150, 0.05);
    }
  }
});

Deno.test("a smooth wave with many periods to the column is reduced like noise", () => {
  const points = range(100_000).flatMap((i) => [i / 10_000, 5 + 4 * Math.sin(i / 10)]);
  assert(piecesOf(points, 1)[0].length < 2000);
});
