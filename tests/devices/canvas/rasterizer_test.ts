import { assert, assertEquals } from "@std/assert";
import { pixelSource } from "../../../devices/canvas/cells.ts";
import { DISC, type MarkerShape } from "../../../devices/canvas/markers.ts";
import { measureInk } from "../../../devices/canvas/occupancy.ts";
import { argb, premultiply } from "../../../devices/color.ts";
import { box } from "../../../devices/geometry.ts";
import { PLAIN_FONT } from "../../../devices/text/font.ts";
import { random, range } from "../../support/data.ts";
import { assertWithin, BLACK, difference, find, pixelAt, shrink } from "../../support/pictures.ts";
import { bitmap, circle, darknessOf, type Draw, INK, reference, spendAllowance } from "./ways.ts";

const next = random();
const anyColor = (opacity: number) => argb(255 * next(), 255 * next(), 255 * next(), opacity);
/** Points all over the page, and a little beyond. */
const strewn = (count: number) =>
  range(count).flatMap(() => [220 * next() - 10, 180 * next() - 10]);

function walk(count: number, step: number) {
  const points = [100, 80];
  for (let i = 2; i < 2 * count; i++) points.push(points[i - 2] + step * (2 * next() - 1));
  return points;
}

function stroke(points: number[], width: number, color = INK.black, dashes: number[] = []): Draw {
  return (canvas) => canvas.stroke(points, { color, width, dashes });
}

function polygons(rings: number[][], opacity: number, tiles = false): Draw {
  const colors = Uint32Array.from(rings, () => anyColor(opacity));
  const starts = Uint32Array.from(range(rings.length + 1, rings[0].length / 2));
  return (canvas) =>
    canvas.polygons({ points: Float64Array.from(rings.flat()), starts, colors, tiles });
}

function markers(shape: MarkerShape, count: number, size: () => number, color: () => number): Draw {
  const pairs = Float64Array.from(strewn(count));
  const sizes = Float64Array.from(range(count), size);
  const colors = Uint32Array.from(range(count), color);
  return (canvas) =>
    canvas.markers(shape, count, ({ addEach }) => addEach(pairs, count, sizes, colors));
}

/** The cells of a bent grid that reaches past the page. */
const BENT_CELLS = range(120).map((k) =>
  [[0, 0], [1, 0], [1, 1], [0, 1]].flatMap(([across, down]) => {
    const column = k % 12 + across;
    const row = Math.floor(k / 12) + down;
    return [20 * column - 20 + 6 * Math.sin(row), 20 * row - 20 + 6 * Math.cos(column)];
  })
);
const RING = { rings: [circle(0, 0, 0.5), circle(0, 0, 0.3)] };
const sine = range(400, 0.5).flatMap((x) => [x, 80 + 60 * Math.sin(x / 15)]);
const ticks = strewn(150).flatMap((y, i, all) =>
  i % 2
    ? [all[i - 1], y, all[i - 1] + (i % 4 === 1 ? 20 : 0), y + (i % 4 === 1 ? 0 : 20), NaN, NaN]
    : []
);
const noise = range(800, 0.25).flatMap((x) => [x, 30 + 90 * next()]);
const scribble = strewn(40);
const nested = walk(3000, 4);
const cloud = markers(DISC, 200, () => 9, () => anyColor(1));

const CASES: Record<string, Draw> = {
  "a smooth curve": stroke(sine, 1.5),
  "a hairline": stroke(sine, 0.3),
  "a wide zigzag, with its bevels": stroke(strewn(12), 11, 0x800000ff),
  "a random walk": stroke(walk(4000, 3), 1.5, 0x80ff0000),
  "a walk of steps shorter than its pen": stroke(walk(4000, 0.8), 3),
  "a scribble that buries itself": stroke(strewn(1500), 2, 0x80000000),
  "steep noise": stroke(noise, 1.5),
  "thin steep noise": stroke(noise, 0.5),
  "the area under steep noise": (canvas) =>
    canvas.fill([[...noise, 200, 150.3, 0, 150.3]], INK.blue),
  "dashes": stroke(sine, 2, INK.red, [6, 3, 1, 3]),
  "level and upright lines": stroke(ticks, 1.25),
  "translucent pieces that cross": stroke(ticks, 3, 0x60000000),
  "a ring that crosses itself": (canvas) => canvas.fill([scribble], 0xc00000ff),
  "holes": (canvas) =>
    canvas.fill([circle(90, 70, 75), circle(90, 70, 40), circle(80, 70, 9)], INK.red),
  "triangles": polygons(range(60).map(() => strewn(3)), 0.5),
  "boxes": polygons(
    range(40).map(() => box(...strewn(2) as [number, number, number, number])),
    0.4,
  ),
  "tiles": polygons(BENT_CELLS, 1, true),
  "translucent tiles": polygons(BENT_CELLS, 0.5, true),
  "a few markers": markers(RING, 60, () => 4 + 30 * next(), () => anyColor(0.7)),
  "markers too large to stamp, among others": markers(
    DISC,
    40,
    () => next() < 0.2 ? 110 : 12,
    () => anyColor(1),
  ),
  "an opaque crowd": markers(DISC, 4000, () => 9, () => anyColor(1)),
  "a translucent crowd": markers(RING, 4000, () => 6 + 10 * next(), () => anyColor(next() / 2)),
  "scopes within scopes": (canvas) =>
    canvas.clip({ left: 20.3, top: 10.6, width: 150, height: 120 }, () => {
      canvas.group(0.6, () => {
        cloud(canvas);
        canvas.clipTo([circle(110, 80, 55)], () => stroke(nested, 2)(canvas));
        canvas.stroke([0, 0, 200, 160], { color: INK.green, width: 6 });
      });
    }),
};

