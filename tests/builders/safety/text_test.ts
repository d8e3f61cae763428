import { testAttempts } from "../../support/attempts.ts";

testAttempts("no text ends the process or makes SVG malformed", [
  [(p) => {
    const awkward = [
      "#".repeat(5000),
      "&<".repeat(2500),
      "😀".repeat(2500),
      "\u0301".repeat(3000),
      "\n".repeat(5000),
      "\0",
      "\ud800",
      "#[0x0]#(9999)#<bad",
    ];
    return awkward.map((title) => {
      const plot = p.window({ title, fontSize: 1 }).add(p.textLabel(title, 0.5, 0.5));
      for (const device of ["pngcairo", "pdfcairo", "psc", "xfig", "svgcairo"]) {
        plot.render(device, { file: "a", width: 9000, height: 90 });
      }
      return p.parseSvg(plot.toSVG({ width: 9000 }))[0].name;
    }).join("");
  }, "svg".repeat(8)],
  [(p) => p.textsOf(p.window({ title: "a\0b\x07c\uffffd\udc00e\tf" })).at(-1), "a�b�c�d�e f"],
  [
    async (p) =>
      (await p.pdfText(p.window({ title: "w".repeat(1500), fontSize: 6 }).toPDF({ width: 9000 })))
        .match(/w/g)!.length,
    1500,
  ],
  [(p) => {
    const deep = p.range(2000).reduce((inner) => p.superscript(inner), p.rich`x`);
    return p.textsOf(p.window({ title: deep })).at(-1);
  }, "x"],
]);
