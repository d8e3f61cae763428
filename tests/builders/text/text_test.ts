import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import {
  axis,
  axisLabel,
  axisLabel3d,
  backspace,
  bold,
  greek,
  hershey,
  italic,
  monospace,
  normal,
  numberSign,
  overline,
  PlotError,
  rich,
  roman,
  script,
  subscript,
  superscript,
  text,
  textLabel,
  textLabel3d,
  underline,
  unicode,
  window,
  window3d,
} from "../../../mod.ts";
import {
  assertWithin,
  BLUE,
  find,
  GREEN,
  look,
  pdfPixels,
  pdfText,
  RED,
  svgPixels,
  textsOf,
} from "../../support/pictures.ts";
import type { TextContent } from "../../../mod.ts";

const BARE = { tickLabels: "none", frame: "none", majorTicks: false } as const;
const note = (content: TextContent, options = {}) =>
  window({ xAxis: BARE, yAxis: BARE }).add(
    textLabel(content, 0.5, 0.5, { color: RED, size: 2, ...options }),
  );
const ink = (content: TextContent, options = {}) => look(note(content, options)).find(RED, 120);

Deno.test("every escape changes the picture, each in its own way, in PNG and SVG", () => {
  const wrappers = [
    roman,
    italic,
    script,
    bold,
    monospace,
    overline,
    underline,
    subscript,
    superscript,
  ];
  const variants = [
    "abc",
    ...wrappers.map((wrap) => rich`a${wrap("b")}c`),
    ...[rich`b${backspace()}`, greek("b"), hershey(2281), unicode(0x263a), numberSign()].map((
      part,
    ) => rich`a${part}c`),
    italic("abc"),
    italic("a", normal("b"), "c"),
  ];
  for (const format of ["toPNG", "toSVG"] as const) {
    assertEquals(
      new Set(variants.map((content) => String(note(content)[format]()))).size,
      variants.length,
    );
  }
});

Deno.test("escapes give the right characters", () => {
  const content = rich`${greek("alpha")}${greek("W")}${unicode(0x2202)}${numberSign()}${
    hershey(2281)
  }`;
  assertEquals(textsOf(note(content)), ["αΩ∂#⊙"]);
  assertEquals(String(rich`m${superscript(2)} CO${subscript(2)}`), "m² CO₂");
  assertThrows(() => greek("alfa"), PlotError, 'Did you mean "alpha"?');
  assertThrows(() => note(hershey(9999)).toSVG(), PlotError, "no symbol numbered 9999");
});

Deno.test("scripts shift and nest, rules lie above and below, and a backspace overprints", () => {
  const height = (content: TextContent) => ink(content).bottom - ink(content).top;
  const width = (content: TextContent) => ink(content).right - ink(content).left;
  const [plain, once, twice] = [
    "xx",
    rich`x${superscript("x")}`,
    rich`x${superscript("x", superscript("x"))}`,
  ].map(height);
  assert(plain < once && once < twice);
  assert(
    ink(underline("x")).bottom > ink("x").bottom + 2 && ink(overline("x")).top < ink("x").top - 5,
  );
  assertWithin(width(rich`OO${backspace()}O`), width("OO"), 1);
});

Deno.test("a label is justified on its point, and runs along (dx, dy)", () => {
  const { left, top } = look(note(""));
  assertWithin(ink("MMMM", { justify: "left" }).left, left(0.5), 4);
  assertWithin(ink("MMMM", { justify: 1 }).right, left(0.5), 4);
  for (const turn of [{ dx: 0, dy: 1 }, { angle: 90 }]) {
    const upright = ink("MMMM", { ...turn, justify: 0 });
    assertWithin(upright.bottom, top(0.5), 4);
    assert(upright.right - upright.left < 30);
  }
});

