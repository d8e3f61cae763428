import { assert, assertEquals } from "@std/assert";
import { line3d, mesh, scatter3d, surface, type SurfaceOptions } from "../../../mod.ts";
import { matrix } from "../../support/data.ts";
import {
  assertAllWithin,
  assertWithin,
  BLUE,
  coverage,
  GREEN,
  inkOf,
  isNear,
  look,
  pixelAt,
  RED,
  stretchesOf,
  WHITE,
} from "../../support/pictures.ts";
import { changed3d, cube } from "./stage.ts";

const FROM_FRONT = { altitude: 0 };
const PLACES = [1, 5, 9];
/** A plane whose height is its x. */
const SLOPE = matrix(3, 3, (i) => PLACES[i]);
const PEN = { lineColor: RED, lineWidth: 3 };

function slope(options: SurfaceOptions = {}) {
  return surface(PLACES, PLACES, SLOPE, { color: BLUE, ...options });
}

function middlesOf(seen: ReturnType<typeof look>, strip: ReturnType<typeof seen.row>) {
  return stretchesOf(seen.pixels, RED, strip).map(({ middle }) => middle);
}

Deno.test("a point is projected by the altitude and azimuth", () => {
  for (const [altitude, azimuth] of [[30, 30], [60, 120], [10, -45], [45, 200]]) {
    const seen = look(cube({ altitude, azimuth }).add(scatter3d([9], [2], [7], { color: RED })));
    const up = altitude * Math.PI / 180;
    const turn = azimuth * Math.PI / 180;
    // In a box of 2 × 2 × 1.44 around the origin.
    const [x, y, z] = [0.8, -0.6, 0.4 * 0.72];
    const right = x * Math.cos(turn) - y * Math.sin(turn);
    const rise = (x * Math.sin(turn) + y * Math.cos(turn)) * Math.sin(up) + z * Math.cos(up);
    const { left, top, width, height } = seen.layout.area;
    const zoom = width / (2 * Math.abs(Math.cos(turn)) + 2 * Math.abs(Math.sin(turn)));
    const ink = inkOf(seen.pixels, RED);
    assertAllWithin([ink.x, ink.y], [
      left + width / 2 + zoom * right,
      top + height / 2 - zoom * rise,
    ]);
  }
});

Deno.test("the z axis can be limited, reversed or logarithmic", () => {
  const cases = [
    [{ min: 0, max: 4 }, 5],
    [{ min: 0, max: 10, reverse: true }, 8],
    [{ min: 1, max: 16, scale: "log" }, 2.5],
  ] as const;
  for (const [zAxis, tenths] of cases) {
    const point = scatter3d([5], [5], [2], { color: RED });
    const seen = changed3d(point, {}, { ...FROM_FRONT, zAxis });
    assertWithin(inkOf(seen.pixels, RED).y, seen.topOfZ(tenths));
  }
});

Deno.test("a 3-D line takes a colour and symbols of a size", () => {
  const plot = line3d([2, 8], [5, 5], [5, 5]);
  const seen = changed3d(plot, { color: GREEN, symbol: "circle", symbolSize: 3 });
  assertWithin(coverage(seen.pixels, GREEN, seen.column(8)), 19.5, 0.6);
  assertWithin(coverage(seen.pixels, GREEN, seen.column(5)), 1.75, 0.3);
});

Deno.test("the nearer of two symbols is in front, whichever comes first", () => {
  for (const z of [[2, 8], [8, 2]]) {
    const plot = scatter3d([5, 5], [5, 5], z, { color: [RED, BLUE], symbolSize: 3 });
    changed3d(plot, {}).has(z[0] > z[1] ? RED : BLUE, 5, 5, 0);
  }
});

Deno.test("a mesh has lines along x, along y or both", () => {
  for (const gridType of ["x", "y", "xy"] as const) {
    const seen = changed3d(mesh(PLACES, PLACES, SLOPE, PEN), { gridType });
    const alongY = gridType === "x" ? [] : PLACES.map(seen.left);
    const alongX = gridType === "y" ? [] : PLACES.map(seen.top).reverse();
    assertAllWithin(middlesOf(seen, seen.row(3)), alongY);
    assertAllWithin(middlesOf(seen, seen.column(3)), alongX);
  }
});

Deno.test("a faceted surface shows its grid in the line colour", () => {
  assertEquals(changed3d(slope(PEN), { faceted: false }).find(RED).count, 0);
  const seen = changed3d(slope(PEN), { faceted: true });
  assertAllWithin(middlesOf(seen, seen.row(3)), PLACES.map(seen.left));
});

Deno.test("surface contours lie on the surface at their levels", () => {
  const change = { surfaceContours: true, levels: [2, 7] };
  const above = changed3d(slope(PEN), change);
  assertAllWithin(middlesOf(above, above.row(3)), [2, 7].map(above.left));
  const wires = changed3d(mesh(PLACES, PLACES, SLOPE, { ...PEN, gridType: "x" }), change);
  assertAllWithin(middlesOf(wires, wires.row(3)), [2, 7].map(wires.left));
});

Deno.test("base contours lie on the floor, under their levels", () => {
  // From the side along x, the contour at x = 7 is a line from y = 1 to 9.
  const side = { altitude: 0, azimuth: 90, zAxis: { min: -10, max: 10 } };
  const floor = changed3d(slope(PEN), { baseContours: true, levels: [7] }, side);
  assertWithin(inkOf(floor.pixels, RED).y, floor.topOfZ(0), 2);
  const lifted = changed3d(slope(PEN), { surfaceContours: true, levels: [7] }, side);
  assertWithin(inkOf(lifted.pixels, RED).y, lifted.topOfZ(8.5), 2);
});

Deno.test("a curtain hangs from the edge to the floor", () => {
  const below = (seen: ReturnType<typeof changed3d>, x: number) =>
    pixelAt(seen.pixels, seen.left(x), seen.topOfZ(2));
  assert(isNear(below(changed3d(slope(), {}, FROM_FRONT), 7), WHITE, 20));
  const [red, green, blue] = below(changed3d(slope(), { curtain: true }, FROM_FRONT), 7);
  assert(red === 0 && green === 0 && blue > 70);
  const wires = changed3d(mesh(PLACES, PLACES, SLOPE, PEN), { curtain: true }, FROM_FRONT);
  assert(isNear(below(wires, 5), RED) && isNear(below(wires, 7), WHITE, 20));
});

Deno.test("a surface is brightest facing the light, and keeps 0.3 of its colour in shadow", () => {
  const level = () => surface([4, 6], [4, 6], matrix(2, 2, () => 5), { color: GREEN });
  changed3d(level(), { lightSource: [5, 5, 1e4] }).has(GREEN, 5, 5, 3);
  changed3d(level(), { lightSource: [5, 5, -1e4] }).has("#004d00", 5, 5, 3);
});

Deno.test("magnitudeColoring chooses between the colour map and one colour", () => {
  const mapped = changed3d(slope({ colorMap: "gray" }), { magnitudeColoring: true });
  const [red, green, blue] = mapped.at(7, 3);
  assert(red === green && green === blue && red > mapped.at(3, 3)[0] + 40);
  const plain = changed3d(slope({ color: undefined }), { magnitudeColoring: false });
  assertEquals(plain.at(3, 3), plain.at(7, 3));
  assert(plain.at(3, 3)[0] === 0 && plain.at(3, 3)[2] > 100, "it is not the first series colour");
});
