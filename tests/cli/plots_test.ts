import { assert, assertEquals, assertNotEquals, assertRejects } from "@std/assert";
import { exitStatus } from "../../cli/messages.ts";
import { PlotError } from "../../mod.ts";
import { BLUE, RED, WHITE } from "../support/pictures.ts";
import { draw, type Drawing } from "./drawing.ts";
import { lines } from "./support.ts";

const WEATHER = "Date,Temp Max,temp_min,sky\n2024-01-01,10,2,sun\n2024-01-02,14,4,rain\n" +
  "2024-01-03,12,8,sun\n2024-01-04,18,6,rain\n";
const SALES = "region,year,revenue\nNorth,2024,10\nSouth,2024,4\nNorth,2023,6\nNorth,2024,5\n";
const day = (n: number) => Date.UTC(2024, 0, n);

function assertShows({ texts }: Drawing, ...expected: string[]): void {
  assertEquals(expected.filter((text) => !texts.includes(text)), [], `among ${texts}`);
}

Deno.test("line draws each named column where its values are", async () => {
  const plot = await draw("line -x date -y temp_max,TEMP-MIN", WEATHER);
  assertShows(plot, "Date", "Temp Max", "temp_min");
  assertEquals(new Set([plot.colorAt(day(2), 14), plot.colorAt(day(2), 4), WHITE]).size, 3);
  assertEquals(plot.colorAt(day(2), 9), WHITE);
  assertEquals(plot.notes, []);
});

Deno.test("columns by name, by number, unnamed and from a messy file give one picture", async () => {
  const { pixels } = await draw("line -x Date -y tempmax -y temp_min", WEATHER);
  const messy = `\ufeffWeather;;;\r\n\r\n${WEATHER}`.replaceAll(",", ";")
    .replace(/2024-01-(\d\d);(\d+)/g, "$1.01.2024;$2,0");
  assertEquals((await draw("line -x 1 -y 2,3", messy)).pixels, pixels);
  const unnamed = await draw("line", WEATHER);
  assertEquals(unnamed.pixels, pixels);
  assertEquals(unnamed.notes, ['plotting -x Date -y "Temp Max,temp_min"']);
});

Deno.test("sensible columns are chosen, and the choice is said", async () => {
  const long = lines(8, (i) => `${"ab"[i % 2]},2024-01-0${1 + (i >> 1)},${i}`);
  const choices = [
    ["line", "5\n7\n", "-y 1 against the row number"],
    ["line", "t,v\n0,5\n1,7\n", "-x t -y v"],
    ["line -y b", "a,b\n3,5\n1,7\n2,6\n", "-y b against the row number"],
    ["line", "month,a,b\nJan,1,2\nFeb,3,4\n", "-x month -y a,b"],
    ["line", `stock,day,price\n${long}`, "-x day -y price --by stock"],
    ["scatter", ",a,b,c\n0,5,6,7\n1,3,2,1\n", "-x a -y b"],
    ["bar", "fruit\nfig\nfig\nplum\n", "-x fruit --count"],
    ["hist", "id,mass\n1,5\n2,7\n", "-x mass"],
    ["box", `stock,day,price\n${long}`, "-y price --by stock"],
  ];
  for (const [args, content, choice] of choices) {
    assertEquals((await draw(args, content)).notes, [`plotting ${choice}`]);
  }
});

Deno.test("a name with a comma can be listed among others", async () => {
  const content = 't,"mass, kg",height\n1,2,3\n2,3,5\n';
  assertShows(await draw("line -x t -y mass,kg,height", content), "mass, kg", "height");
});

Deno.test("a JSON key that first appears far down can be plotted", async () => {
  const content = `${lines(9000, (i) => `{"step":${i}}`)}{"step":9000,"Loss":0.5}\n`;
  assertNotEquals((await draw("scatter -x step -y loss", content)).colorAt(9000, 0.5), WHITE);
  await assertRejects(() => draw("line -y lost", content), PlotError, 'did you mean "Loss"?');
});

Deno.test("--by gives each group a colour and a legend entry", async () => {
  const plot = await draw("scatter -x 2 -y 3 --by sky", WEATHER);
  assertShows(plot, "sun", "rain");
  assertEquals(plot.colorAt(10, 2), plot.colorAt(12, 8));
  assertEquals(new Set([plot.colorAt(10, 2), plot.colorAt(14, 4), WHITE]).size, 3);
  assert(!(await draw("scatter -x 2 -y 3 --by sky --no-legend", WEATHER)).texts.includes("sun"));
});

