import { assertEquals } from "@std/assert";
import {
  bottomOf,
  boundsOf,
  clamp,
  contains,
  cornersOf,
  inflate,
  intersect,
  overlaps,
  rectBetween,
  rightOf,
  transposed,
} from "../../devices/geometry.ts";

const RECT = { left: 10, top: 20, width: 30, height: 5 };

Deno.test("a rectangle's sides, corners and bounds agree", () => {
  assertEquals([rightOf(RECT), bottomOf(RECT)], [40, 25]);
  assertEquals(cornersOf(RECT), [10, 20, 40, 20, 40, 25, 10, 25]);
  assertEquals(boundsOf([15, 25, 40, 22, 10, 20]), RECT);
  assertEquals(rectBetween(40, 20, 10, 25), RECT);
  assertEquals(rectBetween(10, 25, 40, 20), RECT);
});

Deno.test("inflating moves every side by the same amount", () => {
  assertEquals(inflate(RECT, 2), { left: 8, top: 18, width: 34, height: 9 });
  assertEquals(inflate(RECT, -1), { left: 11, top: 21, width: 28, height: 3 });
});

Deno.test("an intersection is the shared part, and has no size if there is none", () => {
  const tall = { left: 35, top: 0, width: 20, height: 23 };
  assertEquals(intersect(RECT, tall), { left: 35, top: 20, width: 5, height: 3 });
  assertEquals(intersect(tall, RECT), intersect(RECT, tall));
  const { width, height } = intersect(RECT, { left: 50, top: 50, width: 1, height: 1 });
  assertEquals([width, height], [0, 0]);
});

Deno.test("rectangles that only touch do not overlap, on any side", () => {
  for (const [across, down] of [[30, 0], [-30, 0], [0, 5], [0, -5]]) {
    const moved = (share: number) => ({
      ...RECT,
      left: 10 + share * across,
      top: 20 + share * down,
    });
    assertEquals([overlaps(RECT, moved(0.99)), overlaps(RECT, moved(1))], [true, false]);
  }
});

Deno.test("a rectangle contains its edges, and nothing beyond them", () => {
  for (const [x, y] of [[10, 20], [40, 25]]) assertEquals(contains(RECT, x, y), true);
  for (const [x, y] of [[9.9, 22], [40.1, 22], [20, 19.9], [20, 25.1], [NaN, 22]]) {
    assertEquals(contains(RECT, x, y), false);
  }
});

Deno.test("transposing swaps each x with its y", () => {
  assertEquals(transposed([1, 2, 3, 4]), [2, 1, 4, 3]);
});

Deno.test("clamping keeps a missing value missing", () => {
  assertEquals([-Infinity, 2, 9, NaN].map((value) => clamp(value, 1, 3)), [1, 2, 3, NaN]);
});
