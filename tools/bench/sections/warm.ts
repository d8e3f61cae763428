import { matplotlib, plplot } from "../contenders.ts";
import { prepareJob, runContender, type Session } from "../session.ts";
import { kB, ms, printTable, times } from "../table.ts";
import { geometricMean, median } from "../timing.ts";
import { WORKLOADS } from "../workloads.ts";

interface Comparison {
  title: string;
  ratio: number;
  row: string[];
}

function compare(session: Session, name: string): Comparison {
  const job = prepareJob(session, name);
  const twin = { ...job, output: job.output.replace(/\.png$/, "-matplotlib.png") };
  const ours: number[] = [];
  const theirs: number[] = [];
  const run = (command: string[]): number[] => {
    const result = runContender(session, command);
    if (!result) throw new Error(`${name} took more than a minute: give it less data.`);
    return result.milliseconds;
  };
  // The two take turns, so that a busy spell on the machine falls on both.
  for (let round = 0; round < session.rounds; round++) {
    ours.push(...run(plplot(job)));
    theirs.push(...run(matplotlib(twin)));
  }
  const { title } = WORKLOADS[name];
  const ratio = median(theirs) / median(ours);
  const sizes = [job, twin].map(({ output }) => kB(Deno.statSync(output).size));
  return {
    title,
    ratio,
    row: [title, ms(median(ours)), ms(median(theirs)), times(ratio), ...sizes],
  };
}

/** Every workload against matplotlib. */
export function warm(session: Session): void {
  const comparisons = session.names.map((name) => compare(session, name));
  printTable("Warm, from data in memory to a PNG file (medians)", [
    ["Workload", "plplot", "matplotlib", "Our speed", "Our PNG", "Its PNG"],
    ...comparisons.map(({ row }) => row),
  ]);
  const worstFirst = comparisons.toSorted((a, b) => a.ratio - b.ratio);
  const describe = ({ ratio, title }: Comparison): string => `${times(ratio)} (${title})`;
  console.log(`\nGeometric mean: ${times(geometricMean(comparisons.map(({ ratio }) => ratio)))}`);
  console.log(`Worst: ${describe(worstFirst[0])}`);
  console.log(`Best: ${describe(worstFirst.at(-1)!)}`);
}
