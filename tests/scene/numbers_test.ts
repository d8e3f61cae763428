import { assert, assertEquals } from "@std/assert";
import {
  between,
  evenlySpaced,
  intervalNear,
  intervalOf,
  rangeOf,
  shortWay,
} from "../../scene/numbers.ts";

Deno.test("a range holds the finite values above the floor, and tells of any others", () => {
  assertEquals(rangeOf([3, -1, 2]), { min: -1, max: 3, hasGaps: false });
  assertEquals(rangeOf([3, NaN, Infinity, -Infinity, 2]), { min: 2, max: 3, hasGaps: true });
  assertEquals(rangeOf([0, 5, -1, 0.5], 0), { min: 0.5, max: 5, hasGaps: true });
  assertEquals(rangeOf([]), { min: Infinity, max: -Infinity, hasGaps: false });
});

Deno.test("a range finds an extreme anywhere in a long list", () => {
  for (const at of [0, 2047, 2048, 4095, 4096, 4999]) {
    const values = new Float32Array(5000);
    values[at] = 7;
    assertEquals(rangeOf(values), { min: 0, max: 7, hasGaps: false });
  }
});

Deno.test("points between two values hit both ends exactly, and never overflow", () => {
  assertEquals([0, 0.25, 1].map((share) => between(2, 10, share)), [2, 4, 10]);
  assertEquals(between(1e16, 0.1, 1), 0.1);
  assertEquals(between(-1.6e308, 1.6e308, 0.5), 0);
  assert(evenlySpaced(-1.6e308, 1.6e308, 9).every(Number.isFinite));
  assertEquals(Array.from(evenlySpaced(4, 1, 4)), [4, 3, 2, 1]);
  assertEquals(Array.from(evenlySpaced(4, 1, 1)), [4]);
});

Deno.test("a value is found between rising or falling edges, both ends included", () => {
  const values = [-1, 0, 0.5, 1, 4, 4.5, NaN];
  assertEquals(values.map((value) => intervalOf([0, 1, 4], value)), [-1, 0, 0, 1, 1, -1, -1]);
  assertEquals(values.map((value) => intervalOf([4, 1, 0], value)), [-1, 1, 1, 1, 0, -1, -1]);
});

Deno.test("a value is found in the same stretch whatever the guess", () => {
  const values = [-1, 0, 0.5, 1, 3, 4, 6, 8, 9, NaN];
  for (const guess of [-1, 0, 1, 2, 3]) {
    const found = (edges) => values.map((value) => intervalNear(edges, value, guess));
    assertEquals(found([0, 1, 4, 4, 8]), [-1, 0, 0, 1, 1, 3, 3, 3, -1, -1]);
    assertEquals(found([8, 4, 4, 1, 0]), [-1, 3, 3, 3, 2, 2, 0, 0, -1, -1]);
  }
});

Deno.test("a step round a circle takes the short way", () => {
  const steps = [-340, 340, 180, -180, 190, 720, 10];
  assertEquals(steps.map((step) => shortWay(step, 360)), [20, -20, 180, -180, -170, 0, 10]);
});
