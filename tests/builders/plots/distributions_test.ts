// Densities, violins, cumulative shares, stacked histograms and events, read back from pictures.

import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  boxplot,
  density,
  ecdf,
  events,
  histogram,
  PlotError,
  polarWindow,
  violin,
  window,
} from "../../../mod.ts";
import { random, range } from "../../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  difference,
  GREEN,
  inkOf,
  labelsOf,
  look,
  RED,
  stretchesOf,
  textsOf,
  WHITE,
} from "../../support/pictures.ts";
import { python } from "../../support/python.ts";
import { changed, tenByTen } from "../options/stage.ts";

const next = random(5);
/** Two humps, around 3 and 7. */
const HUMPS = range(300).map((i) => (i % 3 ? 2 : 6) + next() + next());
const WEIGHTS = HUMPS.map((value) => value > 5 ? 3 * next() : next());
const PLACES = [2, 3, 4, 5, 6.5, 7, 8];
const PEN = { color: RED, lineWidth: 3 };
const PALE_RED = "#ffb3b3";

const upTo = (max: number) => ({ yAxis: { min: 0, max } });

Deno.test("a density agrees with scipy's, for each rule, a bandwidth and weights", async () => {
  const expected = await python(
    `from scipy.stats import gaussian_kde as kde
result = [k(at) for k in (kde(v), kde(v, "silverman"), kde(v, 0.3 / v.std(ddof=1)), kde(v, weights=w))]`,
    { v: HUMPS, w: WEIGHTS, at: PLACES },
  );
  const cases = [{}, { bandwidth: "silverman" }, { bandwidth: 0.3 }, { weights: WEIGHTS }] as const;
  cases.forEach((options, k) => {
    const seen = changed(density(HUMPS, PEN), options, upTo(0.6));
    PLACES.forEach((x, i) => seen.has(RED, x, expected[k][i], 10));
  });
});

Deno.test("a density takes the units of the histogram beneath it", () => {
  const even = range(1000, 0.01);
  const curve = () => density(even, { ...PEN, bandwidth: 0.2 });
  const bars = { bins: 5, range: [0, 10], color: BLUE };
  look(tenByTen(upTo(300)).add(histogram(even, bars), curve())).has(RED, 5, 200, 10);
  look(tenByTen(upTo(0.15)).add(histogram(even, { ...bars, density: true }), curve()))
    .has(RED, 5, 0.1, 10);
  const uneven = window().add(histogram(even, { bins: [0, 1, 10] }), curve());
  assert(uneven.layout().warnings[0].includes("unequal bins"));
});

Deno.test("on a log axis a density is per power of ten, and so is its bandwidth", () => {
  const frame = window({ xAxis: { scale: "log" }, ...upTo(1) })
    .add(density([100], { ...PEN, bandwidth: 0.5 }));
  const seen = look(frame, { log: "x" });
  const peak = 1 / (0.5 * Math.sqrt(2 * Math.PI));
  seen.has(RED, 100, peak, 10);
  seen.has(RED, 1000, peak * Math.exp(-2), 10);
});

Deno.test("a density ends at its range, and says when it cannot be drawn faithfully", () => {
  changed(density(HUMPS, { ...PEN, filled: false }), { range: [2.5, 7] }, upTo(0.6))
    .spans(RED, { x: [2.5, 7] }, 2.5);
  const constant = look(tenByTen().add(density([4, 4, null], PEN)));
  constant.spans(RED, { x: [4, 4], y: [0, 10] }, 2);
  assert(constant.layout.warnings[0].includes("no spread"));
  const far = window().add(density([0, 1, 1e9], { bandwidth: 1 }));
  assert(far.layout().warnings[0].includes("peaks may be missing"));
});

Deno.test("weights must be as many as the values, and only sums may have negative ones", () => {
  for (const kind of [density, ecdf, histogram]) {
    assertThrows(() => kind([1, 2], { weights: [1] }), PlotError, "weights has 1 values");
    assertThrows(() => kind([1, 2], { weights: [1, Infinity] }), PlotError, "weights[1]");
  }
  assertThrows(() => density([1, 2], { weights: [1, -1] }), PlotError, "0 or more");
  assertThrows(() => ecdf(["a", "b"]), PlotError, "not strings");
  assertThrows(() => histogram([[1], [2]], { weights: [1] }), PlotError, "one group");
});

