import { assertEquals, assertStringIncludes } from "@std/assert";
import { basename, join } from "@std/path";
import { CONFIG, DENO, execute, inFolder, makeFolder, ROOT } from "../support/process.ts";
import { assertBars, assertSquares, BARS, SQUARES } from "./pictures.ts";
import { copyProject } from "./support.ts";

/** A checkout whose set-up is already done, so that its launcher installs nothing. */
async function readyCheckout(folder: string): Promise<string> {
  await copyProject(folder);
  Deno.copyFileSync(join(ROOT, "deno.json"), join(folder, "deno.json"));
  Deno.symlinkSync(DENO, join(makeFolder(join(folder, ".cache", "bin")), "deno"));
  makeFolder(join(folder, ".cache"), { "ready-base": "" });
  Deno.utimeSync(join(folder, "tools", "setup.sh"), 0, 0);
  return folder;
}

const FILES = {
  "echo.ts": `console.log(JSON.stringify([Deno.cwd(), ...Deno.args])); Deno.exit(7);`,
  "save.ts": `${SQUARES} plot.save("squares.png");`,
  "bars.csv": BARS,
};

Deno.test("the launcher", (t) =>
  inFolder(async (folder) => {
    const launcher = join(await readyCheckout(join(folder, "a checkout")), "run");
    const cwd = Deno.realPathSync(makeFolder(join(folder, "elsewhere"), FILES));
    const std = basename(CONFIG) === "deno.json" ? "jsr" : "offline";
    const run = (command: string[], PLPLOT_STD = std, input?: string) =>
      execute(command, { cwd, input, env: { PLPLOT_STD, PLPLOT_CONFIG: "" } });

    await t.step("keeps the folder, the arguments and the status, and adds no output", async () => {
      const args = ["two words", "", "--help", "*"];
      const { code, stdout, stderr } = await run([launcher, "echo.ts", ...args]);
      assertEquals([code, stdout, stderr], [7, `${JSON.stringify([cwd, ...args])}\n`, ""]);
    });

    await t.step(
      "gives a script outside the checkout the package, through a link too",
      async () => {
        Deno.symlinkSync(launcher, join(cwd, "link"));
        const { code, stdout, stderr } = await run([join(cwd, "link"), "save.ts"]);
        assertEquals([code, stdout, stderr], [0, "", ""]);
        assertSquares(Deno.readFileSync(join(cwd, "squares.png")));
      },
    );

    await t.step("passes the command its standard input", async () => {
      assertBars((await run([launcher, "plot", "bar", "-o", "-"], std, BARS)).bytes);
    });

    await t.step("refuses an unknown task and an unknown PLPLOT_STD", async () => {
      const [task, choice] = [
        await run([launcher, "exmaple"]),
        await run([launcher, "echo.ts"], "npm"),
      ];
      assertEquals([task.code, choice.code], [2, 2]);
      assertStringIncludes(task.stderr, "no task or file named exmaple");
      assertStringIncludes(choice.stderr, "must be jsr or offline");
    });
  }));
