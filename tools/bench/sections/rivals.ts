import { gnuplot, matplotlib, observablePlot, plplot } from "../contenders.ts";
import { prepareJob, type Result, runContender, type Session } from "../session.ts";
import { ms, printTable } from "../table.ts";
import { median } from "../timing.ts";
import { WORKLOADS } from "../workloads.ts";

const CONTENDERS = { plplot, matplotlib, gnuplot, "Observable Plot": observablePlot };
/** The workloads that gnuplot and Observable Plot have been taught. */
const COMMON = ["small", "line", "scatter", "heatmap", "contour", "surface"];

/** The time and memory of four programs. */
export function rivals(session: Session): void {
  const head = ["Workload", ...Object.keys(CONTENDERS)];
  const timeRows = [head];
  const memoryRows = [head];
  for (const name of COMMON.filter((name) => session.names.includes(name))) {
    const job = prepareJob(session, name);
    const results = Object.values(CONTENDERS).map((contender) => {
      const command = contender(job);
      return command ? runContender(session, command) ?? "timed out" : "cannot";
    });
    const rowOf = (show: (result: Result) => string): string[] => [
      WORKLOADS[name].title,
      ...results.map((result) => typeof result === "string" ? result : show(result)),
    ];
    timeRows.push(rowOf(({ milliseconds }) => ms(median(milliseconds))));
    memoryRows.push(rowOf(({ megabytes }) => `${Math.round(megabytes)} MB`));
  }
  printTable("Four programs, warm (medians)", timeRows);
  printTable("Peak memory of those processes", memoryRows);
}
