import { assert, assertEquals } from "@std/assert";
import { area, band, custom, hline, line, scatter, vline, window, xy } from "../../../mod.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  coverage,
  GREEN,
  inkOf,
  look,
  lookAfter,
  RED,
  stretchesOf,
  WHITE,
} from "../../support/pictures.ts";
import { changed, tenByTen } from "./stage.ts";

const dot = () => scatter([4], [6], { color: RED });

Deno.test("a colour that is set replaces the series colour", () => {
  const plots = [
    xy([1, 9], [7, 7], { lineWidth: 3 }),
    area([1, 9], [8, 8], { opacity: 1 }),
    band([1, 9], [6, 6], [8, 8], { opacity: 1 }),
    hline(7, { lineWidth: 3 }),
  ];
  for (const plot of plots) changed<object>(plot, { color: GREEN }).has(GREEN, 5, 7, 0);
});

Deno.test("series take the palette's colours in order, and one with a colour takes none", () => {
  const level = (y: number, color?: string) => line([1, 9], [y, y], { color, lineWidth: 4 });
  const seen = look(tenByTen().add(level(1), level(2, RED), level(3), level(4)));
  seen.has("#0072b2", 5, 1, 0);
  seen.has("#e69f00", 5, 3, 0);
  seen.has("#009e73", 5, 4, 0);
});

Deno.test("symbolSize multiplies a width of 6.5 pixels, around the point", () => {
  const seen = changed(dot(), { symbolSize: 6 });
  const ink = inkOf(seen.pixels, RED);
  assertAllWithin([ink.x, ink.y, ink.width, ink.height], [seen.left(4), seen.top(6), 39, 39]);
  assertEquals(changed(dot(), { symbolSize: 0 }).find(RED).count, 0);
});

Deno.test("each symbol has its shape", () => {
  const shapeOf = (symbol: "circle" | "square" | "diamond" | "triangle" | "triangle-down") => {
    const seen = changed(dot(), { symbol, symbolSize: 10 });
    const ink = inkOf(seen.pixels, RED);
    const upper = coverage(seen.pixels, RED, { ...ink, height: ink.height / 2 });
    return [ink.count / (ink.width * ink.height), upper / ink.count];
  };
  assertAllWithin(shapeOf("circle"), [Math.PI / 4, 0.5], 0.04);
  assertAllWithin(shapeOf("square"), [1, 0.5], 0.04);
  assertAllWithin(shapeOf("diamond"), [0.5, 0.5], 0.04);
  assertAllWithin(shapeOf("triangle"), [0.5, 0.25], 0.04);
  assertAllWithin(shapeOf("triangle-down"), [0.5, 0.75], 0.04);
  changed(dot(), { symbol: "square-open", symbolSize: 10 }).has(WHITE, 4, 6, 0);
});

Deno.test("a line gains symbols, and a scatter plot a line, when asked", () => {
  const joined = changed(scatter([1, 9], [1, 9], { color: RED }), { lineWidth: 3 });
  joined.has(RED, 5, 5);
  const marked = changed(line([1, 9], [5, 5], { color: RED }), { symbol: "circle" });
  assertWithin(coverage(marked.pixels, RED, marked.column(9)), 6.5, 0.5);
  assertWithin(coverage(marked.pixels, RED, marked.column(5)), 1.75, 0.3);
});

Deno.test("error bars go below and above, and along their own axis", () => {
  changed(dot(), { yError: { below: 1, above: 3 } }).spans(RED, { y: [5, 9] });
  changed(dot(), { xError: { below: [3], above: [1] } }).spans(RED, { x: [1, 5] });
  changed(dot(), { xError: 1, yError: [2] }).spans(RED, { x: [3, 5], y: [4, 8] });
});

Deno.test("error bars on y2 are measured against y2", () => {
  const seen = changed(dot(), { axis: "y2", yError: 10 }, { y2Axis: { min: -40, max: 60 } });
  const ink = inkOf(seen.pixels, RED);
  assertAllWithin([ink.top, ink.bottom], [16, -4].map(seen.topOnY2));
});

