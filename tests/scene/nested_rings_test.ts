import { assertEquals } from "@std/assert";
import { OuterRings } from "../../scene/nested_rings.ts";

const ring = (x, y) => ({ x, y, starts: Uint32Array.of(0, x.length) });
const cornersOf = ({ x, y }) => Array.from(x, (_, i) => `${x[i]},${y[i]}`);
const WHOLE = ring([0, 2, 4, 4, 2, 0], [0, 0, 0, 2, 2, 2]);

Deno.test("the band between two outlines has none of the edge that they share", () => {
  const right = ring([1, 2, 4, 4, 2, 1], [0, 0, 0, 2, 2, 2]);
  assertEquals(cornersOf(new OuterRings(WHOLE).between(WHOLE, right)), [
    "0,2",
    "0,0",
    "1,0",
    "1,2",
  ]);
  assertEquals(cornersOf(new OuterRings(WHOLE).between(WHOLE, WHOLE)), []);
});

Deno.test("an outline that touches no edge stays a hole", () => {
  const band = new OuterRings(WHOLE).between(WHOLE, ring([1, 3, 2], [0.5, 0.5, 1.5]));
  assertEquals(Array.from(band.starts), [0, 6, 9]);
});
