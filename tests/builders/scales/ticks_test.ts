import { assert, assertEquals, assertThrows } from "@std/assert";
import { line, PlotError, scatter, window } from "../../../mod.ts";
import { range } from "../../support/data.ts";
import { labelsOf, look, RED, stretchesOf } from "../../support/pictures.ts";
import { inChild } from "../../support/process.ts";
import type { AxisOptions } from "../../../mod.ts";

function xTicks(options: AxisOptions, width = 600) {
  return window().xAxis(options).layout({ width }).x;
}

Deno.test("linear ticks are round, with no floating-point noise", () => {
  assertEquals(labelsOf(xTicks({ min: 0, max: 0.7 })), [
    "0.0",
    "0.1",
    "0.2",
    "0.3",
    "0.4",
    "0.5",
    "0.6",
    "0.7",
  ]);
  assertEquals(xTicks({ min: 0, max: 0.7 }).ticks[3].value, 0.3);
  assertEquals(labelsOf(xTicks({ min: -1, max: 1, tickInterval: 0.5 })), [
    "−1.0",
    "−0.5",
    "0.0",
    "0.5",
    "1.0",
  ]);
  assertEquals(labelsOf(xTicks({ min: 0, max: 7, tickInterval: Math.PI })), [
    "0.000",
    "3.142",
    "6.283",
  ]);
});

Deno.test("very large and small numbers use powers of ten, unless fixedPoint is set", () => {
  const options = { min: 0, max: 4e12, tickInterval: 2e12 };
  assertEquals(labelsOf(xTicks(options)), ["0", "2×10¹²", "4×10¹²"]);
  assertEquals(labelsOf(xTicks({ ...options, fixedPoint: true })), [
    "0",
    "2000000000000",
    "4000000000000",
  ]);
  assertEquals(labelsOf(xTicks({ min: 0, max: 8e-10, tickInterval: 4e-10 })), [
    "0",
    "4×10⁻¹⁰",
    "8×10⁻¹⁰",
  ]);
});

Deno.test("labels are distinct and true on ranges that defeat PLplot's own", () => {
  const ranges = [
    [1e9, 1e9 + 1],
    [1e8 - 4e-8, 1e8 + 4e-8],
    [1e16, 1e16 + 2],
    [1, 1 + Number.EPSILON],
    [-1.7e308, 1.7e308],
    [0, 5e-323],
  ];
  for (const [min, max] of ranges) {
    const { ticks } = xTicks({ min, max }, 900);
    assert(ticks.length >= 2, `${min} to ${max}`);
    assertEquals(new Set(ticks.map(({ label }) => label)).size, ticks.length);
    for (const { value, label } of ticks) {
      const digits = label.replaceAll(",", "").replace("−", "-").replace("×10", "e").replace(
        /[^-\d.e]/g,
        (c) => "0123456789-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c)],
      );
      assertEquals(Number(digits), value);
      assert(value >= min && value <= max);
    }
  }
});

Deno.test("log axes are labelled inside one decade and over thirty", () => {
  assertEquals(labelsOf(xTicks({ scale: "log", min: 1, max: 1000 })), ["1", "10", "100", "1000"]);
  assertEquals(labelsOf(xTicks({ scale: "log", min: 2, max: 8 })), [
    "2",
    "3",
    "4",
    "5",
    "6",
    "7",
    "8",
  ]);
  assertEquals(labelsOf(xTicks({ scale: "log", min: 1.5, max: 60 })), ["2", "5", "10", "20", "50"]);
  assertEquals(labelsOf(xTicks({ scale: "log", min: 1e-15, max: 1e20 })), [
    "10⁻¹⁵",
    "10⁻¹⁰",
    "10⁻⁵",
    "10⁰",
    "10⁵",
    "10¹⁰",
    "10¹⁵",
    "10²⁰",
  ]);
  assertEquals(labelsOf(xTicks({ scale: "log", min: 1, max: 1e4, tickInterval: 100 })), [
    "1",
    "100",
    "10000",
  ]);
});

Deno.test("a reversed axis reports its ends as drawn", () => {
  const seen = look(window().xAxis({ min: 10, max: 0 }).add(scatter([9], [1], { color: RED })));
  assertEquals([seen.layout.x.min, seen.layout.x.max], [10, 0]);
  assert(seen.find(RED).left < 150);
});

