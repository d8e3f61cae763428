import { assertEquals, assertMatch } from "@std/assert";
import { dirname } from "@std/path";
import { libraryPath } from "../../ffi/mod.ts";
import { inChild, inFolder } from "../support/process.ts";

Deno.test("without the cairo driver SVG still works, and the rest name the package to install", () =>
  inFolder(async (folder) => {
    const libraries = dirname(libraryPath());
    const own = [...Deno.readDirSync(libraries)].find(({ name }) => /^plplot\d/.test(name))!.name;
    for (const file of ["svg.so", "svg.driver_info"]) {
      Deno.copyFileSync(`${libraries}/${own}/drivers/${file}`, `${folder}/${file}`);
    }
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
    }, { env: { PLPLOT_DRV_DIR: folder } });
    assertEquals(listed, ["svg"]);
    assertMatch(svg, />Still here</);
    const packages = errors.map((error) => /^PlotError.*apt install (.*)/.exec(error!)?.[1]);
    assertEquals(packages, [...Array(3).fill("plplot-driver-cairo"), "plplot-driver-qt"]);
    assertMatch(problems[0].fix, /plplot-driver-cairo/);
  }));
