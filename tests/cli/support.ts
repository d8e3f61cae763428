// Running the command on data given in a test.

import { assertEquals } from "@std/assert";
import { DENO_RUN, execute, MAIN, type Outcome, type Setting } from "../support/process.ts";

export { lines } from "../tables/support.ts";

/** The command line that starts the command. */
export const PLPLOT = [...DENO_RUN, "--allow-all", MAIN];

/** Runs the command. Arguments given as one string are split at its spaces. */
export function plplot(
  args: string | readonly string[],
  setting?: Setting,
): ReturnType<typeof execute> {
  return execute([...PLPLOT, ...typeof args === "string" ? args.split(" ") : args], setting);
}

/** Asserts that the command failed with this status, and printed this one line and nothing else. */
export function assertRefused(outcome: Outcome, status: number, message: string): void {
  assertEquals([outcome.code, outcome.stderr, outcome.stdout], [
    status,
    `plplot: ${message}\n`,
    "",
  ]);
}
