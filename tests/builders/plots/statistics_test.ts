import { assert, assertEquals } from "@std/assert";
import { boxplot, histogram, window } from "../../../mod.ts";
import { random, range } from "../../support/data.ts";
import { assertWithin, find, labelsOf, look, RED, WHITE } from "../../support/pictures.ts";
import { python } from "../../support/python.ts";

const next = random(3);
const SKEWED = range(400).map(() => -3 * Math.log(next()));

function heightAt(seen: ReturnType<typeof look>, x: number) {
  const { area, y } = seen.layout;
  const { count } = find(seen.pixels, RED, { ...area, left: Math.floor(seen.left(x)), width: 1 });
  return count / area.height * y.max;
}

Deno.test("histogram counts agree with numpy's", async () => {
  const cases: [object, string][] = [
    [{}, `"auto"`],
    [{ bins: 17 }, "17"],
    [{ bins: 30, range: [0, 3] }, "30, (0, 3)"],
    [{ bins: [0, 0.5, 1, 4, 9] }, "[0, 0.5, 1, 4, 9]"],
  ];
  for (const [options, args] of cases) {
    const [counts, edges] = await python(`result = np.histogram(v, ${args})`, { v: SKEWED });
    const seen = look(window().add(histogram(SKEWED, { ...options, color: RED })), { height: 900 });
    const drawn = counts.map((_: number, k: number) =>
      Math.round(heightAt(seen, (edges[k] + edges[k + 1]) / 2))
    );
    assertEquals(drawn, counts, args);
  }
});

Deno.test("a value equal to a histogram's upper bound is counted in the last bin", () => {
  const seen = look(
    window().add(histogram([0, 10, 10, 10, 11], { bins: 2, range: [0, 10], color: RED })),
  );
  assertEquals([2.5, 7.5].map((x) => Math.round(heightAt(seen, x))), [1, 3]);
});

Deno.test("a density has an area of 1", () => {
  const seen = look(
    window().add(histogram([1, 2, 3, 5], { bins: [0, 4, 6], density: true, color: RED })),
  );
  assertWithin(4 * heightAt(seen, 2) + 2 * heightAt(seen, 5), 1, 0.01);
});

Deno.test("many narrow bins have no seams", () => {
  const seen = look(window().add(histogram(range(999), { bins: 333, color: RED })));
  const row = {
    left: seen.left(1),
    top: seen.top(1),
    width: seen.left(997) - seen.left(1) - 2,
    height: 1,
  };
  assert(find(seen.pixels, RED, row, 0).count >= row.width);
});

Deno.test("box statistics agree with numpy's", async () => {
  const [lower, median, upper] = await python("result = np.percentile(v, [25, 50, 75])", {
    v: SKEWED,
  });
  const inside = SKEWED.filter((value) => value <= upper + 1.5 * (upper - lower));
  const seen = look(window().add(boxplot([SKEWED], { color: RED, width: 0.5 })), { height: 1200 });
  for (const y of [lower, median, upper]) seen.has(RED, 0.2, y, 130);
  seen.has(WHITE, 0.2, upper + 0.1);
  for (const y of [Math.min(...inside), Math.max(...inside)]) seen.has(RED, 0.08, y, 130);
  assertWithin(seen.find(RED, 130).top, seen.top(Math.max(...SKEWED)) - 3);
});

Deno.test("a box plot takes its groups by name, and lies either way", () => {
  const groups = { low: [1, 2, 3], high: [7, 8, 9], none: [] };
  assertEquals(labelsOf(window().add(boxplot(groups)).layout().x), Object.keys(groups));
  look(window().add(boxplot(groups, { horizontal: true, color: RED }))).has(RED, 8, 1);
});

Deno.test("overlaid histograms show through each other", () => {
  const seen = look(
    window().add(...[RED, "#0000ff"].map((color) => histogram([0, 1], { bins: 1, color }))),
  );
  seen.has("#6629c2", 0.5, 1, 3);
});
