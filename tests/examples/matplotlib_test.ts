// Each call in the table of matplotlib's plot types is run as the manual prints it.

import { assert, assertEquals } from "@std/assert";
import * as plot from "../../mod.ts";
import { matrix, range } from "../support/data.ts";

const page = Deno.readTextFileSync(new URL("../../docs/matplotlib.md", import.meta.url));
const table = page.slice(page.indexOf("## Plot types"), page.indexOf("## Figures and axes"));
const rows = Array.from(table.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|$/gm), ([, theirs, ours]) => {
  return { theirs, ours };
});

const x = range(8, 1, 1);
const y = [2, 5, 3, 8, 1, 7, 4, 6];
const z = [1, 4, 2, 5, 3, 2, 6, 4];
const SERIES = { x, y, z, height: y, values: y, y1: z, y2: z.map((value) => value + 2) };
const OTHERS = { groups: [y, z], xError: 0.3, yError: 0.5, width: 0.8, depth: 0.8 };
const SPACE = { x2: x, z2: y, u: z, v: y, w: x, cells: [[[true, false]], [[true, true]]] };
/** Not square, so that a call with x and y the wrong way round fails. */
const GRID = {
  x,
  y: range(5),
  Z: matrix(8, 5, (i, j) => Math.sin(i / 2) * Math.cos(j / 2)),
  U: matrix(8, 5, (_, j) => 10 * (2 - j)),
  V: matrix(8, 5, (i) => 10 * (i - 3.5)),
};

function evaluate(call: string) {
  const scope = { ...plot, ...SERIES, ...OTHERS, ...SPACE, .../\b[ZU]\b/.test(call) && GRID };
  return new Function(...Object.keys(scope), `return ${call};`)(...Object.values(scope));
}

/** The pixels that are not white. */
function countInk({ data }: plot.Pixels) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (Math.min(data[i], data[i + 1], data[i + 2]) < 200) count++;
  }
  return count;
}

Deno.test("the manual maps 37 different plot types", () => {
  assertEquals(new Set(rows.map(({ theirs }) => theirs)).size, 37);
  assertEquals(new Set(rows.map(({ ours }) => ours)).size, 37);
});

for (const { theirs, ours } of rows) {
  Deno.test(`matplotlib's ${theirs} is ${ours}`, () => {
    const item = evaluate(ours);
    const is3d = item.dimensions === 3;
    const windowWith = (options: object) =>
      (is3d ? plot.window3d(options) : plot.window(options)).add(item);
    assertEquals(windowWith({}).layout().warnings, []);

    // With nothing around it, all the ink is the plot's own.
    const hidden = { visible: false };
    const bare = { xAxis: hidden, yAxis: hidden, ...is3d && { zAxis: hidden }, colorbar: false };
    const alone = windowWith({ ...bare, legend: false });
    assert(countInk(alone.toPixels()) > 150);
    assertEquals(countInk(alone.remove().toPixels()), 0);
  });
}
