import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { candidates } from "../../ffi/library.ts";
import { compile, type Ffi, inFolder, isolated } from "../support/process.ts";

function loadOrFail({ libraryPath, PlplotError }: Ffi): string {
  try {
    return libraryPath();
  } catch (error) {
    return error instanceof PlplotError ? error.message : `unexpected ${error}`;
  }
}

Deno.test("importing loads no library, and the first call does", async () => {
  const loaded = await isolated(({ pl }) => {
    const isMapped = () => Deno.readTextFileSync("/proc/self/maps").includes("libplplot");
    return [isMapped(), pl.plgver(), isMapped()];
  });
  assertEquals(loaded, [false, "5.15.0", true]);
});

Deno.test("--allow-ffi alone draws into memory", async () => {
  const centre = await isolated(({ pl }) => {
    const pixels = new Uint8Array(9 * 9 * 4);
    pl.plsmema(9, 9, pixels);
    pl.plstart("memcairo", 1, 1);
    pl.pladv(0);
    pl.plvpor(0, 1, 0, 1);
    pl.plwind(0, 1, 0, 1);
    pl.plscol0(1, 10, 20, 30);
    pl.plcol0(1);
    pl.plfill([0, 1, 1, 0], [0, 0, 1, 1]);
    pl.plend();
    return [...pixels.subarray(160, 164)];
  }, { flags: ["--allow-ffi"] });
  assertEquals(centre, [10, 20, 30, 255]);
});

Deno.test("a missing permission names the flag", async () => {
  assertStringIncludes(await isolated(loadOrFail, { flags: [] }), "--allow-ffi");
});

Deno.test("PLPLOT_LIBRARY is used with --allow-ffi alone, unless the environment is denied", async () => {
  const usual = await isolated(loadOrFail);
  const env = { PLPLOT_LIBRARY: Deno.realPathSync(usual) };
  assertEquals(await isolated(loadOrFail, { env, flags: ["--allow-ffi"] }), env.PLPLOT_LIBRARY);
  assertEquals(await isolated(loadOrFail, { env, flags: ["--allow-ffi", "--deny-env"] }), usual);
});

Deno.test("a failed load says what was tried and how to install", async () => {
  const message = await isolated(loadOrFail, { env: { PLPLOT_LIBRARY: "/missing/libplplot.so" } });
  assertMatch(message, /PLPLOT_LIBRARY.*apt install.*Tried: \/missing\/libplplot.so$/);
});

Deno.test("both of the library's names are tried on each system, absolute paths first", () => {
  const linux = candidates("linux", "aarch64");
  assertEquals(linux[0], "/usr/lib/aarch64-linux-gnu/libplplot.so.17");
  assert(linux.indexOf("libplplot.so.17") > linux.indexOf("/usr/local/lib/libplplotd.so"));
  assert(candidates("darwin", "aarch64").includes("/opt/homebrew/lib/libplplot.dylib"));
  assert(candidates("darwin", "x86_64").includes("/opt/local/lib/libplplotd.dylib"));
  assert(candidates("windows", "x86_64").includes("plplot.dll"));
});

/** Gives `action` a library that exports only the loader's probe, with outputs of `type`. */
function withProbeOnly(type: string, action: (env: Record<string, string>) => Promise<void>) {
  const source = `void c_plgdiplt(${type} *a, ${type} *b, ${type} *c, ${type} *d) {
    *a = *b = *c = *d = 0;
  }`;
  return inFolder(async (folder) => {
    await action({ PLPLOT_LIBRARY: await compile(folder, source, "-shared", "-fPIC") });
  });
}

Deno.test("a single-precision library is refused", () =>
  withProbeOnly("float", async (env) => {
    assertStringIncludes(await isolated(loadOrFail, { env }), "single-precision");
  }));

Deno.test("a function the library lacks fails only when it is called", () =>
  withProbeOnly("double", async (env) => {
    const outcome = await isolated(({ direct }) => {
      const missing = direct.c_plflush;
      const cell = new Float64Array([7]);
      direct.c_plgdiplt(cell, cell, cell, cell);
      try {
        missing();
      } catch (error) {
        return `${cell[0]} ${error}`;
      }
    }, { env });
    assertMatch(outcome!, /^0 PlplotError: .* has no function c_plflush/);
  }));