for (const [name, draw] of Object.entries(CASES)) {
  Deno.test(`the rasteriser draws what PLplot does: ${name}`, () => {
    for (const scale of [1, 3]) {
      const slow = reference(draw, { scale });
      const quick = bitmap((canvas) => {
        spendAllowance(canvas);
        draw(canvas);
      }, { scale });
      // PLplot's way seals tiles with half a pixel more on every side.
      const block = scale * (name.includes("tiles") ? 6 : 2);
      assertWithin(difference(shrink(quick, block), shrink(slow, block), 30), 0, 0.002);
      assertWithin(darknessOf(quick) / darknessOf(slow), 1, 0.02);
    }
  });
}

Deno.test("hundreds of labels look as PLplot's do", () => {
  const run = { text: "1.25", font: PLAIN_FONT, scale: 1, rise: 0, backspaces: 0 };
  const line = { runs: [run], size: 9, justify: 0.5, angle: 0, shear: 0, color: INK.black };
  const draw: Draw = (canvas) => {
    for (const k of range(400)) {
      canvas.text({ ...line, x: 20 + k % 20 * 25, y: 12 * (1 + (k / 20 | 0)) });
    }
  };
  const page = { width: 520, height: 260 };
  assertEquals(difference(bitmap(draw, page), reference(draw, page), 8), 0);
});

Deno.test("a snapped line is sharp at any scale, through PLplot or not", () => {
  for (const scale of [1, 1.5, 3, 300 / 72]) {
    const draw: Draw = (canvas) => {
      const width = 2 / scale;
      const x = canvas.snapLine(50.3, width);
      const y = canvas.snapLine(70.7, width);
      const points = [x, canvas.snap(10), x, canvas.snap(60), NaN, NaN];
      canvas.stroke([...points, canvas.snap(80), y, canvas.snap(180), y], {
        color: INK.black,
        width,
      });
    };
    for (const render of [bitmap, reference]) {
      const pixels = render(draw, { scale, height: 160.4 });
      assertEquals(
        find(pixels, BLACK, undefined, 250).count,
        find(pixels, BLACK, undefined, 4).count,
      );
    }
  }
});

Deno.test("translucent quads darken where they overlap, and not where they meet", () => {
  const corners = [
    box(10, 10, 50.5, 50),
    box(50.5, 10, 90, 50),
    box(70, 30, 120, 70),
    box(0, 0, NaN, 9),
  ];
  const pixels = bitmap((canvas) =>
    canvas.quads({
      corners: Float64Array.from(corners.flat()),
      colors: new Uint32Array(4).fill(0x80000000),
      order: Uint32Array.of(2, 3, 0, 1),
    })
  );
  const greys = [[30, 20], [50, 20], [80, 40], [3, 3]].map(([x, y]) => pixelAt(pixels, x, y)[0]);
  assertEquals(greys, [127, 127, 63, 255]);
});

Deno.test("cells that are enlarged, reduced or translucent land on the same pixels", () => {
  for (const [columns, rows] of [[5, 4], [300, 7], [150, 500]]) {
    const inks = Int32Array.from(
      range(columns * rows),
      () => premultiply(anyColor(next() < 0.5 ? 1 : 0.4)),
    );
    const draw: Draw = (canvas) =>
      canvas.group(0.9, () =>
        canvas.cells({
          xEdges: range(columns + 1, 60 / columns, 20.4),
          yEdges: range(rows + 1, -50 / rows, 45),
          source: pixelSource(inks),
          isByRows: true,
        }));
    assertEquals(difference(bitmap(draw, { scale: 1.5 }), reference(draw, { scale: 1.5 }), 4), 0);
  }
});

Deno.test("ink is found where each kind of mark lies, and nowhere else", () => {
  const square = Float64Array.from(box(20, 20, 80, 80));
  const draws: Draw[] = [
    stroke(range(60, 1, 20).flatMap((y) => [20, y, 80, y]), 1),
    (canvas) => canvas.fill([square], INK.red),
    (canvas) => canvas.polygons({ points: square, starts: Uint32Array.of(0, 4), colors: INK.red }),
    (canvas) =>
      canvas.quads({ corners: square, colors: Uint32Array.of(INK.red), order: Uint32Array.of(0) }),
    (canvas) => canvas.markers(DISC, 1, ({ add }) => add(50, 50, 60, INK.red)),
    (canvas) =>
      canvas.cells({
        xEdges: [20, 80],
        yEdges: [20, 80],
        source: pixelSource(Int32Array.of(INK.red)),
        isByRows: true,
      }),
  ];
  for (const draw of draws) {
    const inkIn = measureInk({ width: 400, height: 300 }, draw);
    assert(inkIn({ left: 30, top: 30, width: 40, height: 40 }) === 1);
    assert(inkIn({ left: 86, top: 0, width: 300, height: 300 }) === 0);
    assert(inkIn({ left: 0, top: 86, width: 400, height: 200 }) === 0);
  }
});
