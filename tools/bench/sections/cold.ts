import { gnuplotPicture, matplotlib } from "../contenders.ts";
import { prepareJob, type Session } from "../session.ts";
import { ms, printTable, times } from "../table.ts";
import { RUNS, script, timeProcesses } from "../timing.ts";

/** Start-up. */
export function cold(session: Session): void {
  const job = prepareJob(session, "small");
  const commands = {
    "gnuplot": ["gnuplot", "-e", gnuplotPicture(job)],
    "plplot": script("probes/first_plot.ts", job.output),
    "PLplot alone, through `direct`": script("probes/first_plot_direct.ts", job.output),
    "matplotlib": matplotlib(job, { ...RUNS, warmUp: 0, timed: 1 }),
  };
  const medians = timeProcesses(Object.values(commands), 21);
  printTable("A whole process that draws one small plot", [
    ["Program", "Time", "Against gnuplot"],
    ...Object.keys(commands).map((
      name,
      i,
    ) => [name, ms(medians[i]), times(medians[i] / medians[0])]),
  ]);
}
