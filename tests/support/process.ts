/** Child processes, for whatever could end or hang the test run. */
import { assertEquals } from "@std/assert";

/** The URL of `./ffi`, for scripts that run elsewhere. */
export const MODULE = new URL("../../ffi/mod.ts", import.meta.url).href;

/** What a child process left behind. */
export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs a program with no input and a time limit. */
export async function run(program: string, options: Deno.CommandOptions): Promise<Outcome> {
  const signal = AbortSignal.timeout(120_000);
  const { code, stdout, stderr } = await new Deno.Command(program, {
    stdin: "null",
    signal,
    ...options,
  }).output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Gives `action` an empty folder, and removes it afterwards. */
export async function inFolder<Result>(
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await Deno.makeTempDir();
  try {
    return await action(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** How to run a script. */
export interface ScriptOptions {
  flags?: string[];
  env?: Record<string, string>;
  /** A command, with its arguments, that starts Deno. */
  launcher?: string[];
}

/**
 * Runs `source` in a Deno of its own and returns what it printed. PLplot's state belongs to the
 * process, which test files running in parallel share, and a failed guard ends the process.
 */
export async function runIn(
  folder: string,
  source: string,
  options: ScriptOptions = {},
): Promise<string> {
  const { flags = ["--allow-all"], env = {}, launcher = [] } = options;
  const script = `${folder}/script.ts`;
  await Deno.writeTextFile(script, source);
  const config = [
    "--config",
    Deno.env.get("PLPLOT_CONFIG") ?? `${import.meta.dirname}/../../deno.json`,
  ];
  const [program, ...args] = [
    ...launcher,
    Deno.execPath(),
    "run",
    "-q",
    ...config,
    ...flags,
    script,
  ];
  const { code, stdout, stderr } = await run(program, { args, env, cwd: folder });
  assertEquals(code, 0, `${stdout}${stderr}`);
  return stdout;
}

/** The exports of `./ffi`. */
export type Ffi = typeof import("../../ffi/mod.ts");

/** The exports of the package. */
export type Api = typeof import("../../mod.ts");

export const API = new URL("../../mod.ts", import.meta.url).href;

function callInChild(modules: string[], body: unknown, options?: ScriptOptions) {
  const source = `${modules.map((url, i) => `import * as module${i} from "${url}";`).join("")}
    console.log(JSON.stringify([await (${body})(${modules.map((_, i) => `module${i}`)})]));`;
  return inFolder(async (folder) => JSON.parse(await runIn(folder, source, options))[0]);
}

/** Runs `body` in a child process and returns its result. It may use no variable from outside. */
export function isolated<Result>(
  body: (ffi: Ffi) => Result,
  options?: ScriptOptions,
): Promise<Awaited<Result>> {
  return callInChild([MODULE], body, options);
}

/** Like `isolated`, for the builders. The child starts in an empty folder. */
export function inChild<Result>(
  body: (api: Api, ffi: Ffi) => Result,
  options?: ScriptOptions,
): Promise<Awaited<Result>> {
  return callInChild([API, MODULE], body, options);
}

/** Compiles C against PLplot in `folder` and returns the path of what it built. */
export async function compile(folder: string, source: string, ...flags: string[]): Promise<string> {
  await Deno.writeTextFile(`${folder}/program.c`, source);
  const args = ["program.c", "-o", "program", "-ffp-contract=off", ...flags];
  const { code, stderr } = await run("gcc", { args, cwd: folder });
  assertEquals(code, 0, stderr);
  return `${folder}/program`;
}