Deno.test("--color colours each series", async () => {
  const colors = "--color rgb(255,0,0),#00f --no-legend";
  const points = await draw(`scatter -x 2 -y 3 --by sky ${colors}`, WEATHER);
  assertEquals([points.colorAt(10, 2), points.colorAt(14, 4)], [RED, BLUE]);
  const bars = await draw(`bar -x region -y revenue --by year --stacked ${colors}`, SALES);
  assertEquals([bars.colorAt(0, 5), bars.colorAt(0, 7)], [RED, BLUE]);
  assertEquals((await draw("hist --bins 1 --color red", "1\n2\n")).colorAt(1.5, 1), RED);
  const box = await draw("box --color red", lines(9, String));
  assertEquals(box.colorAt(box.layout.x.ticks[0].value + 0.15, 3).slice(0, 3), "#ff");
  assertNotEquals(box.colorAt(box.layout.x.ticks[0].value + 0.15, 3), WHITE);
});

Deno.test("--grid draws lines at the ticks", async () => {
  for (const grid of ["", " --grid"]) {
    const { colorAt } = await draw(`scatter --y-range 0,10${grid}`, "x,y\n0,1\n10,9\n");
    const crossed = [3.98, 4, 4.02].map((y) => colorAt(0.7, y));
    assertEquals(crossed.some((color) => color !== WHITE), grid !== "");
    assertEquals(colorAt(0.7, 4.5), WHITE);
  }
});

Deno.test("-z colours the points", async () => {
  const plot = await draw(
    "scatter -x a -y b -z c --color-map gray",
    "a,b,c\n1,1,0\n2,2,5\n3,1,9\n",
  );
  assertShows(plot, "c");
  assert(plot.colorAt(1, 1) < plot.colorAt(2, 2) && plot.colorAt(2, 2) < plot.colorAt(3, 1));
});

Deno.test("a missing value breaks the line, and is counted", async () => {
  const plot = await draw("line -x x -y y", "x,y\n1,1\n2,1\n3,NA\n4,1\n5,1\n6,oops\n7,2\n");
  assertNotEquals(plot.colorAt(1.5, 1), WHITE);
  assertEquals(plot.colorAt(3, 1), WHITE);
  assertEquals(plot.notes, [
    'column "y": skipped 1 cell that is not a number, on line 7: "oops"',
    'column "y": skipped 1 missing value, on line 4',
  ]);
});

Deno.test("the flags set the title, labels, ranges, scales and theme", async () => {
  const flags = "--title T#1 --x-label When --y-label °C --y-min -5 --y-max 25 --theme dark";
  const plot = await draw(`line -y 2 ${flags} --x-min 2023-12-31 --x-max 2024-01-09`, WEATHER);
  assertShows(plot, "T#1", "When", "°C");
  const { x, y } = plot.layout;
  assertEquals([x.min, x.max, y.min, y.max], [day(0), day(9), -5, 25]);
  assert(plot.colorAt(day(8), 0) < "#404040");
  const log = await draw("line --x-log --y-log", "x,y\n1,1\n10000,10000\n");
  for (const { ticks } of [log.layout.x, log.layout.y]) {
    assertEquals(ticks.map(({ value }) => value), [1, 10, 100, 1000, 10_000]);
  }
});

Deno.test("--x-time turns counts into the dates they stand for", async () => {
  const { pixels } = await draw("line", "t,v\n2024-01-15,1\n2024-01-17 12:00,2\n");
  const counts = {
    "unix": [1705276800, 1705492800],
    "unix-ms": [1705276800000, 1705492800000],
    "spreadsheet": [45306, 45308.5],
  };
  for (const [count, [first, second]] of Object.entries(counts)) {
    const plot = await draw(`line --x-time ${count}`, `t,v\n${first},1\n${second},2\n`);
    assertEquals(plot.pixels, pixels, count);
  }
});

Deno.test("bar adds up the rows of a category and says so", async () => {
  const plot = await draw("bar -x region -y revenue", SALES);
  assertShows(plot, "North", "South", "sum of revenue");
  const isFilled = [[0, 20.5], [0, 21.5], [1, 3.5], [1, 4.5]].map(([x, y]) =>
    plot.colorAt(x, y) !== WHITE
  );
  assertEquals(isFilled, [true, false, true, false]);
  assertEquals(plot.notes, ['rows with the same "region" are added up (--mean averages them)']);
});

