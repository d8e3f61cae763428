/** Shell commands with a terminal for their input and output. */
import { assert } from "@std/assert";
import { spawn } from "./process.ts";

export interface TerminalOptions {
  cwd: string;
  env?: Record<string, string>;
  /** Called with all that has been shown, each time it grows. `hangUp` ends the command. */
  watch?(shown: string, hangUp: () => void): void;
}

const ENDING = /<ended with (\d+)>/;

/** The words as one shell command. */
export function shellWords(words: readonly string[]): string {
  return words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(" ");
}

/** Runs the command, and returns what it showed and, unless it was hung up on, its status. */
export async function onTerminal(
  command: string,
  { cwd, env, watch }: TerminalOptions,
): Promise<{ code?: number; shown: string }> {
  // `script` stops copying soon after its shell ends, so the shell stays until all has arrived.
  // Its input stays open too, since `script` would type the end of it at a moment of its own.
  const typed = `${command}; printf '<ended with %d>' $?; read -r line`;
  await using child = spawn("script", {
    args: ["-qfc", typed, "/dev/null"],
    cwd,
    env: { SHELL: "/bin/sh", ...env },
    stdin: "piped",
    stderr: "inherit",
  });
  const keyboard = child.stdin.getWriter();
  let [shown, isHungUp] = ["", false];
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    if (isHungUp || ENDING.test(shown)) continue;
    shown += text;
    watch?.(shown, () => isHungUp = true);
    if (isHungUp) child.kill("SIGKILL");
    else if (ENDING.test(shown)) await keyboard.write(new TextEncoder().encode("\n"));
  }
  await Promise.all([child.status, keyboard.close()]);
  if (isHungUp) return { shown };
  const ending = ENDING.exec(shown);
  assert(ending, `${command} never ended:\n${shown}`);
  return { code: Number(ending[1]), shown: shown.slice(0, ending.index) };
}
