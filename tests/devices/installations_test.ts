// Installations that are broken, or laid out unlike Debian's.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { adviceFor } from "../../ffi/install_advice.ts";
import {
  buildLibrary,
  copyDrivers,
  copyFiles,
  DATA,
  DRIVERS,
  LIBRARIES,
  LIBRARY,
  libraryWithoutData,
} from "../support/installations.ts";
import { type Api, type Ffi, inChild, inFolder, makeFolder, runIn } from "../support/process.ts";

/** What each kind of output gives, "ok" or its error, and what `diagnose` says. */
function tryEverything({ diagnose, window }: Api, { pl }: Ffi) {
  const outcome = (attempt: () => unknown) => {
    try {
      attempt();
      return "ok";
    } catch (error) {
      return String(error);
    }
  };
  const lowLevel = (device: string) => () => {
    pl.plsetopt("o", "out");
    pl.plstart(device, 1, 1);
    pl.plend();
  };
  return {
    png: outcome(() => window().toPNG()),
    svg: outcome(() => window().toSVG()),
    plPng: outcome(lowLevel("pngcairo")),
    plSvg: outcome(lowLevel("svg")),
    diagnosis: diagnose(),
  };
}

Deno.test("missing font data is an error that says what to install, and PLPLOT_LIB mends it", () =>
  inFolder(async (folder) => {
    const env = { PLPLOT_LIBRARY: libraryWithoutData(folder) };
    const { png, svg, plSvg, diagnosis } = await inChild(tryEverything, { env });
    assertMatch(png, /^PlotError: PLplot's font data plxtnd5.fnt is not in \/nil.*libplplot-data/);
    assertEquals(svg, png);
    assertMatch(plSvg, /^PlplotError: plstart: PLplot's font data/);
    assertEquals(diagnosis.problems.length, 1);
    assertMatch(diagnosis.problems[0].fix, /libplplot-data, or set PLPLOT_LIB/);

    const mended = await inChild(tryEverything, { env: { ...env, PLPLOT_LIB: DATA } });
    assertEquals([mended.png, mended.plSvg, mended.diagnosis.problems], ["ok", "ok", []]);
  }));

Deno.test("font data that is cut short, or lacks the other character set, is refused", () =>
  inFolder(async (folder) => {
    const data = copyFiles(DATA, join(folder, "data"), ["plxtnd5.fnt"]);
    const env = { PLPLOT_LIBRARY: libraryWithoutData(folder), PLPLOT_LIB: data };
    const message = await inChild((_, { pl }) => {
      pl.plstart("null", 1, 1);
      try {
        pl.plfontld(0);
      } catch (error) {
        return String(error);
      }
    }, { env });
    assertMatch(message!, /plfontld: PLplot's font data plstnd5.fnt is not in/);
    for (const length of [20_000, 0]) {
      Deno.truncateSync(join(data, "plxtnd5.fnt"), length);
      assertMatch((await inChild(tryEverything, { env })).png, /^PlotError.*is cut short/);
    }
  }));

const BROKEN_DRIVERS: Record<string, { spoil: (path: string) => unknown; reason: RegExp }> = {
  "is absent": { spoil: (path) => Deno.removeSync(path), reason: /its library is not in/ },
  "is no library": { spoil: (path) => Deno.writeTextFileSync(path, "no"), reason: /too short/ },
  "is some other library": { spoil: (path) => buildLibrary(path, ""), reason: /lacks a device/ },
  "needs a library that has gone": {
    async spoil(path) {
      const needed = await buildLibrary(`${path}.gone`, "");
      await buildLibrary(path, "", needed);
      Deno.removeSync(needed);
    },
    reason: /cairo\.so\.gone/,
  },
};

for (const [fault, { spoil, reason }] of Object.entries(BROKEN_DRIVERS)) {
  Deno.test(`a cairo driver that ${fault} is an error, and SVG still works`, () =>
    inFolder(async (folder) => {
      const drivers = copyDrivers(folder, "cairo", "svg");
      await spoil(join(drivers, "cairo.so"));
      const found = await inChild(tryEverything, { env: { PLPLOT_DRV_DIR: drivers } });
      assertMatch(found.png, /^PlotError: PLplot's cairo driver cannot be loaded/);
      assertMatch(found.png, reason);
      assertMatch(found.plPng, /^PlplotError: plstart: PLplot's cairo driver cannot be loaded/);
      assertEquals([found.svg, found.plSvg, found.diagnosis.devices], ["ok", "ok", ["svg"]]);
      assertEquals(found.diagnosis.problems.length, 1);
      assertMatch(found.diagnosis.problems[0].problem, reason);
    }));
}

Deno.test("a folder of drivers that is empty or absent is an error", () =>
  inFolder(async (folder) => {
    for (const drivers of [folder, join(folder, "absent")]) {
      const found = await inChild(tryEverything, { env: { PLPLOT_DRV_DIR: drivers } });
      for (const error of [found.png, found.svg, found.plSvg]) {
        assertMatch(error, /Error: .*PLplot has no drivers in .*PLPLOT_DRV_DIR/);
      }
      assertEquals(found.diagnosis.problems, [{
        problem: `PLplot has no drivers in ${drivers}.`,
        fix: "correct or unset PLPLOT_DRV_DIR",
      }]);
    }
  }));

Deno.test("with nowhere for a temporary file, the error says so and does not blame a driver", () =>
  inFolder(async (folder) => {
    const readOnly = await buildLibrary(join(folder, "lib.so"), "int mkstemp() { return -1; }");
    const { svg, diagnosis } = await inChild(tryEverything, { env: { LD_PRELOAD: readOnly } });
    assertMatch(svg, /^PlotError: PLplot cannot list its drivers.*temporary file.*TMPDIR/);
    assertMatch(diagnosis.problems[0].fix, /TMPDIR/);
  }));

Deno.test("cairo and pango are the ones that PLplot's driver uses, wherever they are", () =>
  inFolder(async (folder) => {
    // As with Nix: only the driver knows where they are.
    const names = ["libcairo.so.2", "libpango-1.0.so.0", "libpangocairo-1.0.so.0"];
    const store = copyFiles(LIBRARIES, join(folder, "store"), names);
    const drivers = copyDrivers(folder, "cairo", "svg");
    const needs = [...names.map((name) => join(store, name)), join(DRIVERS, "cairo.so")];
    await buildLibrary(join(drivers, "cairo.so"), "", `-Wl,-rpath,${store}`, ...needs);
    const draw = ({ window }: Api) => {
      const plot = window({ title: "Measured" });
      const pictures = [plot.toSVG(), plot.toPNG().toBase64()];
      const loaded = Deno.readTextFileSync("/proc/self/maps")
        .match(/\S+(?=\/lib(cairo|pango-1.0|pangocairo-1.0)\.so)/g);
      return { pictures, folders: [...new Set(loaded)] };
    };
    const { pictures, folders } = await inChild(draw, { env: { PLPLOT_DRV_DIR: drivers } });
    assertEquals(folders, [store]);
    assertEquals(pictures, (await inChild(draw)).pictures);
  }));

/** An environment with no cairo driver, in which one more library does not load. */
function without(folder: string, library: string): Record<string, string> {
  return {
    PLPLOT_DRV_DIR: copyDrivers(folder, "svg"),
    LD_LIBRARY_PATH: makeFolder(join(folder, "lib"), { [library]: "broken" }),
  };
}

Deno.test("without pango, each render says that widths are estimates", () =>
  inFolder(async (folder) => {
    const { svg, warnings, problems } = await inChild(({ diagnose, window }) => {
      const plot = window({ title: "Estimated" });
      return { svg: plot.toSVG(), warnings: plot.layout().warnings, problems: diagnose().problems };
    }, { env: without(folder, "libpangocairo-1.0.so.0") });
    assertMatch(svg, />Estimated</);
    assertMatch(warnings.join("\n"), /^pango cannot be loaded, so the widths.*$/);
    assert(problems.some(({ fix }) => fix.includes("libpangocairo")));
  }));

Deno.test("a missing libxcb is not blamed on the display", () =>
  inFolder(async (folder) => {
    const source = `import { XDisplay } from "${
      import.meta.resolve("../../devices/screen/x_display.ts")
    }";
      try { new XDisplay(); } catch (error) { console.log(String(error)); }`;
    const printed = await runIn(folder, source, { env: without(folder, "libxcb.so.1") });
    assertMatch(printed, /^PlotError: .*libxcb is not installed.*apt install libxcb1/);
  }));

Deno.test("built without Qhull, gridData is right and plgriddata refuses", () =>
  inFolder(async (folder) => {
    const source = `#include <plplot/plplot.h>
      void c_plgriddata(PLFLT_VECTOR x, PLFLT_VECTOR y, PLFLT_VECTOR z, PLINT n, PLFLT_VECTOR xg,
          PLINT nx, PLFLT_VECTOR yg, PLINT ny, PLFLT **zg, PLINT type, PLFLT data) {
        if (type == GRID_DTLI || type == GRID_NNI) type = GRID_NNAIDW;
        plfgriddata(x, y, z, n, xg, nx, yg, ny, plf2ops_c(), zg, type, data);
      }`;
    const env = { PLPLOT_LIBRARY: await buildLibrary(join(folder, "lib.so"), source, LIBRARY) };
    const { values, error } = await inChild(({ gridData }, { GRID_CSA, GRID_NNI, pl }) => {
      const x = [0, 1, 0, 1, 0.3];
      const y = [0, 0, 1, 1, 0.6];
      const values = (["dtli", "nni"] as const)
        .map((algorithm) => gridData([x, y, x], [0.7], [0.2], { algorithm })[0][0]);
      values.push(pl.plgriddata(x, y, x, [0.7], [0.2], GRID_CSA)[0][0]);
      try {
        pl.plgriddata(x, y, x, [0.7], [0.2], GRID_NNI, -1);
      } catch (error) {
        return { values, error: String(error) };
      }
      return { values, error: "none" };
    }, { env });
    assertEquals(values.map((value) => value.toFixed(12)), Array(3).fill("0.700000000000"));
    assertMatch(error, /^PlplotError: plgriddata: this PLplot was built without Qhull/);
  }));

Deno.test("the advice suits the system", () => {
  const advice = (os: string, release = "") => adviceFor(os, release, ["library", "cairo driver"]);
  const apt = "sudo apt install libplplot17 plplot-driver-cairo";
  assertEquals(advice("linux", 'NAME="Mint"\nID=linuxmint\nID_LIKE="ubuntu debian"'), apt);
  assertEquals(advice("linux", "ID=fedora"), "sudo dnf install plplot plplot-libs");
  assertMatch(advice("linux", 'ID="opensuse-tumbleweed"'), /^sudo zypper install/);
  assertEquals(advice("darwin"), "brew install plplot");
  assertEquals(advice("windows"), "vcpkg install plplot");
  assertEquals(advice("linux", "ID=nixos"), "your package manager (PLplot, PLplot's cairo driver)");
});