Deno.test("a step's riser stands before, between or after its points", () => {
  for (const [step, x] of [["before", 2], ["middle", 5], ["after", 8]] as const) {
    const seen = changed(line([2, 8], [1, 9], { color: RED, lineWidth: 3 }), { step });
    for (const y of [2, 8]) {
      const risers = stretchesOf(seen.pixels, RED, seen.row(y));
      assertAllWithin(risers.map(({ middle }) => middle), [seen.left(x)]);
    }
  }
});

Deno.test("a line goes through its points in the order given", () => {
  const seen = look(tenByTen().add(line([1, 9, 5], [1, 1, 9], { color: RED, lineWidth: 3 })));
  seen.has(RED, 7, 5);
  seen.has(RED, 5, 1);
  seen.has(WHITE, 3, 5);
});

Deno.test("an area fills to its baseline on both sides of it", () => {
  const seen = changed(area([1, 9], [1, 9], { color: RED, opacity: 1 }), { baseline: 4 });
  for (const [x, y] of [[2, 3], [8, 5]]) seen.has(RED, x, y, 0);
  for (const [x, y] of [[2, 1], [2, 5], [8, 3], [6, 7]]) seen.has(WHITE, x, y, 0);
});

Deno.test("areas and bands are translucent by default, and break at a missing value", () => {
  const x = [1, 3, 5, 7, 9];
  const y = [8, 8, null, 8, 8];
  const plots = {
    "#ff9999": area(x, y, { color: RED }),
    "#ffbfbf": band(x, [2, 2, 2, 2, 2], y, { color: RED }),
  };
  for (const [tint, plot] of Object.entries(plots)) {
    const seen = look(tenByTen().add(plot));
    for (const x of [2, 8]) seen.has(tint, x, 5, 2);
    for (const x of [4, 6]) seen.has(WHITE, x, 5, 0);
  }
});

Deno.test("a band whose curves cross is filled on both sides of the crossing", () => {
  const seen = look(tenByTen().add(band([1, 9], [1, 9], [9, 1], { color: RED, opacity: 1 })));
  for (const x of [2, 8]) seen.has(RED, x, 5, 0);
  for (const y of [2, 8]) seen.has(WHITE, 5, y, 0);
});

Deno.test("rules stand at each of their values, from side to side", () => {
  const seen = look(
    tenByTen().add(
      hline([2, 7], { color: RED, lineWidth: 3 }),
      vline([1, 4], { color: BLUE, lineWidth: 3 }),
    ),
  );
  const middles = (hex: string, strip: ReturnType<typeof seen.row>) =>
    stretchesOf(seen.pixels, hex, strip).map(({ middle }) => middle);
  assertAllWithin(middles(RED, seen.column(9)), [7, 2].map(seen.top));
  assertAllWithin(middles(BLUE, seen.row(9)), [1, 4].map(seen.left));
  seen.spans(RED, { x: [0, 10] }, 2);
  seen.spans(BLUE, { y: [0, 10] }, 2);
});

Deno.test("a custom plot's bounds widen the axes, and its draw can be replaced", () => {
  const plot = custom({ bounds: { xMin: 0, xMax: 1, yMin: 0, yMax: 1 }, draw() {} });
  const seen = lookAfter(window().add(plot), plot, {
    bounds: () => ({ xMin: -20, xMax: 50, yMin: 100, yMax: 300 }),
    draw(_, pl, pen) {
      pen.color(RED).width(3);
      pl.plline([0, 40], [150, 250]);
    },
  });
  const { x, y } = seen.layout;
  assert(x.min <= -20 && x.min > -30 && x.max >= 50 && x.max < 60);
  assert(y.min <= 100 && y.min > 70 && y.max >= 300 && y.max < 330);
  seen.spans(RED, { x: [0, 40], y: [150, 250] }, 2.5);
});
