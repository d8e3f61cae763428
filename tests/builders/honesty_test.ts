// Pictures that could mislead: each is either right, or says what it left out.

import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  area,
  band,
  bars,
  boxplot,
  colorMap,
  contour,
  figure,
  heatmap,
  histogram,
  image,
  line,
  pie,
  PlotError,
  polarWindow,
  rich,
  scatter,
  textLabel,
  vectors,
  vline,
  window,
} from "../../mod.ts";
import { matrix, range } from "../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  difference,
  find,
  inkOf,
  isNear,
  labelsOf,
  look,
  parseSvg,
  RED,
  stretchesOf,
  textsOf,
  WHITE,
} from "../support/pictures.ts";

const RAMP = [[-2, -2], [10, 10]];
const BLUE_TO_RED = colorMap([BLUE, WHITE, RED]);

function warningsOf(...plots) {
  return window().add(...plots).layout().warnings;
}

function yRangeOf(plot, xAxis) {
  const { min, max } = window({ xAxis }).add(plot).layout().y;
  return [min, max];
}

Deno.test("a block contour's colours follow its colour range", () => {
  const levels = [-2, -0.5, 0.5, 4, 9, 10];
  const seen = look(
    window().add(
      contour(RAMP, { fill: "block", colorMap: BLUE_TO_RED, levels, colorMin: -10, colorMax: 10 }),
    ),
  );
  const at = (value) => seen.at((value + 2) / 12, 0.5);
  assert(isNear(at(0), WHITE, 3));
  assert(isNear(at(-1), "#dfdfff", 3));
  assert(isNear(at(9.5), "#ff0d0d", 3));
});

Deno.test("values beyond the colour range take its end colour, and the colour bar is pointed there", () => {
  const plots = [
    contour(RAMP, { fill: "block", colorMap: BLUE_TO_RED, colorMax: 5 }),
    contour(RAMP, { fill: "smooth", colorMap: BLUE_TO_RED, colorMax: 5, lineWidth: 0 }),
    heatmap(RAMP, { colorMap: BLUE_TO_RED, colorMax: 5 }),
  ];
  for (const plot of plots) {
    const seen = look(window().add(plot));
    const { area, warnings } = seen.layout;
    seen.has(RED, 0.9, 0.5, 3);
    assertEquals(warnings, []);
    const beside = (top) => ({ left: area.left + area.width + 3, top, width: 40, height: 1 });
    const widthAt = (color, top) => find(seen.pixels, color, beside(top), 90).count;
    assert(widthAt(RED, area.top + 6) < 8 && widthAt(RED, area.top + 20) >= 15, plot.kind);
    assert(widthAt(BLUE, area.top + area.height - 3) >= 15, plot.kind);
  }
});

Deno.test("a contour's grid may be given in any order, as x and y", () => {
  const field = (xs) => xs.map((x) => [0, 1, 2].map((y) => x * x + y));
  const sorted = contour(field([0, 1, 2, 4]), { fill: "block", xMapping: [0, 1, 2, 4] });
  const shuffled = contour(field([2, 0, 4, 1]), { fill: "block", x: [2, 0, 4, 1] });
  assertEquals(difference(window().add(sorted).toPixels(), window().add(shuffled).toPixels()), 0);
  assertThrows(() => contour(RAMP, { x: [0, 1], xMapping: [0, 1] }), PlotError, "give only one");
});

Deno.test("a heatmap takes the order of its axis's categories, and leaves out those that it lacks", () => {
  const cells = heatmap([[1], [0]], { x: ["c", "a"], colorMap: colorMap([BLUE, RED]) });
  const pixels = image([[RED, BLUE]], { x: ["c", "a"] });
  for (const plot of [cells, pixels]) {
    const seen = look(window().add(scatter(["a", "b", "c"], [0.4, 0.4, 0.4]), plot));
    assertEquals([BLUE, WHITE, RED].map((color, x) => isNear(seen.at(x, 0), color)), [
      true,
      true,
      true,
    ]);
  }
});

Deno.test("a pie calls no part everything or nothing", () => {
  assertEquals(textsOf(window().add(pie([999, 1]))), ["99.9%"]);
  assertEquals(textsOf(window().add(pie([99_999, 1]))), ["99.999%"]);
  assertEquals(textsOf(window().add(pie([5, 0]))), ["100%"]);
});

