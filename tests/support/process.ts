/** Child processes, for whatever could end or hang the test run, and the folders they run in. */
import { assertEquals } from "@std/assert";
import { fromFileUrl, join, resolve } from "@std/path";

export const ROOT = resolve(fromFileUrl(new URL("../..", import.meta.url)));
/** The configuration of this test run. */
export const CONFIG = resolve(ROOT, Deno.env.get("PLPLOT_CONFIG") ?? "deno.json");
export const DENO = Deno.execPath();
/** The start of a command line that runs a script with that configuration and no permissions. */
export const DENO_RUN = [DENO, "run", "--quiet", "--config", CONFIG];

/** The URL of `./ffi`, for scripts that run elsewhere. */
export const MODULE = new URL("../../ffi/mod.ts", import.meta.url).href;
/** The path of the command's script. */
export const MAIN = join(ROOT, "cli", "main.ts");

/** No window and no terminal that shows pictures, whatever the tests are run from. */
const PLAIN_DESKTOP = {
  DISPLAY: "",
  WAYLAND_DISPLAY: "",
  BROWSER: "",
  TERM: "xterm",
  TERM_PROGRAM: "",
  LC_TERMINAL: "",
  KITTY_WINDOW_ID: "",
  TMUX: "",
  NO_COLOR: "1",
};

export type Content = string | Uint8Array;

export function toBytes(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** What a child process left behind. */
export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Starts a program on a plain desktop, and ends it if it hangs. */
export function spawn(program: string, options: Deno.CommandOptions): Deno.ChildProcess {
  return new Deno.Command(program, {
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    signal: AbortSignal.timeout(120_000),
    ...options,
    env: { ...PLAIN_DESKTOP, ...options.env },
  }).spawn();
}

export interface Setting extends Deno.CommandOptions {
  /** Standard input. A stream may be endless. */
  input?: Content | ReadableStream<Uint8Array>;
}

/** Runs a command line to its end. `bytes` is its standard output before decoding. */
export async function execute(
  [program, ...args]: readonly string[],
  { input, ...options }: Setting = {},
): Promise<Outcome & { bytes: Uint8Array }> {
  const child = spawn(program, { args, stdin: input === undefined ? "null" : "piped", ...options });
  const [{ code, stdout, stderr }] = await Promise.all([
    child.output(),
    input !== undefined && feed(child, input),
  ]);
  const decoder = new TextDecoder();
  return { code, bytes: stdout, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

async function feed(child: Deno.ChildProcess, input: NonNullable<Setting["input"]>): Promise<void> {
  const stream = input instanceof ReadableStream ? input : ReadableStream.from([toBytes(input)]);
  try {
    await stream.pipeTo(child.stdin);
  } catch (error) {
    // A command that refuses its input stops reading it.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

/** Like `execute`, for a program that prints only text. */
export async function run(program: string, options: Deno.CommandOptions): Promise<Outcome> {
  const { code, stdout, stderr } = await execute([program], options);
  return { code, stdout, stderr };
}

/** Runs a command line that must succeed. */
export async function succeed(command: readonly string[], setting?: Setting): Promise<Outcome> {
  const outcome = await execute(command, setting);
  assertEquals(outcome.code, 0, `${command.join(" ")}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
}

/** Makes a folder that holds the files, and returns it. */
export function makeFolder(folder: string, files: Record<string, Content> = {}): string {
  Deno.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    Deno.writeFileSync(join(folder, name), toBytes(content));
  }
  return folder;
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

/** Like `inFolder`, with these files in the folder. */
export function withFiles<Result>(
  files: Record<string, Content>,
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  return inFolder((folder) => action(makeFolder(folder, files)));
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
  const command = [...launcher, ...DENO_RUN, ...flags, script];
  return (await succeed(command, { env, cwd: folder })).stdout;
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
  const command = ["gcc", "program.c", "-o", "program", "-ffp-contract=off", ...flags];
  await succeed(command, { cwd: folder });
  return `${folder}/program`;
}
