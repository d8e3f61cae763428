import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { axis, band, bars, contour, figure, line, PlotError, window } from "../../../mod.ts";
import {
  BLUE,
  decodePng,
  difference,
  find,
  GREEN,
  look,
  RED,
  textsOf,
} from "../../support/pictures.ts";

const block = (color: string) => band([-1, 1], 0, 1, { color, opacity: 1 });

Deno.test("plots are added, removed and restacked", () => {
  const [red, green, blue] = [RED, GREEN, BLUE].map(block);
  const plot = window().add(red, green, blue);
  const front = (color: string) => look(plot).has(color, 0, 0.5);
  front(BLUE);
  plot.bringToFront(red);
  front(RED);
  plot.sendToBack(red).remove();
  front(GREEN);
  plot.remove(green);
  front(RED);
  assertThrows(() => plot.remove(green), PlotError, "was never added");
});

Deno.test("restacking keeps each series its colour", () => {
  const [first, second] = [1, 2].map((y) => line([0, 1], [y, y]));
  const plot = window().add(first, second);
  const before = plot.toPixels();
  assertEquals(difference(plot.bringToFront(first).toPixels(), before), 0);
});

Deno.test("a plot or an axis can be in several windows, and edits reach them all", () => {
  const [shared, x] = [block(RED), axis({ min: -1, max: 1 })];
  const windows = [window().xAxis(x).add(shared), window({ xAxis: x }).add(shared)];
  shared.set({ color: BLUE });
  x.set({ max: 7 });
  for (const plot of windows) {
    look(plot).has(BLUE, 0, 0.5);
    assertEquals(plot.layout().x.max, 7);
  }
});

Deno.test("setters return the builder, and options is a read-only view", () => {
  const plot = window({ title: "a" });
  assertStrictEquals(
    plot.title("b").xAxis({ min: 1 }).xAxis({ max: 2 }).legend().colorbar().set({}),
    plot,
  );
  assertEquals([plot.options.title, plot.layout().x.min, plot.layout().x.max], ["b", 1, 2]);
  assertThrows(() => Object.assign(plot.options, { title: "c" }), TypeError);
  assertEquals(plot.set({ title: undefined }).options.title, undefined);
});

Deno.test("the label that was set last is the one that shows", () => {
  const plot = window({ xLabel: "first" }).xAxis({ min: 0 });
  assertEquals(textsOf(plot).at(-1), "first");
  assertEquals(textsOf(plot.xAxis({ label: "second" })).at(-1), "second");
  assertEquals(textsOf(plot.set({ xLabel: "third" })).at(-1), "third");
});

Deno.test("an unknown option or value suggests the nearest, and changes nothing", () => {
  const plot = line([0], [0], { lineWidth: 3 });
  assertThrows(
    () => plot.set({ lineWidth: 9, colour: "red" } as never),
    PlotError,
    'line: colour is not an option. Did you mean "color"?',
  );
  assertEquals(plot.options.lineWidth, 3);
  assertThrows(() => contour([], { fill: "smoth" as never }), PlotError, 'Did you mean "smooth"?');
  assertThrows(() => window().xAxis({ lable: "x" } as never), PlotError, 'Did you mean "label"?');
  assertThrows(() => window().colorMap("virdis"), PlotError, 'Did you mean "viridis"?');
  assertThrows(() => window().xAxis({ timeZone: "Mars/Olympus" }), PlotError, "not a time zone");
  assertThrows(() => window().add(block("gren")).layout(), PlotError, 'Did you mean "green"?');
  assertThrows(() => window().toPNG({ widht: 3 } as never), PlotError, 'Did you mean "width"?');
});

Deno.test("windows and figures display in Jupyter", () => {
  for (const drawable of [window().add(block(RED)), figure([[window().add(block(RED))]])]) {
    const bundle = Reflect.get(drawable, Symbol.for("Jupyter.display")).call(drawable);
    assert(find(decodePng(Uint8Array.fromBase64(bundle["image/png"])), RED).count > 1e4);
  }
});

Deno.test("a range that holds none of the data is warned of", () => {
  const { warnings } = window().xAxis({ min: 10 }).add(line([1, 3], [1, 2])).layout();
  assertEquals(warnings, ["All the data is outside the range of the x axis."]);
});

Deno.test("with every plot on y2, the left axis has no numbers", () => {
  const { y, y2 } = window().add(line([1, 3], [1, 2], { axis: "y2" })).layout();
  assertEquals([y.ticks, y2!.ticks[0].label], [[], "1.0"]);
});

Deno.test("twenty-four series have twenty-four colours", () => {
  const seen = look(window().add(bars([0], [Array(24).fill(1)])));
  assertEquals(new Set(Array.from({ length: 24 }, (_, k) => String(seen.at(0, k + 0.5)))).size, 24);
});