Deno.test("reverse swaps an axis from whichever way it would run", () => {
  for (
    const plot of [
      bars(["a", "b"], [1, 2], { horizontal: true }),
      boxplot({ a: [1], b: [2] }, { horizontal: true }),
      image([[1], [2]]),
    ]
  ) {
    const usual = window().add(plot).layout().y;
    const swapped = window().yAxis({ reverse: true }).add(plot).layout().y;
    assert(usual.min > usual.max);
    assertEquals([swapped.min, swapped.max], [usual.max, usual.min]);
  }
});

Deno.test("forty bars keep their names, and names with no room are counted", () => {
  const named = (count, horizontal) =>
    window().add(bars(range(count).map((i) => `Item ${i}`), range(count), { horizontal })).layout();
  assertEquals([named(40, false).x.ticks.length, named(40, false).warnings], [40, []]);
  assertEquals([named(40, true).y.ticks.length, named(40, true).warnings], [40, []]);
  const { x, warnings } = named(200, false);
  assertEquals(warnings, [`The x axis has room for ${x.ticks.length} of its 200 names.`]);
});

Deno.test("a shared axis lines up under a square image, with the same ticks", () => {
  const upper = window().xAxis({ ticks: [3, 7] }).add(image(matrix(10, 10, (i) => i)));
  const lower = window().add(line(null, range(10)));
  const [[above], [below]] = figure([[upper], [lower]], { shareX: true }).layout().windows;
  assertEquals([above.area.left, above.area.width], [below.area.left, below.area.width]);
  assertWithin(above.area.width, above.area.height, 1);
  assertEquals(labelsOf(below.x), ["3", "7"]);

  const wide = window().add(image(matrix(2, 10, (i) => i)));
  const [[left, right]] =
    figure([[wide, window().add(line(null, [0, 1]))]], { shareY: true }).layout().windows;
  assertEquals([left.area.top, left.area.height], [right.area.top, right.area.height]);
});

Deno.test("windows that share an axis but ask for different ranges are told so", () => {
  const upTo = (max) => window().xAxis({ min: 0, max }).add(line([0, 1], [0, 1]));
  const { windows, warnings } = figure([[upTo(5)], [upTo(9)]], { shareX: true }).layout();
  assertEquals(windows[1][0].x.max, 5);
  assertEquals(warnings, ["Windows that share the x axis differ in max: the first one's is used."]);
  assertEquals(figure([[upTo(5)], [upTo(5)]], { shareX: true }).layout().warnings, []);
});

Deno.test("y fits what the limits of x leave in view", () => {
  const x = [0, 1, 2, 3, 4];
  const y = [1000, 10, 30, 20, -1000];
  const limits = { min: 1, max: 3 };
  assertAllWithin(yRangeOf(scatter(x, y), limits), [9, 31], 1e-9);
  assertAllWithin(yRangeOf(line(x, y), limits), [9, 31], 1e-9);
  assertAllWithin(yRangeOf(scatter(x, y, { yError: 10 }), limits), [-2, 42], 1e-9);
  assertAllWithin(yRangeOf(area(x, y), limits), [0, 31.5], 1e-9);
  assertAllWithin(yRangeOf(band(x, y, 50), limits), [8, 52], 1e-9);
  assertAllWithin(yRangeOf(bars(x, y), { min: 0.5, max: 3.5 }), [0, 31.5], 1e-9);
  // A line is followed to where it leaves the view.
  assertAllWithin(yRangeOf(line([0, 10], [0, 100]), { min: 2, max: 4 }), [19, 41], 1e-9);
  assertAllWithin(yRangeOf(line([0, 10], [0, 100]), { max: 4 }), [-2, 42], 1e-9);
});

Deno.test("large numbers are grouped, or share one power of ten", () => {
  const labels = (max) =>
    labelsOf(window({ yAxis: { min: 0, max, tickInterval: max / 2 } }).layout().y);
  assertEquals(labels(1e7), ["0", "5,000,000", "10,000,000"]);
  assertEquals(labels(1e12), ["0", "0.5×10¹²", "1.0×10¹²"]);
  assertEquals(labels(1e-6), ["0", "0.5×10⁻⁶", "1.0×10⁻⁶"]);
  assertEquals(labels(4000), ["0", "2000", "4000"]);
});

