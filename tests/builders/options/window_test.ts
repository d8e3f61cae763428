import { assert, assertEquals } from "@std/assert";
import {
  colorMap,
  colorTable,
  figure,
  type FrameOptions,
  type LegendOptions,
  line,
  line3d,
  type Rect,
  scatter,
  scatter3d,
  text,
  window,
} from "../../../mod.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  coverage,
  find,
  GREEN,
  inkOf,
  isNear,
  lookAfter,
  parseSvg,
  pixelAt,
  RED,
  textsOf,
} from "../../support/pictures.ts";
import { cube, tenByTen } from "./stage.ts";

const rightOf = ({ left, width }: Rect) => left + width;
const bottomOf = ({ top, height }: Rect) => top + height;
const PEN = { label: "name", color: "red", lineWidth: 4 };
const DOTS = { color: [100, 300], symbolSize: 2 };

/** A red line through (5, 5) that is in the legend, and values at (4, 7) and (6, 7). */
const WINDOWS = {
  window: () => tenByTen().add(line([4, 6], [5, 5], PEN), scatter([4, 6], [7, 7], DOTS)),
  window3d: () =>
    cube().add(line3d([4, 6], [5, 5], [5, 5], PEN), scatter3d([4, 6], [7, 7], [5, 5], DOTS)),
};

for (const [name, make] of Object.entries(WINDOWS)) {
  const draw = (change: FrameOptions & { items?: [] }) => {
    const frame = make();
    return { frame, ...lookAfter<object>(frame, frame, change) };
  };

  Deno.test(`a ${name} takes its colours from its theme, options, table and map`, () => {
    const corner = (change: FrameOptions) => pixelAt(draw(change).pixels, 1, 1);
    assertEquals(corner({ theme: "dark" }), [0x16, 0x18, 0x1d, 255]);
    assertEquals(corner({ background: "ivory" }), [255, 255, 240, 255]);
    draw({ foreground: BLUE, frameWidth: 3 }).has(BLUE, 3, 0);
    draw({ colors: colorTable({ red: GREEN }) }).has(GREEN, 5, 5, 0);
    const mapped = draw({ colorMap: colorMap([GREEN, BLUE]) });
    mapped.has(GREEN, 4, 7, 2);
    mapped.has(BLUE, 6, 7, 2);
  });

  Deno.test(`a ${name} takes the sizes of its text and frame`, () => {
    const sizes = (change: FrameOptions) => {
      const elements = parseSvg(draw({ xLabel: "label", ...change }).frame.toSVG());
      return ["label", "10", "name"].map((content) =>
        +elements.find(({ name, text }) => name === "text" && text === content)!
          .attributes["font-size"]
      );
    };
    assertAllWithin(sizes({ fontSize: 20 }), [20, 18, 18], 0.5);
    assertAllWithin(sizes({ tickFontSize: 9 }), [14, 9, 9], 0.5);
    const seen = draw({ foreground: BLUE, frameWidth: 5 });
    const across = { ...seen.column(3), top: seen.top(0) - 5, height: 10 };
    assertWithin(coverage(seen.pixels, BLUE, across), 5, 0.3);
  });

  Deno.test(`a ${name} has its title above, its x label below and its y label beside`, () => {
    const content = text("HHHH", { color: GREEN });
    const place = (option: string) => {
      const { pixels, layout } = draw({ [option]: content });
      return { ...inkOf(pixels, GREEN), area: layout.area };
    };
    const title = place("title");
    assert(title.bottom < title.area.top);
    const x = place("xLabel");
    assert(x.top > bottomOf(x.area));
    const y = place("yLabel");
    assertWithin(y.y, y.area.top + y.area.height / 2, 2);
  });

  Deno.test(`the legend of a ${name} is in the corner or on the side that is named`, () => {
    const place = (position: LegendOptions["position"]) => {
      const { pixels, layout: { area, legend } } = draw({ legend: { position } });
      assert(find(pixels, RED, legend).count > 30, "the key is not where the layout says");
      return {
        left: legend!.left - area.left,
        right: rightOf(area) - rightOf(legend!),
        top: legend!.top - area.top,
        bottom: bottomOf(area) - bottomOf(legend!),
        size: legend!,
      };
    };
    for (const end of ["top", "bottom"] as const) {
      for (const side of ["left", "right"] as const) {
        const gaps = place(`${end}-${side}`);
        assertAllWithin([gaps[end], gaps[side]], [8, 8], 8);
      }
    }
    const right = place("right");
    assert(right.right <= -right.size.width);
    const bottom = place("bottom");
    assert(bottom.bottom <= -bottom.size.height);
  });

  Deno.test(`the legend of a ${name} can be titled, unframed or hidden`, () => {
    const words = (legend: LegendOptions | false) =>
      textsOf(draw({ legend }).frame).filter((text) => /^[a-z]/.test(text));
    assertEquals(words({ title: "heading" }), ["heading", "name"]);
    assertEquals(words(false), []);
    const border = (frame: boolean) => {
      const { pixels, layout } = draw({ foreground: BLUE, legend: { frame, position: "right" } });
      const { left, top, width } = layout.legend!;
      return coverage(pixels, BLUE, { left: left + width / 2, top: top - 1, width: 1, height: 3 });
    };
    assertAllWithin([border(true), border(false)], [0.22, 0], 0.05);
  });

  Deno.test(`the colour bar of a ${name} rises upwards on the right, or rightwards below`, () => {
    const ends = (position: "right" | "bottom") => {
      const change = { colorMap: colorMap([GREEN, BLUE]), colorbar: { position }, legend: false };
      const { pixels, layout: { area } } = draw(change);
      const outside = position === "right"
        ? { left: rightOf(area), top: 0, width: pixels.width - rightOf(area), height: 500 }
        : { left: 0, top: bottomOf(area), width: 600, height: pixels.height - bottomOf(area) };
      return { low: inkOf(pixels, GREEN, outside), high: inkOf(pixels, BLUE, outside) };
    };
    const upright = ends("right");
    assert(upright.high.y < upright.low.y - 100);
    const lying = ends("bottom");
    assert(lying.high.x > lying.low.x + 100);
  });

  Deno.test(`the colour bar of a ${name} takes a label, ticks and a format`, () => {
    const colorbar = { label: "depth", ticks: [150, 275], format: (value: number) => `${value} m` };
    const texts = textsOf(draw({ colorbar, legend: false }).frame);
    assertEquals(texts.filter((text) => /[a-z]/.test(text)).sort(), ["150 m", "275 m", "depth"]);
    assert(textsOf(draw({ colorbar: true }).frame).includes("200"));
    assert(!textsOf(draw({ colorbar: false }).frame).includes("200"));
  });

  Deno.test(`a ${name} keeps to its viewport, and can be emptied`, () => {
    const { area } = draw({ viewport: { xMin: 0.3, xMax: 0.8, yMin: 0.1, yMax: 0.7 } }).layout;
    assertAllWithin([area.left, area.top, area.width, area.height], [180, 150, 300, 300]);
    assertEquals(find(draw({ items: [] }).pixels, RED).count, 0);
  });
}

