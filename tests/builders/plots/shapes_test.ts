import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  area,
  band,
  bars,
  colorTable,
  custom,
  hline,
  line,
  pie,
  PlotError,
  scatter,
  vectors,
  vline,
  window,
} from "../../../mod.ts";
import {
  assertWithin,
  BLUE,
  coverage,
  difference,
  look,
  RED,
  textsOf,
  WHITE,
} from "../../support/pictures.ts";

Deno.test("an area fills down to its baseline, and a band between its curves", () => {
  const seen = look(
    window().add(
      area([0, 2], [2, 4], { color: RED, opacity: 1, baseline: 1 }),
      band([0, 1, 1.2, 1.4, 2], [5, 5, null, 5, 5], [6, 7, 7, 7, 7], { color: BLUE, opacity: 1 }),
    ),
  );
  assertEquals(seen.layout.y.min, 1);
  for (
    const [color, x, y] of [[RED, 1, 2.9], [WHITE, 1, 3.2], [BLUE, 0.5, 6.4], [WHITE, 0.5, 6.6], [
      WHITE,
      1.2,
      6,
    ], [BLUE, 1.7, 6]] as const
  ) {
    seen.has(color, x, y);
  }
});

Deno.test("vertical lines at NaN, −1000 and 4500 give a range that holds the two", () => {
  const seen = look(window().add(vline([NaN, -1000, 4500], { color: RED })));
  const { x, area } = seen.layout;
  assert(x.min < -1000 && x.min > -1500 && x.max > 4500 && x.max < 5000);
  assertWithin(coverage(seen.pixels, RED, area), 2 * area.height, 6);
  assertEquals(window().add(vline(NaN), vline(-1000), vline(4500)).layout().x, x);
});

Deno.test("a horizontal line spans the plot and leaves x alone", () => {
  const seen = look(window().add(scatter([10, 20], [1, 2]), hline(5, { color: RED })));
  assertWithin(coverage(seen.pixels, RED, seen.layout.area), seen.layout.area.width, 3);
  assertWithin(seen.find(RED, 130).top, seen.top(5));
  assert(seen.layout.x.min > 9);
});

Deno.test("an arrow reaches scale × (u, v)", () => {
  const seen = look(
    window().add(vectors([1], [1], [2], [1], { scale: 2, color: RED, lineWidth: 3 })),
  );
  seen.has(RED, 3, 2);
  assertWithin(seen.find(RED, 200).right, seen.left(5), 2);
});

Deno.test("a pie's slices have areas in proportion, and it has no axes", () => {
  const plot = window().add(pie([1, 3, null], { colors: [RED, BLUE], labels: ["a", "b", "c"] }))
    .legend({ position: "right" });
  const seen = look(plot);
  assertWithin(seen.find(BLUE).count / seen.find(RED).count, 3, 0.1);
  assertEquals(textsOf(plot), ["25%", "75%", "a", "b", "c"]);
  assertThrows(() => pie([1, -1]), PlotError, "values[1] is -1");
});

Deno.test("a custom plot draws in data units, with its number, on any scale", () => {
  for (const [scale, start] of [["linear", 1], ["log", 1], ["linear", 1e13]] as const) {
    const numbers: number[] = [];
    const plot = custom({
      bounds: () => [start, start + 99, 0, 10],
      draw(index, pl, pen) {
        numbers.push(index);
        pen.color(RED).width(4);
        pl.plline([start + 9, start + 9], [2, 8]);
      },
    });
    const seen = look(window().xAxis({ scale }).add(line([], []), plot), {
      log: scale === "log" ? "x" : "",
    });
    assertEquals([seen.layout.x.min, seen.layout.y.max, numbers], [start, 10, [1]]);
    seen.has(RED, start + 9, 5);
    assertWithin(seen.find(RED).top, seen.top(8), 3);
  }
});

Deno.test("a custom plot's pen takes names from the table, and falls back to the foreground", () => {
  const fill = (name: string) =>
    look(
      window({ foreground: BLUE, colors: colorTable({ mine: RED }) }).add(custom({
        draw(_, pl, pen) {
          pen.color(name);
          pl.plfill([0, 1, 1], [0, 0, 1]);
        },
      })),
    );
  fill("mine").has(RED, 0.8, 0.2);
  fill("no such colour").has(BLUE, 0.8, 0.2);
});

Deno.test("what a custom plot leaves set does not reach the plots after it", () => {
  const after = line([0, 1], [0, 1]);
  const messy = custom({
    draw(_, pl) {
      pl.pllsty(3);
      pl.plpsty(2);
      pl.plschr(0, 5);
      pl.plsesc("@");
      pl.plscmap0n(1);
      pl.plvpor(0.4, 0.6, 0.4, 0.6);
      pl.plstransform((x, y) => [y, x]);
    },
  });
  const picture = (...first: typeof messy[]) =>
    window({ title: "#@" }).add(...first, after, bars([0.5], [1])).toPixels();
  assertEquals(difference(picture(messy), picture()), 0);
});
