import { assertEquals } from "@std/assert";
import { PathList, withGaps } from "../../../builders/stats/paths.ts";

Deno.test("a list of paths drops repeated points and short paths, and can be broken by gaps", () => {
  const list = new PathList();
  for (const xs of [[1, 1, 2], [7, 7], [2, 3, 2]]) {
    for (const x of xs) list.add(x, -x);
    list.end(2);
  }
  const { x, y, starts } = list.finish();
  assertEquals(Array.from(starts), [0, 2, 5]);
  assertEquals(Array.from(y), [-1, -2, -2, -3, -2]);
  assertEquals(Array.from(withGaps(x, starts)), [1, 2, NaN, 2, 3, 2, NaN]);
});
