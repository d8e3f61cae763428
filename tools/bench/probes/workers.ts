// Arguments: a workload, a format and an output folder. Prints a report as JSON.
import { median } from "../timing.ts";
import { SIZE, WORKLOADS } from "../workloads.ts";
import type { Order } from "./worker.ts";

/** All in milliseconds. */
export interface WorkerReport {
  /** For one figure in one Worker, and for one in each of two at once. */
  alone: number;
  together: number;
  /** The median small plot with no Worker busy, and the slowest while one is. */
  smallAlone: number;
  smallAtWorst: number;
}

/** A turn is long enough that V8's compiler threads, which also want a core, count for little. */
const TURN_MS = 1500;
const WARM_UP_FIGURES = 6;
const ROUNDS = 5;

const [name, format, folder] = Deno.args;
const workers = [0, 1].map(() =>
  new Worker(import.meta.resolve("./worker.ts"), { type: "module" })
);

/** Has the first `count` Workers each draw the figures, and returns the time for each figure. */
async function timeWorkers(count: number, figures: number): Promise<number> {
  const start = performance.now();
  await Promise.all(
    workers.slice(0, count).map((worker, index) => {
      const order: Order = { name, output: `${folder}/worker-${index}.${format}`, figures };
      worker.postMessage(order);
      return new Promise((resolve) => worker.onmessage = resolve);
    }),
  );
  return (performance.now() - start) / figures;
}

const small = WORKLOADS.small.figure(WORKLOADS.small.data(WORKLOADS.small.count));

function timeSmall(): number {
  const start = performance.now();
  small.save(`${folder}/small.${format}`, SIZE);
  return performance.now() - start;
}

await timeWorkers(2, WARM_UP_FIGURES);
const figures = Math.ceil(TURN_MS / await timeWorkers(2, WARM_UP_FIGURES));
const alone: number[] = [];
const together: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  alone.push(await timeWorkers(1, figures));
  together.push(await timeWorkers(2, figures));
}

const smallAlone = median(Array.from({ length: 41 }, timeSmall));
let smallAtWorst = 0;
let isBusy = true;
timeWorkers(1, figures).then(() => isBusy = false);
while (isBusy) {
  smallAtWorst = Math.max(smallAtWorst, timeSmall());
  await new Promise((resolve) => setTimeout(resolve, 5));
}
for (const worker of workers) worker.terminate();

const report: WorkerReport = {
  alone: median(alone),
  together: median(together),
  smallAlone,
  smallAtWorst,
};
console.log(JSON.stringify(report));