Deno.test("axis labels go on any side, at a displacement, location and orientation", () => {
  const place = (options: object) => {
    const seen = look(
      window({ viewport: [0.2, 0.8, 0.2, 0.8] }).add(axisLabel("MMMM", { color: RED, ...options })),
    );
    return find(seen.pixels, RED, undefined, 120);
  };
  assert(place({ side: "left" }).right < 120 && place({ side: "right" }).left > 480);
  assert(place({ side: "top" }).bottom < 100 && place({ side: "bottom" }).top > 400);
  const moved = place({ side: "bottom", displacement: 5, location: 0.25 });
  assertWithin((moved.top + moved.bottom) / 2, 400 + 5 * 14, 2);
  assertWithin((moved.left + moved.right) / 2, 210, 2);
  const level = place({ side: "left", orientation: "perpendicular" });
  assert(level.right - level.left > level.bottom - level.top);
});

Deno.test("an axis holds any number of labels, stacked clear of each other", () => {
  const labels = [RED, GREEN, BLUE].map((color) => axisLabel("label", { color }));
  const x = axis().add(...labels);
  const plot = window().xAxis(x);
  const [first, second, third] = [RED, GREEN, BLUE].map((color) =>
    find(plot.toPixels(), color, undefined, 120)
  );
  assert(first.bottom < second.top && second.bottom < third.top && third.bottom < 500);
  assertEquals(x.remove().remove(labels[0]).options.labels, [labels[1]]);
});

Deno.test("a 3-D label on the secondary edge is across the box from the primary", () => {
  for (const side of ["x", "y", "z"] as const) {
    const pixels = window3d().add(
      axisLabel3d("MM", { side, color: RED }),
      axisLabel3d("MM", { side, color: BLUE, edge: "secondary" }),
    ).toPixels();
    const [primary, secondary] = [RED, BLUE].map((color) => find(pixels, color, undefined, 120));
    assert(
      side === "z"
        ? primary.right < 150 && secondary.left > 450
        : primary.top > 300 && secondary.bottom < 200,
      side,
    );
  }
});

Deno.test("sheared 3-D text leans the same way on every device", async () => {
  const plot = window3d().add(
    textLabel3d("HHHH", 0.5, 0.5, 0, { dx: 1, sy: 1, size: 4, color: RED }),
  );
  const [png, ...others] = [
    plot.toPixels(),
    await svgPixels(plot.toSVG()),
    await pdfPixels(plot.toPDF()),
  ];
  for (const other of others) {
    for (const side of ["left", "right", "top", "bottom"] as const) {
      assertWithin(find(other, RED)[side], find(png, RED)[side], 4);
    }
  }
});

Deno.test("text stays text on every device", async () => {
  for (
    const literal of [
      "C# dev",
      "a<b & c",
      "$$",
      "100%",
      "%n %s",
      "#u#d#(1)",
      '"]]>',
      "😀 ok",
      "a\\b",
    ]
  ) {
    const plot = window({ title: literal });
    assertEquals(textsOf(plot).at(-1), literal);
    assertStringIncludes(await pdfText(plot.toPDF()), literal);
  }
  assertEquals(textsOf(note("שלום עולם")), ["שלום עולם"]);
  assertStringIncludes((await pdfText(note("שלום").toPDF())).replaceAll(" ", ""), "שלום");
});

Deno.test("a newline starts a new line on every device", async () => {
  assertEquals(textsOf(note("one\r\ntwo\nthree")), ["one", "two", "three"]);
  assertMatch(await pdfText(note("one\ntwo").toPDF()), /one\s+two/);
  assert(ink("x\nx").bottom - ink("x\nx").top > 40);
});

Deno.test("a label just outside the axes is given room, and one far outside is warned of", () => {
  const labelled = (y: number) =>
    window({ title: text("T", { color: BLUE }) }).add(textLabel("M", 0.5, y, { color: RED }));
  const [label, title] = [RED, BLUE].map((color) =>
    find(labelled(1.2).toPixels(), color, undefined, 120)
  );
  assert(label.count > 10 && title.bottom < label.top);
  assertEquals(labelled(9).layout().warnings, [
    "A text label is far outside the axes, and was left out.",
  ]);
});
