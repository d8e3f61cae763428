import type { Session } from "../session.ts";
import { printTable } from "../table.ts";
import { measureProcess, script } from "../timing.ts";

export function soak({ folder }: Session): void {
  const program = script("probes/soak.ts", folder).toSpliced(2, 0, "--v8-flags=--expose-gc");
  const lines = measureProcess(program, 900)!.stdout.split("\n");
  printTable("Mixed renders in one process", [
    ["Renders", "Process memory (MB)", "JavaScript heap (MB)", "Open files"],
    ...lines.map((line) => line.split(" ")),
  ]);
}
