import { testAttempts } from "../../support/attempts.ts";

testAttempts("awkward ranges are drawn, with each point in its place", [
  [(p) => {
    const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;
    const ranges = [
      [1e16, 1e16 + 2],
      [1, 1 + EPSILON],
      [1e9, 1e9 + 1],
      [1e8 - 4e-8, 1e8 + 4e-8],
      [0, 1e308],
      [-MAX_VALUE, MAX_VALUE],
      [0, 20 * MIN_VALUE],
      [1e-320, 3e-320],
    ];
    return ranges.map((y) => {
      const seen = p.look(p.window().add(p.line([0, 1], y, { color: p.RED, lineWidth: 3 })));
      const { area } = seen.layout;
      const ink = seen.find(p.RED);
      return ink.bottom - ink.top > 0.85 * area.height && seen.layout.y.ticks.length >= 2;
    }).join();
  }, "true,".repeat(8).slice(0, -1)],
]);

testAttempts("constant data, one point and no data give a picture", [
  [(p) =>
    [0, 5, 1e17, -1.7976931348623157e308, 5e-324].map((value) => {
      const seen = p.look(
        p.window().add(p.line([0, 1], [value, value], { color: p.RED, lineWidth: 3 })),
      );
      return seen.find(p.RED).count > 400 && seen.layout.y.min < seen.layout.y.max;
    }), [true, true, true, true, true]],
  [
    (p) => p.look(p.window().add(p.line([3], [4], { color: p.RED }))).has(p.RED, 3, 4) ?? "shown",
    "shown",
  ],
  [(p) => {
    const empty = [
      p.line([], []),
      p.bars(null, []),
      p.histogram([]),
      p.heatmap([]),
      p.contour([[]], { fill: "block" }),
      p.boxplot([]),
      p.area(null, []),
      p.scatter([NaN], [null]),
      p.image([]),
      p.vectors([], [], [], []),
    ];
    return empty.map((plot) => p.look(p.window().add(plot))).filter((seen) =>
      seen.find(p.WHITE, 0).count !== seen.layout.area.width * seen.layout.area.height ||
      seen.layout.y.ticks.length < 2
    ).length;
  }, 0],
  [(p) => {
    const flat = p.matrix(4, 4, () => 7);
    const colorMap = p.colorMap([p.RED, p.RED]);
    const solid = p.window3d({ colorMap }).add(p.surface(null, null, flat));
    const fields = [
      p.heatmap(flat),
      p.contour(flat, { fill: "block" }),
      p.contour(flat, { fill: "smooth" }),
    ];
    return [solid, ...fields.map((plot) => p.window({ colorMap }).add(plot))].map((plot) =>
      p.look(plot).find(p.RED, 90).count > 3e4
    );
  }, [true, true, true, true]],
]);

testAttempts("points far outside the axes are clipped with their slope kept", [
  [(p) =>
    [1e5, 1e15, 1e200, 1.7e308].map((far) => {
      const axes = { xAxis: { min: 0, max: 1 }, yAxis: { min: 0, max: 1 } };
      const seen = p.look(
        p.window(axes).add(
          p.band([0, 1], [0.8, 0.8], [far, far], { color: p.BLUE, opacity: 1 }),
          p.line([0, far, NaN, -far, far], [0, far / 2, NaN, 0.7, 0.7], {
            color: p.RED,
            lineWidth: 3,
          }),
        ),
      );
      return [seen.at(0.8, 0.4), seen.at(0.3, 0.7), seen.at(0.5, 0.95)].join(" ");
    }), Array(4).fill("255,0,0,255 255,0,0,255 0,0,255,255")],
]);

testAttempts("values that cannot be shown are counted in one warning, or else explained", [
  [
    (p) => {
      const printed: string[] = [];
      console.warn = (message) => printed.push(message);
      const plot = p.window().yAxis({ scale: "log" }).add(
        p.line(null, [1, 0, -3, NaN, 10]),
        p.scatter(null, [-Infinity, 5]),
      );
      plot.toPNG();
      return [printed, plot.layout().warnings.map((warning) => `plplot: ${warning}`)];
    },
    Array(2).fill([
      "plplot: Left out 3 values that are zero, negative or infinite on the logarithmic y axis.",
    ]),
  ],
  [
    (p) => p.window().yAxis({ scale: "log" }).add(p.line(null, [0, -1])).toPNG(),
    /PlotError: No values remain.*logarithmic y axis/,
  ],
  [(p) => p.window().xAxis({ scale: "log", min: 0 }).toPNG(), /PlotError.*min must be above 0/],
  [(p) => p.window().xAxis({ min: NaN }), /PlotError.*min must be a finite number/],
  [
    (p) => p.window().xAxis({ scale: "log", min: -Infinity }),
    /PlotError.*min must be a finite number/,
  ],
  [(p) => p.window().xAxis({ scale: "time", max: 1e300 }).toPNG(), /PlotError.*range of dates/],
]);

testAttempts("NaN leaves a gap, no stray mark, and does not stop later drawing", [
  [(p) =>
    [65, "circle" as const].map((symbol) => {
      const seen = p.look(
        p.window({ xAxis: { min: 0, max: 9 } }).add(
          p.scatter([NaN, 1, Infinity], [1, NaN, 1], { symbol, color: p.RED }),
          p.hline(1, { color: p.BLUE }),
        ),
      );
      return [p.find(seen.pixels, p.RED, undefined, 110).count, seen.find(p.BLUE).count > 400];
    }), [[0, true], [0, true]]],
  [(p) =>
    [p.surface, p.mesh].map((make) => {
      const holes = p.matrix(6, 6, (i, j) => (i + j) % 2 ? NaN : 1);
      const plot = p.window3d({ colorbar: false }).add(
        make(null, null, holes, { lineWidth: 0, curtain: true }),
      );
      return p.difference(
        plot.toPixels(),
        p.window3d({
          xAxis: { min: 0, max: 5 },
          yAxis: { min: 0, max: 5 },
          zAxis: { min: 0.95, max: 1.05 },
        }).toPixels(),
      ) < 0.02;
    }), [true, true]],
]);

testAttempts("contours of noise and of a long spiral are drawn", [
  [(p) => {
    const spiral = p.matrix(
      600,
      600,
      (i, j) => Math.sin(Math.hypot(i - 300, j - 300) / 1.5 + Math.atan2(i - 300, j - 300)),
    );
    return [p.matrix(300, 300, p.random()), spiral].map((z) =>
      p.look(p.window().add(p.contour(z, { levels: [0.5], lineColor: p.RED }))).find(p.RED, 120)
        .count > 2e4
    );
  }, [true, true]],
]);