Deno.test("whole years get whole ticks, on any axis and in any kind", () => {
  const years = [2011, 2012, 2013];
  const expected = years.map(String);
  assertEquals(labelsOf(window().add(line(years, [1, 2, 3])).layout().x), expected);
  assertEquals(labelsOf(window().add(scatter([1, 2, 3], years)).layout().y), expected);
  assertEquals(labelsOf(window().add(heatmap([[1], [2], [3]], { x: years })).layout().x), expected);
  assertEquals(labelsOf(window().add(line([2011, 2012], [1, 2])).layout().x), ["2011", "2012"]);
  assert(labelsOf(window().add(line([2011, 2012.5], [1, 2])).layout().x).includes("2011.4"));
});

Deno.test("a single date and a span under a millisecond are labelled as times", () => {
  const noon = new Date(Date.UTC(2026, 2, 4, 12));
  for (
    const plot of [
      scatter([noon], [1]),
      heatmap([[1]], { x: [noon] }),
      bars([noon], [1]),
      vline(noon),
      histogram([noon]),
    ]
  ) {
    const labels = labelsOf(window().add(plot).layout().x);
    assert(
      labels.every((label) => /^\d\d:\d\d/.test(label)) && /Mar/.test(labels.join()),
      `${plot.kind}: ${labels}`,
    );
  }
  const brief = window({ xAxis: { scale: "time", min: +noon, max: +noon + 0.5 } }).layout().x;
  assertEquals(labelsOf(brief).slice(0, 2), ["12:00:00.0000\n4 Mar 2026", "12:00:00.0002"]);
});

Deno.test("whatever a kind leaves out is counted", () => {
  const holed = [[0, 1, 2], [1, Infinity, 3], [2, 3, -Infinity]];
  const infinite = ["Left out 2 values that are infinite."];
  assertEquals(warningsOf(contour(holed, { fill: "block" })), infinite);
  assertEquals(warningsOf(contour(holed)), infinite);
  assertEquals(
    warningsOf(vectors([0, 1, 2], [0, 1, 2], [1, Infinity, 1], [1, 1, -Infinity])),
    infinite,
  );
  assertEquals(warningsOf(contour(RAMP, { levels: [20, 30] })), [
    "No contour level crosses the data, which runs from -2 to 10.",
  ]);
  assertEquals(warningsOf(contour(RAMP, { levels: [20, 30], fill: "block" })), [
    "Left out 4 values that are outside the contour levels.",
  ]);
  assertEquals(warningsOf(histogram([1, 2, 9], { range: [0, 5] })), [
    "Left out 1 value that is outside the bins.",
  ]);
  assertEquals(warningsOf(pie([0, 0])), ["The pie is empty: none of its 2 values is above zero."]);
});

Deno.test("Temporal values and ISO strings stand wherever Dates do", () => {
  const iso = ["2026-03-01", "2026-03-02", "2026-03-05"];
  const draw = ([first, second, third], xAxis = {}) =>
    window({ xAxis: { min: first, ticks: [second], ...xAxis } })
      .add(line([first, second, third], [1, 3, 2]), vline(second), textLabel("here", second, 2))
      .add(
        histogram([first, second], { bins: [first, third] }),
        heatmap([[1]], { xMin: second, xMax: third }),
      )
      .toSVG();
  const expected = draw(iso.map((text) => new Date(text)));
  assertEquals(draw(iso), expected);
  assertEquals(draw(iso.map((text) => Temporal.PlainDate.from(text))), expected);
  assertEquals(draw(iso.map((text) => Temporal.Instant.from(`${text}T00:00Z`))), expected);
  assertEquals(
    draw(iso.map((text) => Temporal.ZonedDateTime.from(`${text}T09:00[Asia/Tokyo]`))),
    expected,
  );

  // A date with no zone is on the clock of the axis.
  const berlin = { timeZone: "Europe/Berlin" };
  const midnights = iso.map((text) => new Date(`${text}T00:00+01:00`));
  assertEquals(
    draw(iso.map((text) => Temporal.PlainDate.from(text)), berlin),
    draw(midnights, berlin),
  );
  assertEquals(draw(iso, berlin), draw(midnights, berlin));
});

