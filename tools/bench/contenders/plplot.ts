// Arguments: workload, data file, output file, runs. Prints each run's milliseconds.
import { figureOf } from "../figures.ts";
import { timeRuns } from "../timing.ts";
import { readData, SIZE } from "../workloads.ts";

const [name, input, output, runs] = Deno.args;
const data = readData(name, input);
console.log(timeRuns(+runs, () => figureOf(name, data).save(output, SIZE)).join(" "));
