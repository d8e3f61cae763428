import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  colorMap,
  line,
  line3d,
  mesh,
  PlotError,
  scatter3d,
  surface,
  window,
  window3d,
} from "../../../mod.ts";
import { HILLS, matrix } from "../../support/data.ts";
import { assertWithin, BLUE, GREEN, isNear, look, RED, WHITE } from "../../support/pictures.ts";
import { API, inFolder, run } from "../../support/process.ts";

const ramp = colorMap([RED, BLUE]);
/** From straight above, x runs to the right and y up the page. */
const fromAbove = () => window3d({ altitude: 90, azimuth: 0, colorbar: false, colorMap: ramp });

Deno.test("a non-square matrix is not transposed in any 3-D plot", () => {
  const z = matrix(9, 5, (i, j) => +(i >= 6 && j <= 1));
  for (
    const plot of [
      surface(null, null, z),
      mesh(null, null, z, { magnitudeColoring: true, lineWidth: 5 }),
    ]
  ) {
    const seen = look(fromAbove().add(plot));
    assertEquals([seen.layout.x.max, seen.layout.y.max], [8, 4]);
    seen.has(BLUE, 7, 0.5, 90);
    seen.has(RED, 1, 3.5, 90);
  }
});

Deno.test("lines and points lie at their coordinates", () => {
  const seen = look(
    fromAbove().add(
      line3d([0, 10], [0, 5], [0, 1], { color: RED, lineWidth: 3 }),
      scatter3d([2], [4], [0.5], { color: BLUE }),
    ),
  );
  seen.has(RED, 4, 2);
  seen.has(BLUE, 2, 4);
});

Deno.test("higher is further up the page, and the azimuth turns the box", () => {
  const ink = (azimuth: number, color: string) =>
    look(
      window3d({ azimuth }).add(
        scatter3d([0, 1, 0], [0, 0, 0], [0, 0, 1], { color: [RED, GREEN, BLUE] }),
      ),
    ).find(color);
  assert(ink(0, BLUE).top < ink(0, RED).top - 100);
  assert(ink(0, GREEN).left > ink(0, RED).left && ink(180, GREEN).left < ink(180, RED).left);
});

Deno.test("a surface or mesh hides what is behind it, and not what is in front", () => {
  const flat = matrix(5, 5, () => 1);
  for (const make of [surface, mesh]) {
    const seen = look(
      fromAbove().add(
        make(null, null, flat, { magnitudeColoring: false }),
        line3d([0.5, 3.5], [0.5, 3.5], [0, 2], { color: RED, lineWidth: 4 }),
        scatter3d([0.5, 3.5], [3.5, 0.5], [0, 2], { color: GREEN }),
      ),
    );
    assertWithin(seen.find(RED).left, seen.left(2), 6);
    assertWithin(seen.find(RED).right, seen.left(3.5), 3);
    assertWithin(seen.find(GREEN).left, seen.left(3.5), 5);
  }
});

Deno.test("surfaces that cut through each other each show where they are the nearer", () => {
  const [slope, level] = [matrix(2, 2, (i) => i), matrix(2, 2, () => 0.3)];
  const seen = look(
    fromAbove().add(
      surface(null, null, slope, { color: RED }),
      surface(null, null, level, { color: BLUE }),
    ),
  );
  seen.has(BLUE, 0.28, 0.5, 120);
  seen.has(RED, 0.32, 0.5, 120);
});

Deno.test("a hole in a surface shows what is beneath", () => {
  const z = matrix(7, 7, (i, j) => i === 3 && j === 3 ? null : 1);
  const seen = look(
    fromAbove().add(surface(null, null, z), scatter3d([3], [3], [0], { color: GREEN })),
  );
  seen.has(GREEN, 3, 3);
  seen.has(WHITE, 3.5, 3.5, 20);
});

Deno.test("a surface has no seams, and is cut to the axes", () => {
  const seen = look(
    fromAbove().zAxis({ min: 0, max: 10 }).add(surface(
      null,
      null,
      matrix(21, 9, (i) => i),
      { color: GREEN },
    )),
  );
  const ink = seen.find("#00c000", 70);
  assertWithin(ink.right, seen.left(10));
  assertWithin(ink.count, (ink.right - ink.left) * (ink.bottom - ink.top), 900);
});

Deno.test("gridType chooses the direction of a mesh's lines", () => {
  const seen = (gridType: "x" | "y") =>
    look(
      fromAbove().add(mesh(
        null,
        null,
        matrix(3, 3, () => 0),
        { gridType, lineColor: RED, lineWidth: 3 },
      )),
    );
  assertEquals((["x", "y"] as const).map((type) => isNear(seen(type).at(0.6, 1), RED)), [
    true,
    false,
  ]);
  assertEquals((["x", "y"] as const).map((type) => isNear(seen(type).at(1, 0.6), RED)), [
    false,
    true,
  ]);
});

Deno.test("the side that faces the light is the brighter", () => {
  const roof = matrix(3, 2, (i) => +(i === 1));
  const seen = look(
    fromAbove().add(surface(null, null, roof, { color: WHITE, lightSource: [-20, 0.5, 2] })),
  );
  assert(seen.at(0.5, 0.5)[0] > seen.at(1.5, 0.5)[0] + 80);
});

Deno.test("a plot of the wrong dimension is a type error and a clear run-time error", async () => {
  assertThrows(
    () => window().add(mesh(null, null, HILLS) as never),
    PlotError,
    "mesh() is 3-D and this window is 2-D",
  );
  assertThrows(() => window3d().add(line([], []) as never), PlotError, "add it to a window()");
  await inFolder(async (cwd) => {
    await Deno.writeTextFile(
      `${cwd}/wrong.ts`,
      `import { mesh, window } from "${API}";\nwindow().add(mesh(null, null, []));`,
    );
    const { code, stderr } = await run(Deno.execPath(), { args: ["check", "wrong.ts"], cwd });
    assertEquals(code, 1);
    assertMatch(stderr, /TS2345.*Plot3d/);
  });
});