Deno.test("bars stack, count and lie down", async () => {
  const stacked = await draw("bar -x region -y revenue --by year --stacked", SALES);
  assertShows(stacked, "2023", "2024");
  assertNotEquals(stacked.colorAt(0, 5), stacked.colorAt(0, 7));
  assertEquals(stacked.colorAt(0, 20), stacked.colorAt(1, 2));
  const lying = await draw("bar -x year --count --horizontal --y-max 5", SALES);
  assertEquals([lying.layout.x.max, lying.layout.y.ticks.map(({ label }) => label)], [5, [
    "2023",
    "2024",
  ]]);
  assertNotEquals(lying.colorAt(2.9, 1), WHITE);
  assertEquals(lying.colorAt(1.1, 0), WHITE);
});

Deno.test("hist counts into the bins that are asked for", async () => {
  const plot = await draw("hist --bins 2 --x-min 0 --x-max 10", "1\n2\n3\n9\n");
  const isFilled = [[2, 2.9], [2, 3.1], [7, 0.9], [7, 1.1]].map(([x, y]) =>
    plot.colorAt(x, y) !== WHITE
  );
  assertEquals(isFilled, [true, false, true, false]);
});

Deno.test("the histograms of groups share their bins", async () => {
  const plot = await draw("hist -x v --by g --bins 2 --no-legend", "g,v\na,0\na,1\nb,9\nb,10\n");
  assertEquals(new Set([plot.colorAt(4, 1.5), plot.colorAt(6, 1.5), WHITE]).size, 3);
});

Deno.test("box draws a box for each group, between its quartiles", async () => {
  const plot = await draw(
    "box -y v --by g",
    `g,v\n${lines(18, (i) => `${i < 9 ? "low" : "high"},${i}`)}`,
  );
  assertShows(plot, "low", "high", "g", "v");
  const [low, high] = plot.layout.x.ticks.map(({ value }) => value + 0.15);
  const isFilled = [[low, 3], [low, 12], [high, 3], [high, 12]].map(([x, y]) =>
    plot.colorAt(x, y) !== WHITE
  );
  assertEquals(isFilled, [true, false, false, true]);
});

Deno.test("a plot that cannot be made says why", async () => {
  const cases: [args: string, content: string, status: number, message: string][] = [
    ["line -y temp_mx", WEATHER, 2, 'has no column "temp_mx"; did you mean "Temp Max"?'],
    ["line -y 9", WEATHER, 2, "the columns are numbered 1 to 4"],
    ["line -y pressure", WEATHER, 2, 'the columns are "Date", "Temp Max", "temp_min", "sky"'],
    ["line -y v", "Who,What\nguest,v\nAnn,1\nBo,2\n", 2, "add --skip 1 --header"],
    ["line -y sky", WEATHER, 1, 'column "sky" holds text, such as "sun", where numbers are needed'],
    ["line -x 1,2", WEATHER, 2, "-x takes one column here"],
    ["line -x 2 -y 1,3", WEATHER, 2, "mix dates and numbers on one axis"],
    ["line --x-log", WEATHER, 2, "--x-log needs numbers, not dates"],
    ["line --x-min 5", WEATHER, 2, '--x-min takes a date such as 2024-01-31, not "5"'],
    ["line --y-min low", WEATHER, 2, "--y-min takes a number"],
    ["line --y-log --y-min 0", WEATHER, 2, "must be above 0"],
    ["scatter --color-map magma", WEATHER, 2, "--color-map needs -z"],
    ["heatmap --color-map virdis", WEATHER, 2, "did you mean viridis?"],
    ["line --color sky", WEATHER, 2, 'not "sky"; --by colours by a column'],
    ["line --color red", WEATHER, 2, "this plot takes 2 colours, and --color names 1"],
    ["scatter -x 1 -y 2 -z 3 --color red", WEATHER, 2, "-z and --color both colour the points"],
    ["heatmap", WEATHER, 1, '"sky" holds text, so the table is no matrix; name -x, -y and -z'],
    ["line", "a,b\n", 1, "has no rows of data"],
    ["line", "a,b\nc,d\n", 1, "has no column of numbers to plot"],
    ["line -x a -y b", "a,b\n1,\n2,NA\n", 1, 'column "b" has no values to plot'],
    [
      "line -y 1 --by 2",
      lines(300, (i) => `${i},${i}`),
      1,
      "would make 300 groups; the limit is 200",
    ],
    ["bar", lines(5001, (i) => `${i},1`), 1, "would make more than 5000 bars"],
    ["contour", lines(9, (i) => `${i} ${2 * i} 1`), 1, "lie on one line and cover no area"],
    ["contour", "1 2\n", 1, "contour needs a grid of at least 2 by 2"],
  ];
  for (const [args, content, status, message] of cases) {
    const error = await assertRejects(() => draw(args, content), Error, message, args);
    assertEquals(exitStatus(error), status, args);
  }
});
