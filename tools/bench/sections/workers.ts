import type { WorkerReport } from "../probes/workers.ts";
import type { Session } from "../session.ts";
import { ms, printTable, times } from "../table.ts";
import { measureProcess, script } from "../timing.ts";
import { WORKLOADS } from "../workloads.ts";

const CASES = [
  { name: "walks", format: "png" },
  { name: "isolines", format: "png" },
  { name: "surface", format: "png" },
  { name: "surface", format: "pdf" },
  { name: "errors", format: "pdf" },
  { name: "isolines", format: "svg" },
];

/** What a second Worker gains, and what a busy one costs a small plot in another thread. */
export function workers({ folder, names }: Session): void {
  const rows = CASES.filter(({ name }) => names.includes(name)).map(({ name, format }) => {
    const outcome = measureProcess(script("probes/workers.ts", name, format, folder))!;
    const report: WorkerReport = JSON.parse(outcome.stdout);
    return [
      WORKLOADS[name].title,
      format.toUpperCase(),
      ms(report.alone),
      times(2 * report.alone / report.together),
      ms(report.smallAlone),
      ms(report.smallAtWorst),
    ];
  });
  printTable("Workers", [
    ["Workload", "Format", "One figure", "Two against one", "A small plot", "Its worst beside one"],
    ...rows,
  ]);
}
