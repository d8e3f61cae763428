import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { bars, line, PlotError, scatter, textLabel, window } from "../../../mod.ts";
import {
  assertAllWithin,
  assertWithin,
  BLACK,
  BLUE,
  find,
  inkOf,
  labelsOf,
  look,
  RED,
  stretchesOf,
  textsOf,
} from "../../support/pictures.ts";

const reciprocal = (value: number) => 1240 / value;
const ENERGY = { to: reciprocal, from: reciprocal };
const FAHRENHEIT = { to: (c: number) => 1.8 * c + 32, from: (f: number) => (f - 32) / 1.8 };

Deno.test("a linked axis has round values in its own units", () => {
  const { y2 } = window({ yAxis: { min: 0, max: 100 } }).y2Axis({ link: FAHRENHEIT }).layout();
  assertEquals([y2!.min, y2!.max], [32, 212]);
  assertEquals(labelsOf(y2!), ["40", "60", "80", "100", "120", "140", "160", "180", "200"]);
});

Deno.test("the ticks of a reciprocal link stand over the values that they convert", () => {
  for (const [min, max, log] of [[400, 800, ""], [2000, 150, ""], [1, 1e4, "x"]] as const) {
    const plot = window({ xAxis: { min, max, scale: log ? "log" : "linear" } })
      .x2Axis({ link: ENERGY, color: RED, minorTicks: false });
    const { layout: { x2, area }, pixels, left } = look(plot, { log });
    const strip = { left: 0, top: area.top - 3, width: 600, height: 1 };
    const wanted = x2!.ticks.map(({ value }) => left(1240 / value)).sort((a, b) => a - b);
    const drawn = stretchesOf(pixels, RED, strip).map(({ middle }) => middle);
    assertAllWithin(drawn, wanted);
    assert(wanted.length >= 4 && wanted.at(-1)! - wanted[0] > 0.7 * area.width, `${wanted}`);
    assert(labelsOf(x2!).every((label) => label.length <= 4), `${labelsOf(x2!)}`);
  }
});

Deno.test("a link follows an axis that made room for labels", () => {
  const { y, y2 } = window().y2Axis({ link: FAHRENHEIT })
    .add(bars(["a"], [100], { valueLabels: true })).layout({ height: 200 });
  assert(y.max > 106);
  assertEquals(y2!.max, FAHRENHEIT.to(y.max));
});

Deno.test("a link that cannot be right is refused, or warned of", () => {
  const linked = (link: object, xAxis = {}) => () =>
    window({ xAxis }).x2Axis({ link: link as never }).layout();
  assertThrows(linked({ to: FAHRENHEIT.to, from: FAHRENHEIT.to }), PlotError, "must undo link.to");
  assertThrows(linked({ to: () => 1, from: () => 1 }), PlotError, "rise or fall");
  assertThrows(linked({ to: String, from: Number }), PlotError, "link.to must give a number");
  assertThrows(linked({ to: Number }), PlotError, "link.from must be a function");
  assertThrows(
    () => window().xAxis({ link: ENERGY }).layout(),
    PlotError,
    "only x2Axis and y2Axis",
  );
  assertThrows(
    () => window().y2Axis({ link: ENERGY, min: 1 }).layout(),
    PlotError,
    "on yAxis instead",
  );
  const far = window({ yAxis: { max: 40 } }).y2Axis({
    scale: "time",
    link: { to: Math.exp, from: Math.log },
  });
  assertThrows(() => far.layout(), PlotError, "beyond the range of dates");
  const onLink = window().y2Axis({ link: ENERGY }).add(line([0], [0], { axis: "y2" }));
  assertThrows(() => onLink.layout(), PlotError, 'cannot have axis: "y2"');
  assertMatch(
    linked(ENERGY, { min: -100, max: 300 })().warnings.join(),
    /only from 1\.56\d* to 300/,
  );
  assertEquals(linked(ENERGY, { min: 0, max: 300 })().warnings, []);
});

Deno.test("a top axis measures its own plots, or else repeats x", () => {
  const plot = window({ xAxis: { min: 0, max: 1 } }).x2Axis({ min: 0, max: 100 })
    .add(scatter([25], [0], { axis: "x2", color: RED }));
  look(plot).has(RED, 0.25, 0);
  const { x, x2 } = window().x2Axis({}).add(line([3, 9], [0, 1])).layout();
  assertEquals(x2, x);
});

Deno.test("an axis's colour is on its own side only, and a hidden axis leaves nothing", () => {
  const { layout: { area }, pixels } = look(
    window().yAxis({ color: RED, label: "y" }).y2Axis({ color: BLUE }),
  );
  const red = inkOf(pixels, RED);
  assertEquals([red.right, inkOf(pixels, BLUE).left], [area.left, area.left + area.width]);
  assert(red.left < 20 && red.height >= area.height);
  const hidden = { visible: false, label: "gone" };
  assertEquals(
    find(window({ xAxis: hidden, yAxis: hidden }).toPixels(), BLACK, undefined, 250).count,
    0,
  );
  assertEquals(textsOf(window({ yAxis: hidden, xAxis: { ticks: [1] } })), ["1"]);
});

Deno.test("tickAngle turns the labels by that much, and 0 keeps them level", () => {
  const shapeAt = (tickAngle: number) => {
    const xAxis = { tickAngle, color: RED, frame: "none", majorTicks: false } as const;
    return inkOf(window({ xAxis }).add(bars(["MMMMMMMM"], [1])).toPixels(), RED);
  };
  const level = shapeAt(0);
  assertAllWithin([shapeAt(90).height, shapeAt(-90).width], [level.width, level.height], 2);
  assertAllWithin(
    [shapeAt(30).height],
    [level.width / 2 + level.height * Math.cos(Math.PI / 6)],
    3,
  );
  const crowded = bars(Array.from({ length: 12 }, (_, i) => `Category${i}`), new Array(12).fill(1));
  assertEquals(window().add(crowded).layout().warnings, []);
  assertMatch(
    window({ xAxis: { tickAngle: 0 } }).add(crowded).layout().warnings[0],
    /of its 12 names/,
  );
});

Deno.test("a textLabel can be placed on the top axis", () => {
  const label = textLabel("O", 75, 0.5, { axis: "x2", color: RED, justify: "center" });
  const both = window().xAxis({ min: 0, max: 1 }).x2Axis({ min: 0, max: 100 }).add(label);
  const seen = look(both);
  const { left, right } = seen.find(RED);
  assertWithin((left + right) / 2, seen.left(0.75), 2);
});
