import type { Session } from "../session.ts";
import { ms, printTable, times } from "../table.ts";
import { measureProcess, script } from "../timing.ts";

/** The longest line, and what a wrapped call adds to a direct one. */
export function scaling({ folder }: Session): void {
  const output = `${folder}/long.png`;
  const million = measureProcess(script("probes/long_line.ts", 1e6, output))!;
  const tenMillion = measureProcess(script("probes/long_line.ts", 1e7, output))!;
  const dataAlone = measureProcess(script("probes/long_line.ts", 1e7))!;
  const calls = measureProcess(script("probes/wrapped_call.ts"))!;
  const [wrapped, direct] = calls.stdout.split(/\s+/).map(Number);
  const longer = Number(tenMillion.stdout);
  const shorter = Number(million.stdout);
  printTable("Scaling and overhead", [
    ["Measure", "Result"],
    [
      "10,000,000 points against 1,000,000, with `copy: false`",
      `${ms(longer)} / ${ms(shorter)} = ${times(longer / shorter)}`,
    ],
    [
      "Its peak memory above the data",
      `${Math.round(tenMillion.megabytes - dataAlone.megabytes)} MB`,
    ],
    [
      "Wrapped `plline` against direct, 1,000 points",
      `${wrapped.toFixed(1)} µs / ${direct.toFixed(1)} µs = ${(wrapped / direct).toFixed(2)}×`,
    ],
  ]);
}
