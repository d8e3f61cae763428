/** Asking numpy, scipy and matplotlib for the right answer. */
import { assertEquals } from "@std/assert";
import { run, withFiles } from "./process.ts";

const PREAMBLE = `
import json
import numpy as np
with open("given.json") as file:
    for name, value in json.load(file).items():
        globals()[name] = np.array(value, dtype=float)
`;

/**
 * Runs statements in Debian's own Python, and returns what they leave in `result`. They find numpy
 * as `np`, and each of `given` as an array of that name. NaN stays NaN on the way there.
 */
export function python(statements: string, given: Record<string, unknown> = {}) {
  const files = {
    "given.json": JSON.stringify(
      given,
      (_, value) => ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
    ),
    "program.py": `${PREAMBLE}\n${statements}\n` +
      "print(json.dumps(result, default=lambda array: array.tolist()))\n",
  };
  return withFiles(files, async (cwd) => {
    const { code, stdout, stderr } = await run("/usr/bin/python3", { args: ["program.py"], cwd });
    assertEquals(code, 0, stderr);
    return JSON.parse(stdout);
  });
}
