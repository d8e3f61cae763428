import { gnuplotSetup } from "../contenders.ts";
import { wave } from "../data.ts";
import type { Session } from "../session.ts";
import { ms, printTable } from "../table.ts";
import { measureProcess, script, timeProcesses } from "../timing.ts";
import { SIZE } from "../workloads.ts";

function writeCsv(path: string, rows: number): void {
  // Noise would take gnuplot's cairo terminal minutes, so this is a smooth curve.
  const { x, y } = wave(rows, 0);
  Deno.writeTextFileSync(path, "x,y\n");
  for (let from = 0; from < rows; from += 1e5) {
    const lines = Array.from(
      x.subarray(from, from + 1e5),
      (at, i) => `${at.toFixed(7)},${y[from + i].toFixed(6)}\n`,
    );
    Deno.writeTextFileSync(path, lines.join(""), { append: true });
  }
}

export function command({ folder }: Session): void {
  const input = `${folder}/table.csv`;
  const output = `${folder}/table.png`;
  const ours = script(
    "../../cli/main.ts",
    "line",
    input,
    "-o",
    output,
    "--size",
    `${SIZE.width}x${SIZE.height}`,
  );
  const gnuplot = [
    "gnuplot",
    "-e",
    `${gnuplotSetup(output)} set datafile separator ","; plot "${input}" skip 1 with lines`,
  ];
  const rows = [[1e6, 9], [1e7, 1]].map(([count, runs]) => {
    writeCsv(input, count);
    const times = timeProcesses([ours, gnuplot], runs);
    const memory = [ours, gnuplot].map((program) =>
      `${Math.round(measureProcess(program)!.megabytes)} MB`
    );
    return [count.toLocaleString("en-US"), ...times.map(ms), ...memory];
  });
  printTable("The command: a two-column CSV to a PNG, whole process", [
    ["Rows", "plplot", "gnuplot", "plplot's memory", "gnuplot's memory"],
    ...rows,
  ]);
}
