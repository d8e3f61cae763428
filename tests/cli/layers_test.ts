// Error bars, a second axis, panels, sorted bars and several files.

import { assert, assertEquals, assertNotEquals, assertRejects } from "@std/assert";
import type { Figure } from "../../mod.ts";
import { BLUE, labelsOf, RED, textsOf, WHITE } from "../support/pictures.ts";
import { withFiles } from "../support/process.ts";
import { build, draw } from "./drawing.ts";
import { assertRefused, lines, plplot } from "./support.ts";

const TRIAL = "dose,effect,low,high\n1,5,1,2\n2,6,1,3\n";
const SALES =
  "region,year,revenue\nNorth,2024,10\nSouth,2024,24\nNorth,2023,6\nNorth,2024,5\nEast,2023,1\n";

Deno.test("error bars reach as far as their columns say", async () => {
  const reaches = async (args: string, ...points: number[][]) => {
    const { colorAt } = await draw(`${args} --y-range 0,10`, TRIAL);
    return points.map(([x, y]) => colorAt(x, y) !== WHITE);
  };
  const scatter = "scatter -x dose -y effect";
  assertEquals(await reaches(`${scatter} --y-error low`, [2, 6.9], [2, 7.3], [2, 5.1]), [
    true,
    false,
    true,
  ]);
  assertEquals(await reaches(`${scatter} --y-error low,high`, [2, 8.9], [2, 4.7]), [true, false]);
  assertEquals(await reaches(`${scatter} --x-error low`, [2.9, 6], [2, 6.9]), [true, false]);
  assertEquals(await reaches("bar -x dose -y effect --error high", [1, 8.9], [0, 7.3]), [
    true,
    false,
  ]);
});

Deno.test("--y2 measures its columns against an axis of their own", async () => {
  const content = "t,price,volume\n1,20,5000\n2,22,9000\n";
  const plot = await draw(
    "line --y2 volume --y2-range 0,10000 --color red,blue --y-range 20,30",
    content,
  );
  assertEquals([plot.layout.y2?.min, plot.layout.y2?.max], [0, 10_000]);
  assertEquals(plot.texts.filter((text) => text === "volume").length, 2, "axis and legend");
  assert(plot.colorAt(1.5, 21).startsWith("#ff") && plot.colorAt(1.5, 27).endsWith("ff"));
  assertNotEquals(plot.colorAt(1.5, 27), WHITE);
  const log = await draw("line --y2 volume --y2-log --y2-min 1 --y2-label V", content);
  assertEquals(log.layout.y2?.ticks.slice(0, 3).map(({ value }) => value), [1, 10, 100]);
  assert(log.texts.includes("V"));
});

Deno.test("--sort puts the largest bar first, and --mean averages", async () => {
  const sorted = await draw("bar -x region -y revenue --sort", SALES);
  assertEquals(labelsOf(sorted.layout.x), ["South", "North", "East"]);
  const means = await draw("bar -x region -y revenue --mean", SALES);
  assertEquals([6.7, 7.3].map((y) => means.colorAt(0, y) === WHITE), [false, true]);
  assert(means.texts.includes("mean of revenue"));
});

Deno.test("area, density, ecdf, violin and stacked histograms draw each group", async () => {
  const content = `t,g,v\n${
    lines(8, (i) => `${i >> 1},${"ab"[i % 2]},${1 + i % 2 * 2 + (i >> 1) / 10}`)
  }`;
  const colors = "--color red,blue --no-legend";
  const area = await draw(`area -x t -y v --by g ${colors}`, content);
  assertEquals([0.5, 3, 4.5].map((y) => area.colorAt(1.5, y)), [RED, BLUE, WHITE]);
  const stack = await draw(`hist -x t --by g --bins 1 --stacked ${colors}`, content);
  assertEquals([3, 5].map((y) => stack.colorAt(1.5, y)), [RED, BLUE]);
  const shares = await draw(`ecdf -x v --by g ${colors}`, content);
  assertEquals([0.5, 0.4].map((y) => shares.colorAt(1.15, y) !== WHITE), [true, false]);
  const curves = await draw(`density -x v --by g ${colors}`, content);
  assertEquals([1.15, 2, 3.15].map((x) => curves.colorAt(x, 1) !== WHITE), [true, false, true]);
  const violins = await draw("violin -y v --by g", content);
  assertEquals([1.15, 3.15].map((y) => violins.colorAt(1.2, y) !== WHITE), [false, true]);
});

