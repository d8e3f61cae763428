// Arguments: points, runs, output file. Prints the median milliseconds with copy: false.
import { line, window } from "../../../mod.ts";
import { median, timeRuns } from "../timing.ts";
import { SIZE, TEXT, wave } from "../workloads.ts";

const [count, runs, output] = Deno.args;
const { x, y } = wave(+count, 0.3);
const draw = (): unknown => window(TEXT).add(line(x, y, { copy: false })).save(output, SIZE);
// With no runs it only holds the data, which gives the memory to compare against.
console.log(+runs > 0 ? median(timeRuns(+runs, draw)) : x.length + y.length);