Deno.test("ISO strings become times when a later plot brings dates, and other strings are refused", () => {
  const strings = line(["2026-03-01", "2026-03-11"], [1, 2]);
  const { x, warnings } = window().add(strings, vline(new Date("2026-03-02"))).layout();
  assertEquals([x.min, warnings], [Date.UTC(2026, 1, 28, 12), []]);
  const wrong = window({ xAxis: { scale: "time" } }).add(
    line(["2026-03-01", "2026-02-30"], [1, 2]),
  );
  assertThrows(() => wrong.layout(), PlotError, '"2026-02-30" is not an ISO date');
});

Deno.test("times of day are labelled with no date", () => {
  const times = ["06:00", "18:00"].map((text) => Temporal.PlainTime.from(text));
  assertEquals(labelsOf(window().add(line(times, [1, 2])).layout().x).slice(0, 2), [
    "06:00",
    "08:00",
  ]);
});

Deno.test("strings that look like numbers or dates stay categories, with a warning", () => {
  const lead = (axis) =>
    `The strings on the ${axis} axis are evenly spaced categories, but look like`;
  assertEquals(warningsOf(line([1, 2, 3, 4], ["10", "9", "100", "2.5"])), [
    `${lead("y")} numbers: convert them with Number.`,
  ]);
  assertEquals(warningsOf(line(["2026-03-01", "2026-03-09"], [1, 2])), [
    `${lead("x")} dates: give the axis scale: "time".`,
  ]);
  assertEquals(warningsOf(scatter(["1/3/2026", "9/3/2026"], [1, 2])), [
    `${lead("x")} dates: convert them to Dates.`,
  ]);
  assertEquals(warningsOf(bars(["2020", "2025"], [1, 2]), line(["one", "2"], [1, 2])), []);
});

Deno.test("a band takes a constant for either edge, and an image takes RGB bytes", () => {
  look(window().add(band([0, 1], 2, [3, 3], { color: RED, opacity: 1 }))).spans(RED, {
    x: [0, 1],
    y: [2, 3],
  });
  look(window().add(band([0, 1], 2, 5, { color: RED, opacity: 1 }))).spans(RED, {
    x: [0, 1],
    y: [2, 5],
  });
  const seen = look(
    window().add(image({ width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 0, 0, 255) })),
  );
  seen.has(RED, 0, 0);
  seen.has(BLUE, 1, 0);
});

const RISING = window().add(bars(null, range(30, 1 / 29, 100), { color: RED }));
const SMALL = { width: 241, height: 170 };

Deno.test("vector files keep every fraction of a pixel", () => {
  const boxes = parseSvg(RISING.toSVG(SMALL)).filter(({ attributes }) =>
    attributes.fill?.toLowerCase() === RED
  )
    .flatMap(({ attributes }) => (attributes.points ?? attributes.d).split("M").filter(Boolean))
    .map((outline) => outline.match(/-?[\d.]+/g).map(Number));
  assertEquals(boxes.length, 30);
  const lefts = boxes.map((numbers) => numbers[0]);
  const heights = boxes.map((numbers) => Math.abs(numbers[5] - numbers[1]));
  const pitch = (lefts[29] - lefts[0]) / 29;
  assertAllWithin(lefts, range(30, pitch, lefts[0]), 0.02);
  assertAllWithin(heights, range(30, (heights[29] - heights[0]) / 29, heights[0]), 0.02);
  assert(heights[29] - heights[0] > 1);
});

Deno.test("a bitmap snaps only to its real pixels", () => {
  const pixels = RISING.toPixels({ ...SMALL, scale: 6 });
  const found = stretchesOf(pixels, RED, { left: 0, top: 500, width: pixels.width, height: 1 });
  const pitch = (found[29].middle - found[0].middle) / 29;
  assertAllWithin(found.map(({ middle }) => middle), range(30, pitch, found[0].middle), 1);
  const tops = found.map(({ middle }) =>
    inkOf(pixels, RED, { left: middle, top: 0, width: 1, height: 500 }).top
  );
  assert(new Set(tops.map(Math.round)).size >= 7);
});