Deno.test("cumulative shares make one step of ties, and skip what is missing", () => {
  const values = [2, 4, 4, null, 4, 8, NaN];
  const cases: [options: object, shares: number[]][] = [
    [{}, [0.2, 0.8]],
    [{ complementary: true }, [0.8, 0.2]],
    [{ weights: [4, 1, 1, 9, 1, 3, 9] }, [0.4, 0.7]],
  ];
  for (const [options, shares] of cases) {
    const seen = changed(ecdf(values, PEN), options, { yAxis: { min: -0.1, max: 1.1 } });
    seen.has(RED, 3, shares[0], 10);
    seen.has(RED, 6, shares[1], 10);
    seen.spans(RED, { x: [2, 8], y: [0, 1] }, 2.5);
  }
  changed(ecdf(values, PEN), { horizontal: true }, { xAxis: { min: 0, max: 1 } }).has(RED, 0.8, 6);
});

Deno.test("on a log axis the last step of a tail falls to the floor, with no warning", () => {
  const frame = tenByTen({ yAxis: { scale: "log", min: 0.01, max: 2 } })
    .add(ecdf([2, 4, 8], { ...PEN, complementary: true }));
  const seen = look(frame, { log: "y" });
  seen.has(RED, 8, 0.02, 10);
  assertEquals(seen.layout.warnings, []);
});

Deno.test("a violin's width follows scipy's density, from the least value to the greatest", async () => {
  const heights = await python(
    `from scipy.stats import gaussian_kde
kde = gaussian_kde(v)
result = kde(at) / kde(np.linspace(v.min(), v.max(), 2000)).max()`,
    { v: HUMPS, at: [3, 4, 7] },
  );
  const seen = look(
    tenByTen().add(violin([HUMPS], { color: RED, labels: [5], width: 8, box: false })),
  );
  [3, 4, 7].forEach((y, k) => {
    const body = stretchesOf(seen.pixels, PALE_RED, seen.row(y), 30).find(({ length }) =>
      length > 2
    )!;
    assertWithin(body.length, seen.left(8 * heights[k]) - seen.left(0), 10);
    assertWithin(body.middle, seen.left(5));
  });
  seen.spans(RED, { y: [Math.min(...HUMPS), Math.max(...HUMPS)] });
});

Deno.test("a violin marks its median, and a constant group is a flat line", () => {
  const options = { color: RED, labels: [3, 7], width: 2 };
  const seen = look(tenByTen().add(violin([[1, 2, 3, 4, 9], [6, 6]], options)));
  seen.has(WHITE, 3, 3, 10);
  seen.has(RED, 7.8, 6, 130);
  assertEquals(seen.layout.warnings, []);
});

for (const kind of [violin, boxplot]) {
  Deno.test(`two of ${kind.name} stand side by side, and do not touch`, () => {
    const values = { a: [1, 4, 5, 6, 9] };
    const seen = look(window().add(kind(values, { color: RED }), kind(values, { color: BLUE })));
    assert(seen.find(RED, 127).right < seen.left(0) - 2);
    assert(seen.find(BLUE, 127).left > seen.left(0) + 2);
  });

  Deno.test(`${kind.name} shows each of its points, and takes a colour for each group`, () => {
    const values = [1, 2.5, 3.5, 5, 6.5, 7.5, 9];
    const options = { labels: [3, 7], width: 3, color: [RED, BLUE] };
    const before = look(tenByTen().add(kind([values, values], options)));
    const after = changed(kind([values, values], options), { points: true });
    for (const color of [RED, BLUE]) {
      for (const y of [2.5, 3.5, 6.5, 7.5]) {
        const runs = (seen: typeof before) =>
          stretchesOf(seen.pixels, color, seen.row(y), 70).length;
        assert(runs(after) > 0 && runs(after) >= runs(before), `no dot at ${y}`);
      }
      assert(after.find(color, 70).count > before.find(color, 70).count + 30);
    }
    assertThrows(() => kind([values], { color: [RED, BLUE] }), PlotError, "number of groups is 1");
  });
}

