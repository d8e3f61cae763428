import type { Session } from "../session.ts";
import { kB, ms, printTable } from "../table.ts";
import { SIZE, WORKLOADS } from "../workloads.ts";

const LEAST_MARKS = 100_000;
const FORMATS = ["svg", "pdf", "eps"];

/** The size of each workload's vector files, with its data raised to 100,000 values if it has fewer. */
export function vector({ folder, names }: Session): void {
  const rows = names.filter((name) => !WORKLOADS[name].scale).map((name) => {
    const { count, data, figure } = WORKLOADS[name];
    const raised = Math.max(count, LEAST_MARKS);
    const drawable = figure(data(raised));
    const files = FORMATS.map((format) => {
      const path = `${folder}/${name}.${format}`;
      const start = performance.now();
      drawable.save(path, SIZE);
      return `${kB(Deno.statSync(path).size)} in ${ms(performance.now() - start)}`;
    });
    return [name, raised.toLocaleString("en-US"), ...files];
  });
  printTable("Vector files", [
    ["Workload", "Values", ...FORMATS.map((format) => format.toUpperCase())],
    ...rows,
  ]);
}
