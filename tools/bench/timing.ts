export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Untimed runs before the timed ones, the same for every contender. */
export const WARM_UP = 3;

/** The milliseconds that each of `runs` calls takes, once warm. */
export function timeRuns(runs: number, action: () => void): number[] {
  return Array.from({ length: WARM_UP + runs }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  }).slice(WARM_UP);
}

/** A finished child process. */
export interface Outcome {
  stdout: string;
  milliseconds: number;
  /** Its peak resident memory, in megabytes. */
  megabytes: number;
}

/** Runs a command under GNU time. Returns undefined if it takes longer than `seconds`. */
export function measureProcess(command: readonly string[], seconds = 300): Outcome | undefined {
  const args = [String(seconds), "/usr/bin/time", "--format", "\n%M", ...command];
  const start = performance.now();
  const { code, stdout, stderr } = new Deno.Command("timeout", { args }).outputSync();
  const milliseconds = performance.now() - start;
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes).trim());
  if (code === 124) return undefined;
  if (code !== 0) throw new Error(`${command.join(" ")} failed:\n${errors}`);
  return { stdout: output, milliseconds, megabytes: Number(errors.split("\n").at(-1)) / 1024 };
}

/** The median wall time of each command, run in turn so that all meet the same noise. */
export function timeProcesses(commands: readonly (readonly string[])[], runs: number): number[] {
  const rounds = Array.from({ length: 1 + runs }, () =>
    commands.map(([program, ...args]) => {
      const start = performance.now();
      if (!new Deno.Command(program, { args }).outputSync().success) {
        throw new Error(`${program} failed`);
      }
      return performance.now() - start;
    })).slice(1);
  return commands.map((_, i) => median(rounds.map((round) => round[i])));
}

/** The command that runs a script of this folder. */
export function script(path: string, ...args: (string | number)[]): string[] {
  const config = Deno.env.get("PLPLOT_CONFIG")!;
  const file = new URL(path, import.meta.url).href;
  return [
    Deno.execPath(),
    "run",
    "--quiet",
    "--allow-all",
    "--config",
    config,
    file,
    ...args.map(String),
  ];
}

export function printTable(heading: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const [head, ...body] = rows.map(line);
  console.log(
    [`\n${heading}\n`, head, line(widths.map((width) => "-".repeat(width))), ...body].join("\n"),
  );
}
