// Every statistical kind, on data and axes that could trip it.

import { assert, assertEquals } from "@std/assert";
import * as plot from "../../../mod.ts";
import { coverage, parseSvg, RED } from "../../support/pictures.ts";

type Values = (number | null)[];

const color = RED;
const colorMap = plot.colorMap([RED, RED]);
const rotated = <Item>(items: Item[]) => items.map((_, i) => items[(3 * i + 1) % items.length]);
const grid = (values: Values) => values.map(() => values);

/** Each takes places, and as many values. */
const KINDS: Record<string, (x: (number | Date | null)[], y: Values) => plot.Plot<object>> = {
  stackedArea: (x, y) => plot.stackedArea(x, y.map((value) => [value, value]), { color }),
  stem: (x, y) => plot.stem(x, y, { color }),
  stairs: (x, y) => plot.stairs(x, y.slice(1), { color }),
  trend: (x, y) => plot.trend(x, y, { color }),
  density: (x) => plot.density(x, { color }),
  ecdf: (x) => plot.ecdf(x, { color }),
  events: (x) => plot.events([x], { color, labels: [1] }),
  violin: (_, y) => plot.violin([y], { color, labels: [1], points: true }),
  histogram: (x) => plot.histogram([x, x], { color, cumulative: true }),
  histogram2d: (x, y) => plot.histogram2d(x, y, { colorMap }),
  hexbin: (x, y) => plot.hexbin(x, y, { colorMap }),
  barbs: (x, y) => plot.barbs(x, y, y, y, { color }),
  streamlines: (x, y) => plot.streamlines(x, y.map((_, j) => j + 1), grid(y), grid(y), { color }),
  triMesh: (x, y) => plot.triMesh(x, y, { color }),
  triColor: (x, y) => plot.triColor(x, y, y, { colorMap }),
  triContour: (x, y) => plot.triContour(x, y, y, { colorMap, fill: "block" }),
};

const USUAL = [1, 2, 3, 4, 5, 6, 7];
const MIXED = rotated(USUAL);
const SIZE = { width: 300, height: 240 };
const LOG = { xAxis: { scale: "log" }, yAxis: { scale: "log" } } as const;

function seen(frame: plot.PlotWindow | ReturnType<typeof plot.polarWindow>) {
  const { area, warnings } = frame.layout(SIZE);
  const geometry = parseSvg(frame.toSVG(SIZE))
    .map(({ attributes }) => attributes.points ?? attributes.d).join();
  assert(!/NaN|Infinity/.test(geometry));
  return { warnings, hasInk: coverage(frame.toPixels(SIZE), RED, area) > 0 };
}

for (const [name, make] of Object.entries(KINDS)) {
  Deno.test(`${name} shows awkward data, or says why not`, () => {
    const { warn } = console;
    console.warn = () => {};
    try {
      const on = (x: Parameters<typeof make>[0], y: Values, options = {}) =>
        seen(plot.window(options).add(make(x, y)));
      const drawn = { warnings: [], hasInk: true };
      assertEquals(on([], []), { warnings: [], hasInk: false }, "empty");
      assertEquals(on([null, NaN], [NaN, null]).hasInk, false, "all missing");
      assertEquals(on([...USUAL, null], [...MIXED, null]), drawn, "missing");
      assertEquals(on(USUAL, MIXED, LOG), drawn, "log axes");
      assertEquals(on(USUAL.map((day) => new Date(2026, 0, day)), MIXED), drawn, "dates");
      for (const factor of [1e-300, 1e300]) {
        const scaled = (values: number[]) => values.map((value) => factor * value);
        const { warnings, hasInk } = on(scaled(USUAL), scaled(MIXED));
        assert(hasInk || warnings.length > 0, `× ${factor}`);
      }
      assert(seen(plot.polarWindow().add(make(USUAL, MIXED))).hasInk, "polar");
      const infinite = on([...USUAL, Infinity], [...MIXED, -Infinity]);
      assert(infinite.hasInk && /infinite/.test(infinite.warnings[0]), "infinite");
      const negative = on([-1, ...USUAL], [-1, ...MIXED], LOG);
      assert(negative.hasInk && /negative/.test(negative.warnings[0]), "negative on log axes");
      const constant = on(USUAL, USUAL.map(() => 3));
      assert(constant.hasInk || constant.warnings.length > 0, "constant");
      if (name === "stairs") return;
      const single = on([2], [3]);
      assert(single.hasInk || single.warnings.length > 0, "one point");
    } finally {
      console.warn = warn;
    }
  });
}