Deno.test("weighted and cumulative histograms agree with matplotlib's", async () => {
  const expected = await python(
    `from matplotlib.figure import Figure
hist = lambda **more: Figure().subplots().hist(v, [0, 3, 4, 7, 10], **more)[0]
result = [hist(weights=w), hist(cumulative=True), hist(weights=w, cumulative=True, density=True)]`,
    { v: HUMPS, w: WEIGHTS },
  );
  [{ weights: WEIGHTS }, { cumulative: true }, {
    weights: WEIGHTS,
    cumulative: true,
    density: true,
  }]
    .forEach((options, k) => {
      const plot = histogram(HUMPS, { bins: [0, 3, 4, 7, 10], color: RED });
      const seen = changed(plot, options, upTo(1.1 * Math.max(...expected[k])));
      [1, 3.5, 5, 8].forEach((x, bin) => {
        const [bar] = stretchesOf(seen.pixels, RED, seen.column(x));
        assertWithin(bar.middle - bar.length / 2, seen.top(expected[k][bin]));
      });
    });
});

Deno.test("histograms stack, as groups or as separate plots, on shared bins", () => {
  const low = [0, 1, 1, 6];
  const high = [2, 2, 7, 7, 10];
  const together = () => histogram({ low, high }, { bins: 2, fillColors: [RED, BLUE] });
  const apart = [
    histogram(low, { bins: 2, color: RED, stacked: true }),
    histogram(high, { bins: 2, color: BLUE, stacked: true }),
  ];
  for (const plots of [[together()], apart]) {
    const seen = look(tenByTen({ legend: false }).add(...plots));
    seen.spans(RED, { x: [0, 10], y: [0, 3] });
    seen.spans(BLUE, { x: [0, 10], y: [1, 5] });
  }
  assert(textsOf(window().add(together())).includes("high"));
  changed(together(), { density: true }, { ...upTo(0.2), legend: false })
    .spans(BLUE, { y: [1 / 45, 5 / 45] });
  apart[1].set({ bins: [0, 2, 10] });
  assert(window().add(...apart).layout().warnings[0].includes("different bins"));
});

Deno.test("events are ticks in rows, which read from the top down and may hold dates", () => {
  const rows = [[1, 4, null], [6]];
  const options = { labels: [2, 7], length: 2, color: [RED, GREEN], lineWidth: 3 };
  const seen = look(tenByTen().add(events(rows, options)));
  const ticks = stretchesOf(seen.pixels, RED, seen.row(2));
  assertAllWithin(ticks.map(({ middle }) => middle), [seen.left(1), seen.left(4)]);
  seen.spans(GREEN, { x: [6, 6], y: [6, 8] }, 2.5);
  changed(events(rows, options), { horizontal: false }).spans(GREEN, { x: [6, 8], y: [6, 6] }, 2.5);

  const days = [new Date("2026-03-01"), new Date("2026-03-09")];
  const { x, y } = window().add(events({ first: days, second: days })).layout();
  assertEquals(labelsOf(y).toSorted(), ["first", "second"]);
  assert(y.min > y.max && labelsOf(x).some((label) => label.includes("Mar")));
});

Deno.test("a density of angles wraps round the circle", () => {
  const picture = (angles: number[], options = {}) => {
    const frame = polarWindow({ angleUnit: "degrees", yAxis: { max: 0.02 } })
      .add(density(angles, { ...PEN, ...options }));
    return { pixels: frame.toPixels(), area: frame.layout().area };
  };
  assert(difference(picture([340, 355, 5, 20]).pixels, picture([-20, -5, 5, 20]).pixels, 2) < 1e-4);
  // A kernel that is far wider than the circle spreads evenly round it.
  const { pixels, area } = picture([10], { bandwidth: 1e4 });
  const ring = inkOf(pixels, RED);
  assertAllWithin([ring.width, ring.height], [1, 1].map(() => area.width / 360 / 0.02 + 3), 3);
});