Deno.test("format and ticks choose the labels", () => {
  const options = {
    min: 0,
    max: 1,
    ticks: [0.25, 0.5, 7],
    format: (value: number) => `${100 * value}%`,
  };
  assertEquals(labelsOf(xTicks(options)), ["25%", "50%"]);
  const named = window().xAxis({ format: (_, name) => name.toUpperCase() }).add(
    line(["a", "b"], [1, 2]),
  );
  assertEquals(labelsOf(named.layout().x), ["A", "B"]);
  assertThrows(
    () => xTicks({ format: () => undefined as never }),
    PlotError,
    "the result of format",
  );
});

Deno.test("minorTicks is the number of marks between two major ones", () => {
  const options = { min: 0, max: 1, tickInterval: 1, minorTicks: 3 };
  const { pixels, layout: { area } } = look(window({ foreground: RED }).xAxis(options));
  const below = {
    left: area.left + 2,
    width: area.width - 4,
    top: area.top + area.height + 1,
    height: 1,
  };
  assertEquals(stretchesOf(pixels, RED, below, 160).length, 3);
});

Deno.test("2,000 days from 1 January 2010 in New York start at the label 2010", () => {
  const days = range(2000).map((day) => new Date(Date.parse("2010-01-01T05:00Z") + day * 864e5));
  for (const width of [500, 600, 1400]) {
    const { ticks } =
      window().xAxis({ timeZone: "America/New_York" }).add(line(days, range(2000))).layout({
        width,
      }).x;
    assertEquals(ticks[0], { value: +days[0], label: "2010" });
    assertEquals(ticks[1].value, Date.parse("2011-01-01T05:00Z"));
  }
});

Deno.test("across Berlin's clock change on 25 October 2026 ticks are spaced by elapsed time", () => {
  const [min, max] = ["2026-10-24T22:00Z", "2026-10-25T04:00Z"].map((time) => new Date(time));
  const { ticks } = xTicks({ min, max, timeZone: "Europe/Berlin" }, 800);
  assertEquals(ticks.map(({ value }) => (value - +min) / 36e5), range(7));
  assertEquals(ticks.map(({ label }) => label), [
    "00:00\n25 Oct 2026",
    "01:00",
    "02:00\nUTC+02",
    "02:00\nUTC+01",
    "03:00",
    "04:00",
    "05:00",
  ]);
  const days =
    xTicks({ min: new Date("2026-10-23"), max: new Date("2026-10-28"), timeZone: "Europe/Berlin" })
      .ticks;
  assertEquals(days.slice(1).map(({ value }, i) => (value - days[i].value) / 36e5), [
    24,
    25,
    24,
    24,
  ]);
});

Deno.test("time ticks from milliseconds to centuries are distinct and on calendar boundaries", () => {
  for (const timeZone of ["UTC", "Asia/Kathmandu", "America/Sao_Paulo", "Australia/Lord_Howe"]) {
    for (let span = 5; span < 3e13; span *= 2.3) {
      const min = Date.parse("2017-10-14T11:59:58.123Z");
      const axis = xTicks({ scale: "time", min, max: min + span, timeZone });
      assert(axis.ticks.length >= 2, `${span} ms`);
      assertEquals(new Set(labelsOf(axis)).size, axis.ticks.length);
      for (const { value } of axis.ticks) {
        const moment = Temporal.Instant.fromEpochMilliseconds(value).toZonedDateTimeISO(timeZone);
        if (span > 36e5) assertEquals(moment.second + moment.millisecond, 0);
        if (span > 10 * 864e5) assertEquals(moment.startOfDay().epochMilliseconds, value);
        if (span > 3650 * 864e5) assertEquals(moment.dayOfYear, 1);
      }
    }
  }
});

Deno.test("time is in UTC whatever the machine's zone", async () => {
  const labels = await inChild(
    ({ window }) =>
      window().xAxis({ min: new Date(0), max: new Date(72e5), tickInterval: 36e5 }).layout().x
        .ticks,
    { env: { TZ: "Asia/Tokyo" } },
  );
  assertEquals(labels.map(({ label }) => label), ["00:00\n1 Jan 1970", "01:00", "02:00"]);
});
