// The table of least permissions in docs/installation.md. Deno prompts only on a terminal, so
// everything here runs on one.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { DENO_RUN, execute, MAIN, withFiles } from "../support/process.ts";
import { onTerminal, shellWords } from "../support/terminal.ts";
import { assertBars, assertSquares, BARS, SQUARES } from "./pictures.ts";

const PROMPT = /Deno requests (\w+) access/;

/** Runs `deno run` with the rest of a shell command, until it ends or asks for a permission. */
async function untilPrompt(rest: string, cwd: string): Promise<{ asked?: string; seen: string }> {
  const command = `unset DENO_NO_PROMPT; ${shellWords(DENO_RUN)} ${rest}`;
  const { code, shown } = await onTerminal(command, {
    cwd,
    watch: (shown, hangUp) => PROMPT.test(shown) && hangUp(),
  });
  const asked = PROMPT.exec(shown)?.[1];
  assert(asked || code === 0, shown);
  return { asked, seen: shown };
}

/** Asserts that the command succeeds without a prompt, and returns what it printed. */
async function unprompted(rest: string, cwd: string): Promise<string> {
  const { asked, seen } = await untilPrompt(rest, cwd);
  assertEquals(asked, undefined, seen);
  return seen;
}

const FILES = {
  "build.ts": `${SQUARES} console.log(plot.options.title);`,
  "memory.ts": `${SQUARES}
    const pdf = new TextDecoder().decode(plot.toPDF().subarray(0, 5));
    console.error(pdf, plot.toSVG().includes("Squares"), plot.toPixels().width, plot.layout().x.max);
    await new Blob([plot.toPNG().slice()]).stream().pipeTo(Deno.stdout.writable);`,
  "save.ts": `${SQUARES} plot.save("out.png");`,
  "bars.csv": BARS,
};

function test(name: string, body: (cwd: string, output: () => Uint8Array) => Promise<void>): void {
  Deno.test(
    name,
    () => withFiles(FILES, (cwd) => body(cwd, () => Deno.readFileSync(join(cwd, "out.png")))),
  );
}

test("importing the package and building a window need no permission", async (cwd) => {
  Deno.writeTextFileSync(
    join(cwd, "all.ts"),
    ["@deno-plplot/plplot/ffi", "@deno-plplot/plplot/cli", "./build.ts"]
      .map((module) => `import "${module}";`).join("\n"),
  );
  assertEquals((await unprompted("all.ts", cwd)).trim(), "Squares");
});

test("output to memory needs --allow-ffi alone", async (cwd, output) => {
  assertEquals((await untilPrompt("memory.ts", cwd)).asked, "ffi");
  assertStringIncludes(await unprompted("--allow-ffi memory.ts >out.png", cwd), "%PDF- true 600 2");
  assertSquares(output());
});

test("saving needs --allow-write too, for that file alone if need be", async (cwd, output) => {
  assertEquals((await untilPrompt("--allow-ffi save.ts", cwd)).asked, "write");
  for (const flag of ["--allow-write", "--allow-write=out.png"]) {
    await unprompted(`--allow-ffi ${flag} save.ts`, cwd);
    assertSquares(output());
    Deno.removeSync(join(cwd, "out.png"));
  }
});

test("without a terminal, a missing permission is named", async (cwd) => {
  for (
    const [given, missing] of [["--allow-write", "--allow-ffi"], ["--allow-ffi", "--allow-write"]]
  ) {
    const { code, stderr } = await execute([...DENO_RUN, given, "save.ts"], { cwd });
    assertEquals(code, 1);
    assertStringIncludes(stderr, missing);
  }
});

test("the command needs --allow-ffi alone in a pipeline", async (cwd) => {
  const command = [...DENO_RUN, "--allow-ffi", MAIN, "bar", "-o", "-"];
  assertBars((await execute(command, { cwd, input: BARS })).bytes);
});

test("the command needs --allow-read alone to describe a file", async (cwd) => {
  const seen = await unprompted(`--allow-read=bars.csv '${MAIN}' describe bars.csv`, cwd);
  assertStringIncludes(seen, "2 rows");
});

test("the command needs to read and write to go from file to file", async (cwd, output) => {
  const flags = "--allow-ffi --allow-read=. --allow-write=.";
  await unprompted(`${flags} '${MAIN}' bar bars.csv -o out.png`, cwd);
  assertBars(output());
});

test("the command needs --allow-env too to choose where a plot goes", async (cwd) => {
  const rest = `--allow-ffi --allow-read=. --allow-write=. '${MAIN}' bar bars.csv`;
  assertEquals((await untilPrompt(rest, cwd)).asked, "env");
  await unprompted(`--allow-env ${rest}`, cwd);
  assertBars(Deno.readFileSync(join(cwd, "bars.png")));
});
