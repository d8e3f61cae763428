import { testAttempts } from "../../support/attempts.ts";

testAttempts("an unknown device, or no file name, is an error and never a prompt", [
  [(p) => p.window().render("pngciaro", { file: "a" }), /PlotError.*Did you mean "pngcairo"/],
  [(p) => p.window().render("png", { file: "a" }), /PlotError.*no device named "png"/],
  [(p) => p.window().render(""), /PlotError.*no device named/],
  [(p) => p.window().render("svg"), /PlotError.*name it with \{ file \}/],
  [(p) => p.window().render("extcairo"), /PlotError.*toPixels/],
  [(p) => p.window().render("memcairo"), /PlotError.*toPixels/],
  [(p) => p.window().render("tk"), /PlotError.*xwin/],
  [(p) => p.window().getCursor("svg"), /PlotError.*needs a window/],
]);

testAttempts("a missing folder or a full disk is an error, and a name is kept as it is", [
  [(p) => p.window().save("no/such/a.png"), /PlotError.*folder does not exist/],
  [(p) => p.window().render("psc", { file: "no/such/a.ps" }), /PlotError.*folder does not exist/],
  [(p) => p.window().render("pngcairo", { file: "/dev/full" }), /PlotError.*No space left/],
  [
    (p) =>
      p.window().render("psc", { file: "a%n%s.ps" }) && Deno.readTextFileSync("a%n%s.ps").slice(-6),
    "%%EOF\n",
  ],
  [(p) => p.window().save("a\0.png"), /PlotError.*path/],
]);

testAttempts("bad colours, viewports, bins and control points are refused by name", [
  [(p) => p.window({ viewport: [0.5, 0.5, 0, 1] }), /PlotError.*viewport is empty/],
  [(p) => p.colorMap([[0.8, "red"], [0.2, "blue"]]), /PlotError.*colors\[1\] is out of order/],
  [(p) => p.colorMap([[NaN, "red"], [1, "blue"]]), /PlotError.*colors\[0\].*NaN/],
  [(p) => p.colorMap([[0.4, "red"], [0.6, "blue"]]).colorAt(0), "#ff0000"],
  [(p) => p.histogram([1], { bins: 0 }), /PlotError.*bins must be/],
  [
    (p) => p.window().add(p.custom({ draw: (_, pl) => pl.plcol0(500) })).toPNG(),
    /PlotError.*plcol0.*500/,
  ],
]);

testAttempts("a custom plot that fails or misbehaves leaves no lock and no stream", [
  [(p, { pl }) => {
    const failing = p.window().add(p.custom({ draw: () => JSON.parse("{") }));
    for (let i = 0; i < 120; i++) {
      try {
        i % 2 ? failing.toPDF() : failing.toSVG();
      } catch { /* The last one is thrown below. */ }
    }
    const stream = pl.plmkstrm();
    pl.plend1();
    return stream === 1 && failing.toPNG();
  }, /PlotError: custom: draw threw: .*JSON/],
  [
    (p) => p.window().add(p.custom({ draw: (_, pl) => pl.pladv(0) })).toPixels(),
    /PlotError.*cannot call pladv/,
  ],
  [
    (p) => p.window().add(p.custom({ draw: (_, pl) => pl.plend() })).toSVG(),
    /PlotError.*cannot call plend/,
  ],
  [
    (p) => p.window().add(p.custom({ draw: (_, pl) => pl.plenv(0, 1, 0, 1, 0, 0) })).toPDF(),
    /PlotError.*cannot call plenv/,
  ],
  [
    (p) => p.window().add(p.custom({ draw: () => Promise.reject(new Error("late")) })).toPNG(),
    /PlotError.*cannot be async/,
  ],
  [(p) => {
    const plot = p.custom({
      draw(_, pl) {
        pl.plstransform(() => JSON.parse("]"));
        pl.pljoin(0, 0, 1, 1);
      },
    });
    return p.window().add(plot).toPNG();
  }, /PlotError.*JSON/],
  [(p) => {
    let later = () => {};
    p.window().add(p.custom({ draw: (_, pl) => void (later = () => pl.plline([0, 1], [0, 1])) }))
      .toPNG();
    later();
  }, /PlotError.*has returned/],
]);

testAttempts("a custom plot may render inside its own draw", [
  [(p) => {
    const [inner, alone] = [[] as string[], p.window().toSVG()];
    const outer = (nests: boolean) =>
      p.window().add(p.custom({
        draw(_, pl, pen) {
          pen.color("red");
          if (nests) inner.push(p.window().toSVG());
          pl.plfill([0, 1, 1], [0, 0, 1]);
        },
      })).toPixels();
    return [p.difference(outer(true), outer(false)), inner[0] === alone];
  }, [0, true]],
  [(p) => {
    const endless = p.window();
    endless.add(p.custom({ draw: () => void endless.toPNG() })).toPNG();
  }, /PlotError.*nested too deeply/],
]);

testAttempts("a render leaves the user's own streams as they were", [
  [(p, { pl }) => {
    const [plain, interrupted] = [false, true].map((renders) => {
      pl.plmkstrm();
      pl.plsdev("svg");
      pl.plsfnam("own.svg");
      pl.plinit();
      pl.plenv(0, 5, 0, 5, 0, 0);
      pl.plcol0(9);
      pl.pllsty(2);
      if (renders) p.window().add(p.heatmap(p.HILLS)).save("a.png").save("a.svg");
      pl.plline([0, 5], [1, 4]);
      pl.plend1();
      return Deno.readTextFileSync("own.svg").replace(/text-clipping\d+/g, "");
    });
    return plain === interrupted && plain.includes("</svg>");
  }, true],
  [(p, { pl }) => {
    for (let i = 1; i < 100; i++) pl.plmkstrm();
    try {
      p.window().toPNG();
    } finally {
      pl.plend();
    }
  }, /PlotError: All 100 of PLplot's streams are open/],
]);

testAttempts("the user may end PLplot between renders", [
  [(_, { pl }) => {
    for (const file of ["a.svg", "b.svg"]) {
      pl.plsfnam(file);
      pl.plstart("svg", 1, 1);
      pl.plend();
    }
    return Deno.readTextFileSync("b.svg").includes("</svg>");
  }, true],
]);

testAttempts("limits are refused at once", [
  [(p) => p.window().toPNG({ width: 0 }), /PlotError.*width must be/],
  [(p) => p.window().toPNG({ height: -5 }), /PlotError.*height must be/],
  [(p) => p.window().toPNG({ width: 32_768 }), /PlotError.*32768×500.*16,000/],
  [(p) => p.window().toPNG({ width: 5000, height: 5000, scale: 3 }), /PlotError.*100,000,000/],
  [
    (p) => p.window().xAxis({ min: 0, max: 1, tickInterval: 1e-6 }).toPNG(),
    /PlotError.*tickInterval.*1,000/,
  ],
  [(p) => p.contour(p.HILLS, { levels: p.range(5000) }), /PlotError.*levels has 5000.*1,000/],
  [(p) => p.window({ title: "x".repeat(1e6) }), /PlotError.*title has 1000000 characters/],
  [(p) => p.heatmap({ data: [], shape: [1e5, 1e5] }), /PlotError.*64,000,000/],
  [
    (p) => p.window().add(p.contour(p.matrix(300, 300, p.random()), { levels: 1000 })).toPNG(),
    /PlotError.*contour segments/,
  ],
  [(p) => p.decodePng(p.window().toPNG({ width: 16_000, height: 60 })).width, 16_000],
]);
