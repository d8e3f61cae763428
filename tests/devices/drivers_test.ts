import { assertEquals, assertMatch } from "@std/assert";
import { copyDrivers } from "../support/installations.ts";
import { inChild, inFolder } from "../support/process.ts";

Deno.test("without the cairo driver SVG still works, and the rest name the package to install", () =>
  inFolder(async (folder) => {
    const { listed, svg, errors, problems } = await inChild(({ devices, diagnose, window }) => {
      const plot = window({ title: "Still here" });
      const attempts = [
        () => plot.toPNG(),
        () => plot.toPDF(),
        () => plot.render("xwin"),
        () => plot.render("pngqt"),
      ];
      const errors = attempts.map((attempt) => {
        try {
          attempt();
        } catch (error) {
          return String(error);
        }
      });
      return { listed: devices(), svg: plot.toSVG(), errors, problems: diagnose().problems };
    }, { env: { PLPLOT_DRV_DIR: copyDrivers(folder, "svg") } });
    assertEquals(listed, ["svg"]);
    assertMatch(svg, />Still here</);
    const packages = errors.map((error) => /^PlotError.*apt install (.*)/.exec(error!)?.[1]);
    assertEquals(packages, [...Array(3).fill("plplot-driver-cairo"), "plplot-driver-qt"]);
    assertMatch(problems[0].fix, /plplot-driver-cairo/);
  }));

Deno.test("a PDF that fails as it is finished is an error, and no file", async () => {
  const outcome = await inChild(({ window }) => {
    const { copyInto } = Deno.UnsafePointerView;
    // Memory runs out at the table of contents, which cairo writes last.
    Deno.UnsafePointerView.copyInto = (pointer, target) => {
      copyInto(pointer, target);
      if (new TextDecoder().decode(target).includes("xref")) throw new RangeError("Out of memory");
    };
    try {
      window().save("out.pdf");
    } catch (error) {
      return [String(error), [...Deno.readDirSync(".")].some(({ name }) => name.includes("out"))];
    }
  });
  assertEquals(outcome, [
    "PlotError: The document could not be finished: Out of memory",
    false,
  ]);
});
