import { assertEquals, assertStrictEquals } from "@std/assert";
import { cached, seal } from "../../scene/cache.ts";

function counting() {
  const calls = { count: 0 };
  const scaled = cached((values, { by }) => {
    calls.count++;
    return Float64Array.from(values, (value) => value * by);
  });
  return { calls, scaled };
}

Deno.test("a result is kept while its sealed data and its options stay", () => {
  const { calls, scaled } = counting();
  const values = seal(Float64Array.of(1, 2));
  assertStrictEquals(scaled(values, { by: 2 }), scaled(values, { by: 2 }));
  assertEquals(Array.from(scaled(values, { by: 3 })), [3, 6]);
  assertEquals(Array.from(scaled(values, { by: 2 })), [2, 4]);
  assertEquals(calls.count, 2);
});

Deno.test("what is computed from a kept result is kept too", () => {
  const { calls, scaled } = counting();
  const values = seal(Float64Array.of(1, 2));
  for (let round = 0; round < 3; round++) scaled(scaled(values, { by: 2 }), { by: 5 });
  assertEquals(calls.count, 2);
});

Deno.test("data that may change is never answered from memory", () => {
  const { scaled } = counting();
  for (const length of [2, 10_000]) {
    const values = new Float64Array(length);
    assertEquals(scaled(values, { by: 2 })[1], 0);
    values[1] = 4;
    assertEquals(scaled(values, { by: 2 })[1], 8);
  }
});

Deno.test("a changeable array beside sealed data is compared by its contents", () => {
  const pick = cached((values, places) => places.map((place) => values[place]));
  const values = seal(Float64Array.of(5, 6, 7));
  const places = [0];
  assertEquals(pick(values, places), [5]);
  places[0] = 2;
  assertEquals(pick(values, places), [7]);
});
