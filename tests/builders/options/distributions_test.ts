import { assertEquals } from "@std/assert";
import { boxplot, histogram, violin, window } from "../../../mod.ts";
import {
  assertAllWithin,
  BLUE,
  GREEN,
  labelsOf,
  look,
  RED,
  stretchesOf,
  WHITE,
} from "../../support/pictures.ts";
import { changed } from "./stage.ts";

type Seen = ReturnType<typeof look>;

const counted = () => histogram([1, 2.1, 2.2, 2.3, 5, 5.5, 8.7, 9], { color: RED, bins: 2 });

function assertHeights(seen: Seen, heightAt: Record<number, number>) {
  for (const [x, height] of Object.entries(heightAt)) {
    const [bar] = stretchesOf(seen.pixels, RED, seen.column(+x));
    assertAllWithin([bar?.length ?? 0], [seen.top(0) - seen.top(height)], 2);
  }
}

Deno.test("a number of bins divides the data's range, and a bin holds its lower edge", () => {
  assertHeights(changed(counted(), {}), { 3: 4, 7: 4 });
  const seen = changed(counted(), { bins: 4 });
  assertHeights(seen, { 0.5: 0, 2: 4, 4: 0, 6: 2, 8: 2, 9.5: 0 });
  seen.spans(RED, { x: [1, 9] });
});

Deno.test("bins can be uneven edges, and a range leaves the rest uncounted", () => {
  assertHeights(changed(counted(), { bins: [0, 2, 3, 10] }), { 1: 1, 2.5: 3, 6: 4 });
  assertHeights(changed(counted(), { range: [2, 6] }), { 1.5: 0, 3: 3, 5: 2, 8.8: 0 });
});

Deno.test("a density divides by each bin's width and by the values that were counted", () => {
  const seen = changed(counted(), { bins: [2, 3, 7], density: true }, {
    yAxis: { min: 0, max: 1 },
  });
  assertHeights(seen, { 2.5: 3 / 5, 5: 2 / 5 / 4 });
});

Deno.test("missing values are not counted", () => {
  const plot = histogram([1, null, NaN, 9, 9], { color: RED, bins: 2 });
  assertHeights(changed(plot, {}), { 3: 1, 7: 2 });
});

Deno.test("on a log axis equal bins are equal factors", () => {
  const plot = histogram([1, 9, 11, 12, 99, 101, 1000], { color: RED, bins: 3 });
  const seen = changed(plot, {}, { xAxis: { scale: "log", min: 1, max: 1000 } }, { log: "x" });
  assertHeights(seen, { 3: 2, 30: 3, 300: 2 });
});

Deno.test("a histogram is binned again when its axis turns logarithmic", () => {
  const frame = window({ yAxis: { min: 0, max: 10 } })
    .add(histogram([1, 9, 11, 12, 100], { color: RED, bins: 2 }));
  assertHeights(look(frame), { 30: 4, 80: 1 });
  assertHeights(look(frame.xAxis({ scale: "log" }), { log: "x" }), { 3: 2, 30: 3 });
});

Deno.test("a histogram can be recoloured, unfilled or laid on its side", () => {
  changed(counted(), { color: GREEN }).has(GREEN, 3, 2, 0);
  const outline = changed(counted(), { filled: false });
  outline.has(WHITE, 3, 2, 0);
  outline.spans(RED, { x: [1, 9], y: [0, 4] }, 2);
  changed(counted(), { horizontal: true }).spans(RED, { x: [0, 4], y: [1, 9] });
});

/** The quartiles are 4, 4.5 and 6, so the fences are at 1 and 9. */
function box(lowest: number, highest: number) {
  return boxplot([[lowest, 3, 4, 4, 4.5, 5, 6, 7, highest]], { color: RED, labels: [5], width: 4 });
}

/** Where lines cross a column. Beside the whisker that is its caps, and the box's three lines. */
function assertLinesAt(seen: Seen, x: number, ys: number[]) {
  const lines = stretchesOf(seen.pixels, RED, seen.column(x), 150);
  assertAllWithin(lines.map(({ middle }) => middle), ys.map(seen.top));
}

