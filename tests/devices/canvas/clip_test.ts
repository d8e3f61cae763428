import { assert, assertEquals } from "@std/assert";
import { clipPolygon, clipSegment, limitsOf } from "../../../devices/canvas/clip.ts";
import { random, range } from "../../support/data.ts";
import { assertAllWithin, assertWithin } from "../../support/pictures.ts";

const [LOWS, HIGHS] = limitsOf({ left: 0, top: 2, width: 10, height: 4 });

function cut(...ends: number[]) {
  return clipSegment(ends, LOWS, HIGHS) ? ends : undefined;
}

/** Positive if the corners go from +x towards +y. */
function areaOf(ring: ArrayLike<number>) {
  let twice = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    twice += ring[from] * ring[to + 1] - ring[to] * ring[from + 1];
  }
  return twice / 2;
}

Deno.test("a segment is cut where it crosses the box, and keeps its direction", () => {
  assertEquals(cut(1, 3, 9, 5), [1, 3, 9, 5]);
  assertEquals(cut(-10, 2, 30, 6), [0, 3, 10, 4]);
  assertEquals(cut(8, 8, 0, 0), [6, 6, 2, 2]);
  assertEquals(cut(-2, 2, 6, 10), [0, 4, 2, 6]);
  assertEquals(cut(-5, 2, 15, 2), [0, 2, 10, 2]);
});

Deno.test("a segment that misses the box is dropped, even past a corner", () => {
  assertEquals(cut(-5, 3, -1, 4), undefined);
  assertEquals(cut(3, 7, 9, 8), undefined);
  assertEquals(cut(-2, 5, 1, 8), undefined);
});

Deno.test("a very distant end costs the near one no precision", () => {
  assertAllWithin(cut(8, 3, 1e300, 1e300)!, [8, 3, 10, 5], 1e-12);
  assertAllWithin(cut(1e300, 1e300, 8, 3)!, [10, 5, 8, 3], 1e-12);
});

Deno.test("segments and polygons are cut in three dimensions too", () => {
  const ends = [0, 0, -1, 1, 0.5, 3];
  assert(clipSegment(ends, [0, 0, 0], [1, 1, 1]));
  assertEquals(ends, [0.25, 0.125, 0, 0.5, 0.25, 1]);
  const ramp = clipPolygon([0, 0, 0, 1, 0, 2, 1, 1, 2, 0, 1, 0], [0, 0, 0], [1, 1, 1]);
  assertEquals(Array.from(ramp), [0, 0, 0, 0.5, 0, 1, 0.5, 1, 1, 0, 1, 0]);
});

Deno.test("a polygon inside the box is kept, one outside dropped, and one around it is the box", () => {
  const inside = [1, 3, 9, 3, 5, 6];
  assertEquals(Array.from(clipPolygon(inside, LOWS, HIGHS)), inside);
  assertEquals(clipPolygon([11, 3, 19, 3, 15, 6], LOWS, HIGHS).length, 0);
  assertEquals(areaOf(clipPolygon([-99, -99, 99, -99, 0, 99], LOWS, HIGHS)), 40);
  assertEquals(areaOf(clipPolygon([0, 99, 99, -99, -99, -99], LOWS, HIGHS)), -40);
});

Deno.test("a concave polygon keeps only what it covers", () => {
  const arch = [1, 4, 1, -2, 9, -2, 9, 4, 7, 4, 7, 0, 3, 0, 3, 4];
  assertEquals(areaOf(clipPolygon(arch, LOWS, HIGHS)), 8);
});

Deno.test("the parts of any polygon in four quadrants add up to the whole", () => {
  const next = random(5);
  const halves = [{ low: -9, high: 0.4 }, { low: 0.4, high: 9 }];
  for (const corners of range(40, 1, 3)) {
    const ring = range(2 * corners).map(next);
    let sum = 0;
    for (const x of halves) {
      for (const y of halves) sum += areaOf(clipPolygon(ring, [x.low, y.low], [x.high, y.high]));
    }
    assertWithin(sum, areaOf(ring), 1e-12);
  }
});
