// Stacked areas, stems, stairs and trends, read back from pictures.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { PlotError, scatter, stackedArea, stairs, stem, trend, window } from "../../../mod.ts";
import { random, range } from "../../support/data.ts";
import {
  assertWithin,
  BLUE,
  difference,
  GREEN,
  look,
  RED,
  stretchesOf,
  WHITE,
} from "../../support/pictures.ts";
import { python } from "../../support/python.ts";
import { changed, tenByTen } from "../options/stage.ts";

const fillColors = [RED, GREEN, BLUE];
const PEN = { color: RED, lineWidth: 3 };
const BAND = "#ffbfbf";

Deno.test("areas stack in order, or as shares", () => {
  const plot = () => stackedArea([0, 10], [[1, 3, 4], [1, 3, 4]], { fillColors });
  const seen = look(tenByTen().add(plot()));
  seen.spans(RED, { y: [0, 1] });
  seen.spans(GREEN, { y: [1, 4] });
  seen.spans(BLUE, { y: [4, 8] });
  const shares = changed(plot(), { normalize: true }, { yAxis: {} });
  assertEquals([shares.layout.y.min, shares.layout.y.max], [0, 1]);
  shares.spans(GREEN, { y: [1 / 8, 4 / 8] });
});

Deno.test("a negative area hangs from zero, and a missing one leaves a hole in its own series", () => {
  const data = [[2, -1, 3], [2, -1, 3], [2, 1, 3], [2, 1, 3], [2, null, 3], [2, 1, 3]];
  const seen = look(window().add(stackedArea(null, data, { fillColors })));
  seen.has(GREEN, 0.5, -0.5);
  seen.has(BLUE, 0.5, 2.5);
  seen.has(GREEN, 2.5, 2.5);
  seen.has(WHITE, 3.2, 2.4);
  seen.has(BLUE, 4, 2.5);
  assertEquals(seen.layout.warnings, []);
});

Deno.test("on a log axis a stack loses its negative values, but not its zeros", () => {
  const frame = window({ yAxis: { scale: "log" } }).add(
    stackedArea(null, [[1, 0], [2, -1], [3, 5]]),
  );
  assert(frame.layout().warnings[0].startsWith("Left out 1 value that is negative"));
});

Deno.test("stems run from their baseline to their symbols, either way", () => {
  const plot = () => stem([3, 6, 8], [8, 2, null], { ...PEN, symbolSize: 0 });
  const seen = changed(plot(), { baseline: 5 });
  seen.spans(RED, { x: [3, 6], y: [2, 8] }, 2.5);
  seen.has(WHITE, 3, 4);
  seen.has(WHITE, 6, 6);
  changed(plot(), { horizontal: true }).spans(RED, { x: [0, 8], y: [3, 6] }, 2.5);
  changed(plot(), { color: [RED, BLUE, RED], symbolSize: 1 }).has(BLUE, 6, 1);
});

Deno.test("stairs hold each value between its edges, and break at a missing one", () => {
  const plot = () => stairs([1, 2, 5, 6, 9], [3, 7, null, 4], PEN);
  const seen = look(tenByTen().add(plot()));
  for (const [x, y] of [[1.5, 3], [2, 5], [4.9, 7], [8, 4]]) seen.has(RED, x, y, 10);
  seen.spans(RED, { x: [1, 9], y: [3, 7] }, 2.5);
  assertEquals(stretchesOf(seen.pixels, RED, seen.column(5.5)), []);
  const filled = changed(plot(), { filled: true, baseline: 1 });
  filled.has("#ff9999", 3, 2, 5);
  filled.spans(RED, { y: [1, 7] }, 2.5);
  assertThrows(() => stairs([1, 2], [1, 2]), PlotError, "2 steps number 3");
});

const next = random(3);
const STEPS = range(25, 0.4);
const NOISY = STEPS.map((x) => 2 + 1.6 * x - 0.13 * x * x + 3 * (next() - 0.5));

Deno.test("a trend and its band agree with numpy's, on dates and near 1e9 too", async () => {
  const at = [1, 5, 9];
  const { fitted, margins } = await python(
    `from scipy.stats import t
fit, cov = np.polyfit(x, y, 2, cov=True)
powers = np.vander(at, 3)
margins = t.ppf(0.995, len(x) - 3) * np.sqrt((powers @ cov * powers).sum(1))
result = {"fitted": powers @ fit, "margins": margins}`,
    { x: STEPS, y: NOISY, at },
  );
  const DAY = 86_400_000;
  const ways = [
    (x: number) => x,
    (x: number) => 1e9 + x,
    (x: number) => new Date(1.8e12 + x * DAY),
  ];
  for (const moved of ways) {
    const plot = trend(STEPS.map<number | Date>(moved), NOISY, { ...PEN, confidence: 0.99 });
    const seen = changed(plot, { degree: 2 }, { xAxis: {} });
    at.forEach((x, k) => {
      seen.has(RED, +moved(x), fitted[k], 10);
      const [below, above] = stretchesOf(seen.pixels, BAND, seen.column(+moved(x)), 25).reverse();
      assertWithin(below.middle + below.length / 2, seen.top(fitted[k] - margins[k]), 2);
      assertWithin(above.middle - above.length / 2, seen.top(fitted[k] + margins[k]), 2);
    });
  }
});

Deno.test("on log axes a straight trend is a power law, which a range extends", () => {
  const axis = { scale: "log", min: 0.5, max: 2000 } as const;
  const frame = window({ xAxis: axis, yAxis: axis })
    .add(trend([1, 2, 4, null], [3, 12, 48, 5], { ...PEN, range: [1, 20] }));
  look(frame, { log: "xy" }).has(RED, 10, 300, 10);
});

Deno.test("a trend says when its points cannot give what was asked", () => {
  const warningsOf = (...given: Parameters<typeof trend>) =>
    window().add(trend(...given)).layout().warnings;
  assert(warningsOf([1, 1, 2, 2], [1, 2, 3, 4], { degree: 3 })[0].includes("degree 1, not 3"));
  assert(warningsOf([1, 2], [1, 2])[0].includes("no confidence band"));
  assertEquals(warningsOf([1, 2], [1, 2], { confidence: false }), []);
  assertThrows(() => trend([1], [1], { confidence: 95 }), PlotError, "between 0 and 1");
});

Deno.test("a trend stands out from a crowd of points of its own colour", () => {
  const x = range(20_000).map(() => 10 * next());
  const y = x.map(() => 4 + 2 * next());
  const seen = look(tenByTen().add(scatter(x, y, { color: RED }), trend(x, y, { color: RED })));
  assertEquals(stretchesOf(seen.pixels, RED, seen.column(5), 60).length, 3);
});

Deno.test("a stack's points may come in any order", () => {
  const picture = (x: (number | null)[]) =>
    window().add(stackedArea(x, x.map((at) => [1 + at! % 2, at]))).toPixels();
  assertEquals(difference(picture([3, 1, null, 2, 5, 4]), picture([1, 2, 3, 4, 5])), 0);
});

Deno.test("a stem plot's baseline takes baselineColor", () => {
  const seen = look(window().add(stem([0, 2], [1, 3], { baseline: 2, baselineColor: RED })));
  seen.has(RED, 1, 2);
});
