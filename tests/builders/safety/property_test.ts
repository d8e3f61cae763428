import { assert, assertEquals } from "@std/assert";
import { CONFIG, run } from "../../support/process.ts";

const RUNS_PER_SEED = 250;
const seeds = Math.ceil(Number(Deno.env.get("PLPLOT_FUZZ_RUNS") ?? 500) / RUNS_PER_SEED);

for (let seed = 1; seed <= seeds; seed++) {
  Deno.test(`random figures are drawn or refused, and the process lives (seed ${seed})`, async () => {
    const script = import.meta.resolve("./check_properties.ts");
    const args = [
      "run",
      "-qA",
      "--config",
      CONFIG,
      script,
      `${seed}`,
      `${RUNS_PER_SEED}`,
    ];
    const { code, stdout, stderr } = await run(Deno.execPath(), { args });
    assertEquals([code, stderr], [0, ""]);
    const { drawn, refused } = JSON.parse(stdout);
    assert(drawn > 2 * refused, stdout);
  });
}
