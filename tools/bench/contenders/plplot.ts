// Argument: a job as JSON. Prints its times as JSON.
import type { Job } from "../contenders.ts";
import { readColumns } from "../data.ts";
import { timeRuns } from "../timing.ts";
import { SIZE, WORKLOADS } from "../workloads.ts";

const { name, columns, input, output }: Job = JSON.parse(Deno.args[0]);
const { figure, scale } = WORKLOADS[name];
const data = readColumns(columns, input);
console.log(JSON.stringify(timeRuns(() => figure(data).save(output, { ...SIZE, scale }))));