Deno.test("a value exactly on a fence is the whisker's end, and one past it an outlier", () => {
  const onFences = changed(box(1, 9), {});
  assertLinesAt(onFences, 5.4, [9, 6, 4.5, 4, 1]);
  const past = changed(box(0.99, 9.01), {});
  assertLinesAt(past, 5.4, [7, 6, 4.5, 4, 3]);
  past.spans(RED, { y: [0.99, 9.01] }, 4.5);
  past.has(WHITE, 5, 8, 0);
});

Deno.test("whisker moves the fences, in box heights", () => {
  assertLinesAt(changed(box(0.5, 9.5), { whisker: 2 }), 5.4, [9.5, 6, 4.5, 4, 0.5]);
  assertLinesAt(changed(box(1, 9), { whisker: 0.5 }), 5.4, [7, 6, 4.5, 4, 3]);
  assertLinesAt(changed(box(1, 9), { whisker: 0 }), 5.4, [6, 4.5, 4]);
});

Deno.test("quartiles are interpolated between values, whatever their order", () => {
  const plot = boxplot([[9, 1, null, 6, 2]], { color: RED, labels: [5], width: 4 });
  assertLinesAt(changed(plot, {}), 6.5, [6.75, 4, 1.75]);
});

Deno.test("values are ranked as numbers, not as text", () => {
  const plot = boxplot([[100, 9, 10, 20, 80]], { color: RED, labels: [5], width: 4 });
  assertLinesAt(changed(plot, {}, { yAxis: { min: 0, max: 110 } }), 6.5, [80, 20, 10]);
});

Deno.test("a box can hide its outliers, and change its width, place, colour and direction", () => {
  changed(box(0.5, 9.5), { outliers: false }).spans(RED, { x: [3, 7], y: [3, 7] }, 2);
  changed(box(1, 9), { width: 1, labels: [2] }).spans(RED, { x: [1.5, 2.5] }, 2);
  changed(box(1, 9), { color: GREEN }).has(GREEN, 6, 4.5);
  changed(box(1, 9), { horizontal: true }).spans(RED, { x: [1, 9], y: [3, 7] }, 2);
});

Deno.test("each group's box stands at its own label", () => {
  const groups = [[1, 1], [5, 5], [8, 8]];
  const numbered = changed(boxplot(groups, { color: RED }), { labels: [9, 2, 4] });
  for (const [x, y] of [[9, 1], [2, 5], [4, 8]]) numbered.has(RED, x, y);
  const named = look(window().add(boxplot(groups, { color: RED, labels: ["c", "a", "b"] })));
  assertEquals(labelsOf(named.layout.x), ["c", "a", "b"]);
  for (const [x, y] of [[0, 1], [1, 5], [2, 8]]) named.has(RED, x, y);
});

Deno.test("a histogram's lineColor outlines each bar, or only the skyline of narrow ones", () => {
  const outlinesIn = (bins: number, options = {}) => {
    const values = Array.from({ length: 3 * bins }, (_, i) => (i + 0.5) / (3 * bins));
    const bars = histogram(values, {
      bins,
      range: [0, 1],
      color: BLUE,
      lineColor: RED,
      ...options,
    });
    const { pixels, layout: { area }, top } = look(window().add(bars));
    return stretchesOf(pixels, RED, { ...area, top: top(1), height: 1 }).map(({ length }) =>
      length
    );
  };
  assertEquals(outlinesIn(4), [1, 1, 1, 1, 1]);
  assertEquals(outlinesIn(4, { lineWidth: 3 }), [3, 3, 3, 3, 3]);
  assertEquals(outlinesIn(4, { filled: false, lineWidth: 4 }).length, 2);
  assertEquals(outlinesIn(400, { lineWidth: 2 }).length, 2);
});

Deno.test("boxplot and violin: lineColor and lineWidth set the outline", () => {
  const values = [[2, 4, 4, 6, 6, 8]];
  const place = { labels: [5], width: 4, color: BLUE };
  for (const plot of [boxplot(values, place), violin(values, { ...place, box: false })]) {
    const seen = changed(plot, { lineColor: RED, lineWidth: 4 });
    const sides = stretchesOf(seen.pixels, RED, seen.row(4.5));
    assertAllWithin(sides.map(({ length }) => length), [4, 4], 1);
    assertAllWithin(sides.map(({ middle }) => middle), [seen.left(3), seen.left(7)], 4);
  }
});