Deno.test("an aspect that is a number is the area's height over its width", () => {
  const { area } = tenByTen({ aspect: 0.5 }).layout();
  assertWithin(area.height, area.width / 2);
});

Deno.test("a figure shares ranges among all its windows, or by column or row", () => {
  const reaches = [[1, 2], [3, 4]];
  const ranges = (options: object, name: "x" | "y") => {
    const rows = reaches.map((row) =>
      row.map((power) => window().add(line([0, 10 ** power], [0, 10 ** power])))
    );
    const whole = figure(rows);
    whole.layout();
    return whole.set(options).layout().windows.flat()
      .map((layout) => Math.round(Math.log10(layout![name].max)));
  };
  assertEquals(ranges({ shareX: true }, "x"), [4, 4, 4, 4]);
  assertEquals(ranges({ shareX: true }, "y"), [1, 2, 3, 4]);
  assertEquals(ranges({ shareX: "column" }, "x"), [3, 4, 3, 4]);
  assertEquals(ranges({ shareX: "row" }, "x"), [2, 2, 4, 4]);
  assertEquals(ranges({ shareY: "column" }, "y"), [3, 4, 3, 4]);
  assertEquals(ranges({ shareY: "row" }, "y"), [2, 2, 4, 4]);
});

Deno.test("a figure has its rows from the top, under its title and in its theme", () => {
  const dot = (color: string) => tenByTen().add(scatter([5], [5], { color, symbolSize: 3 }));
  const whole = figure([[window()]]).set({
    rows: [[null, dot(RED)], [dot(BLUE)]],
    title: text("HHHH", { color: GREEN }),
  });
  const pixels = whole.toPixels();
  const red = inkOf(pixels, RED);
  const blue = inkOf(pixels, BLUE);
  assert(red.x > 300 && red.y < 250 && blue.x < 300 && blue.y > 250);
  const title = inkOf(pixels, GREEN);
  assertWithin(title.x, 300, 20);
  assert(title.bottom < whole.layout().windows[0][1]!.area.top);
  assert(isNear(pixelAt(whole.set({ theme: "dark" }).toPixels(), 1, 1), "#16181d", 0));
});
