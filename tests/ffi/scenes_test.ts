import { assert, assertEquals } from "@std/assert";
import * as evaluated from "../../ffi/wrapped/evaluated.ts";
import { pl } from "../../ffi/mod.ts";
import { C_PRELUDE, SCENES } from "./scenes.ts";
import { step } from "./steps.ts";
import { compile, inFolder, run, runIn } from "../support/process.ts";

const DEVICES = ["svg", "pngcairo"];

/** Each scene on each device, as a family of files so that every page is kept. */
const runs = Object.keys(SCENES).flatMap((scene) =>
  DEVICES.map((device) => ({
    scene,
    opening: [
      step("plsdev", [device]),
      step("plsfnam", [`${scene}-%n.${device}`]),
      step("plsfam", [true, 1, 1e8]),
      step("plspage", [90, 90, 480, 360, 0, 0]),
      step("plsori", [device === "svg" ? 0 : 2]),
      step("plinit", []),
    ],
  }))
);

function drawFromC(folder: string): Promise<unknown> {
  const statements = runs.flatMap(({ scene, opening }) =>
    [...opening, ...SCENES[scene], step("plend1", [])].map(({ c }) => c)
  );
  const source = `${C_PRELUDE}int main(void) {\n${statements.join("\n")}\n}\n`;
  return compile(folder, source, "-Werror", "-lplplot").then(async (program) => {
    assertEquals(await run(program, { cwd: folder }), { code: 0, stdout: "", stderr: "" });
  });
}

function drawFromDeno(folder: string): Promise<unknown> {
  return runIn(
    folder,
    `import { SCENES } from "${import.meta.resolve("./scenes.ts")}";
    import { perform, step } from "${import.meta.resolve("./steps.ts")}";
    for (const { scene, opening } of ${JSON.stringify(runs)}) {
      perform([...opening, ...SCENES[scene], step("plend1", [])]);
    }`,
  );
}

function pictures(draw: (folder: string) => Promise<unknown>): Promise<Map<string, Uint8Array>> {
  return inFolder(async (folder) => {
    await draw(folder);
    const names = Array.from(Deno.readDirSync(folder), ({ name }) => name).filter((name) =>
      name.includes("-")
    );
    return new Map(names.sort().map((name) => [name, Deno.readFileSync(`${folder}/${name}`)]));
  });
}

Deno.test("the wrapped layer draws the same bytes as C", async (test) => {
  const [expected, actual] = await Promise.all([pictures(drawFromC), pictures(drawFromDeno)]);
  assertEquals([...actual.keys()], [...expected.keys()]);
  for (const scene in SCENES) {
    await test.step(scene, () => {
      const names = [...expected.keys()].filter((name) => name.startsWith(`${scene}-`));
      assert(names.some((name) => name.endsWith("svg") && expected.get(name)!.length > 2000));
      for (const name of names) {
        const [ours, theirs] = [actual.get(name)!, expected.get(name)!];
        assert(ours.length === theirs.length && ours.every((byte, i) => byte === theirs[i]), name);
      }
    });
  }
});

Deno.test("the scenes leave out only functions that draw nothing on a file", () => {
  const steps = [...Object.values(SCENES).flat(), ...runs[0].opening];
  const used = new Set<string>(steps.map(({ name }) => name));
  const isQuery = (name: string) => /^pl(g(?!radient)|tr\d|[A-Z])/.test(name);
  // evaluated_test.ts compares those that take a function with those that take a matrix.
  const missing = Object.keys(pl)
    .filter((name) => !used.has(name) && !isQuery(name) && !(name in evaluated));
  // wrapped_test.ts covers these.
  assertEquals(
    missing.join(" "),
    "plarrows plbtime plcalc_world plcpstrm plctime plend plend1 plhlsrgb plmkstrm plparseopts " +
      "plrandd plreplot plrgbhls plscolor plscompression plsdrawmode plseed plsetopt plsfile plsmem " +
      "plsmema plspause plsstrm plstar plstart pltext plxormod",
  );
});