Deno.test("on a log axis the shortest bar still has a height", () => {
  for (const horizontal of [false, true]) {
    const log = { scale: "log" } as const;
    const plot = window(horizontal ? { xAxis: log } : { yAxis: log }).add(
      bars(null, [10, 20], { horizontal }),
    );
    assertWithin(plot.layout()[horizontal ? "x" : "y"].min, 5 / 4 ** 0.05, 1e-9);
  }
});

Deno.test("an error bar has a cap at each end", () => {
  const seen = look(window().add(scatter([0], [0], { color: RED, yError: 1 })));
  for (const end of [-1, 1]) {
    const { left, right } = inkOf(seen.pixels, RED, {
      ...seen.row(end),
      top: seen.top(end) - 2,
      height: 4,
    });
    assertAllWithin([left, right], [seen.left(0) - 3, seen.left(0) + 3], 1);
  }
});

Deno.test("a colour bar's lower point has the first colour", () => {
  const seen = look(window().add(heatmap(RAMP, { colorMap: BLUE_TO_RED, colorMin: 0 })));
  const { left, top, width, height } = seen.layout.area;
  const point = { left: left + width + 3, top: top + height - 10, width: 40, height: 1 };
  assertEquals(find(seen.pixels, RED, point).count, 0);
  assertWithin(find(seen.pixels, BLUE, point).count, 8, 4);
});

Deno.test("unfilled groups of a histogram each stand on the axis, unless told to stack", () => {
  const groups = { a: [1, 1, 1], b: [1, 1] };
  const topOf = (options) => window().add(histogram(groups, options)).layout().y.max;
  const tops = [{ filled: false }, { filled: false, stacked: true }, {}].map(topOf);
  assertAllWithin(tops, [3.15, 5.25, 5.25], 1e-9);
});

Deno.test("angles that look like degrees are queried, until their unit is given", () => {
  const warningsFor = (angles, options) =>
    polarWindow(options).add(line(angles, [1, 2])).layout().warnings;
  assertEquals(warningsFor([0, 270]), [
    'Angles up to 270 were taken for radians. Set angleUnit to "degrees", or to "radians" if that is right.',
  ]);
  assertEquals(warningsFor([-90, 0]).length, 1);
  assertEquals(warningsFor([0, 270], { angleUnit: "radians" }), []);
  assertEquals(warningsFor([0, 10 * Math.PI]), []);
});

Deno.test("maths between dollars is queried, and prices are not", () => {
  const isQueried = (title) =>
    window({ title }).layout().warnings.some((warning) => warning.includes("For maths use tex"));
  const maths = ["$x$", "Time $t/\\tau$ (s)", "$\beta$", "m$^2$", "CO$_2$", "$10^3$ K"];
  const plain = ["$5 to $10", "US$/AU$", "Cost ($) less tax ($)", "$PATH:$HOME", rich`$x$`];
  assertEquals([...maths, ...plain].filter(isQueried), maths);
});

Deno.test("symbol sizes that look like pixels or areas are queried", () => {
  const warningsFor = (symbolSize) =>
    window().add(scatter([1, 2], [1, 2], { symbolSize })).layout().warnings;
  const advice =
    "symbolSize multiplies a width of 6.5 pixels; for areas that show values, give those as symbolArea.";
  assertEquals(warningsFor([1, 40]), [`Symbols are up to 260 pixels wide. ${advice}`]);
  assertEquals(warningsFor(20), []);
  assertThrows(() => warningsFor([1, 4000]), PlotError, advice);
});

Deno.test("a pale label at the edge of a dark fill has a dark ground", () => {
  const slope = matrix(11, 11, (i) => i);
  const options = { fill: "block", levels: [5, 10], fillColors: [BLUE], labels: true };
  const seen = look(window({ colorbar: false }).add(contour(slope, options)));
  assertWithin(inkOf(seen.pixels, BLUE, seen.row(2)).left, seen.left(5));
  assertWithin(inkOf(seen.pixels, BLUE, seen.layout.area).left, seen.left(5) - 9, 2);
});