Deno.test("--facet gives a titled panel to each value, on shared axes", async () => {
  for (
    const kind of ["line -x year -y", "scatter -x year -y", "bar -x year -y", "hist -x", "box -y"]
  ) {
    const { chart } = await build(`${kind} revenue --facet region --title All`, SALES);
    const [panels] = (chart as Figure).layout().windows;
    assertEquals(panels.length, 3);
    assertEquals(new Set(panels.map((panel) => `${panel!.x.max} ${panel!.y.max}`)).size, 1, kind);
    const titles = textsOf(chart).filter((text) => /^[A-Z]/.test(text));
    assertEquals(titles.sort(), ["All", "East", "North", "South"], kind);
  }
  const { chart } = await build("bar -x year -y revenue --facet region --free-y", SALES);
  assert((chart as Figure).layout().windows[0][2]!.y.max < 2);
});

const RUNS = { "one.csv": "t,v\n0,1\n2,1\n", "two.txt": "v t\n3 0\n3 2\n" };

Deno.test("several files make a series each, matched by name", async () => {
  const plot = await draw("scatter -x t -y v --color red,blue", RUNS);
  assertEquals([plot.colorAt(2, 1), plot.colorAt(0, 3)], [RED, BLUE]);
  assert(plot.texts.includes("one") && plot.texts.includes("two"));
  assertEquals(labelsOf((await draw("box -y v", RUNS)).layout.x), ["one", "two"]);
  const bare = await draw("line", { "a.dat": "1\n1\n", "a.txt": "3\n3\n" });
  assert(bare.texts.includes("a.dat") && bare.layout.x.max < 2.5);
  const { chart } = await build("line --facet file", RUNS);
  assertEquals((chart as Figure).layout().windows[0].length, 2);
});

Deno.test("a file that differs from the first is named", async () => {
  const files = { a: "t,v\n0,1\n2,1\n", b: "note\nt,w\n0,3\n2,3\n" };
  assertEquals((await draw("line", files)).notes, [
    'b has no "v"; took "w", in its place',
    'b: skipped 1 line above the data, on line 1: "note"',
    "plotting -x t -y v",
  ]);
  await assertRejects(() => draw("line -y v", files), Error, 'b has no column "v"');
  const dated = { ...files, b: "t,v\n2024-01-01,1\n" };
  await assertRejects(() => draw("line", dated), Error, "holds numbers in");
});

Deno.test("a second word that is no file is a mistake on the command line", () =>
  withFiles(RUNS, async (cwd) => {
    const advice = 'there is no file "v"; name the output with -o, and put commas between columns';
    assertRefused(await plplot("line one.csv -y t v", { cwd }), 2, advice);
    const overwriting = await plplot("line one.csv two.txt -o two.txt --format svg", { cwd });
    assertRefused(overwriting, 2, "-o two.txt would overwrite the data");
  }));

Deno.test("flags that do not fit together are refused", async () => {
  const mistakes = {
    "line --y2-log": "--y2-log needs --y2",
    "line -y effect --y-error low,high,dose": "--y-error takes 1 column here, or 2",
    "bar -y effect --y-error low,high": "one column for each of -y",
    "bar --count --mean": "--count cannot go with --mean",
  };
  for (const [args, message] of Object.entries(mistakes)) {
    await assertRejects(() => draw(args, TRIAL), Error, message, args);
  }
  await assertRejects(
    () => draw("bar -x region -y revenue --error year", SALES),
    Error,
    "one row for each bar",
  );
});
