// Plots the last number of each line of standard input as it arrives, and keeps the latest 2,000.
// Try: vmstat -n 1 | awk '{ print $13; fflush() }' | ./run examples/viewer/live.ts
import { line, window } from "@deno-plplot/plplot";

const KEPT = 2000;
const counts: number[] = [];
const values: number[] = [];
const plot = window({ title: "Standard input", xLabel: "line" })
  .add(line(counts, values, { copy: false }));
const viewer = await plot.show();

const input = Deno.stdin.readable.pipeThrough(new TextDecoderStream()).getReader();
viewer.closed.then(() => Deno.exit());

let count = 0;
let unfinished = "";
for (let isLast = false; !isLast;) {
  const { value: text = "\n", done } = await input.read();
  const lines = (unfinished + text).split("\n");
  unfinished = lines.pop()!;
  for (const line of lines.filter((line) => line.trim() !== "")) {
    counts.push(++count);
    // What is no number leaves a gap.
    values.push(Number(line.trim().split(/[\s,]+/).at(-1)));
  }
  counts.splice(0, counts.length - KEPT);
  values.splice(0, values.length - KEPT);
  viewer.update();
  isLast = done;
}
