/** Running awkward input in a child process, which must survive it. */
import { assertEquals } from "@std/assert";
import { API, type Api, type Ffi, inFolder, MODULE, runIn } from "./process.ts";

/** It may use nothing from outside but its arguments: the builders with the tests' helpers, and `./ffi`. */
export type Attempt = (
  api: Api & typeof import("./pictures.ts") & typeof import("./data.ts"),
  ffi: Ffi,
) => unknown;

/**
 * Runs each attempt in one child, with a time limit and no stdin, and gives its result or its
 * `PlotError` as "PlotError: …". After each, a plain render must give the same bytes as before.
 */
async function attempt(attempts: readonly Attempt[]): Promise<unknown[]> {
  const source = `import * as api from "${API}";
    import * as ffi from "${MODULE}";
    import * as pictures from "${import.meta.resolve("./pictures.ts")}";
    import * as data from "${import.meta.resolve("./data.ts")}";
    const plain = () => api.window({ title: "next" }).add(api.line([0, 1], [0, 1])).toPNG().toBase64();
    const before = plain();
    const outcomes = [];
    for (const attempt of [${attempts.join(",\n")}]) {
      let result;
      try {
        result = await attempt({ ...api, ...pictures, ...data }, ffi);
      } catch (error) {
        if (!(error instanceof api.PlotError)) throw error;
        result = String(error);
      }
      outcomes.push([result, plain() === before]);
    }
    console.log(JSON.stringify(outcomes));`;
  const outcomes: [unknown, boolean][] = JSON.parse(
    await inFolder((folder) => runIn(folder, source)),
  );
  assertEquals(outcomes.map(([, isUnaffected]) => isUnaffected), attempts.map(() => true));
  return outcomes.map(([result]) => result);
}

/** Defines a test: each attempt gives the value beside it, or text that matches it. */
export function testAttempts(name: string, cases: readonly [Attempt, unknown][]) {
  Deno.test(name, async () => {
    const results = await attempt(cases.map(([one]) => one));
    cases.forEach(([one, expected], i) => {
      const matches = expected instanceof RegExp && expected.test(String(results[i]));
      assertEquals(results[i], matches ? results[i] : expected, String(one));
    });
  });
}
