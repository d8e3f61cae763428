#!/usr/bin/env -S deno run --allow-ffi --allow-read --allow-write --allow-env
// A histogram of the numbers on standard input:
//   du -k * | cut -f1 | histogram.ts --bins 30 --label kB -o sizes.png

import { histogram, window } from "@deno-plplot/plplot";
import { parseArgs } from "@std/cli";

function fail(message: string): never {
  console.error(`histogram: ${message}`);
  Deno.exit(1);
}

const { bins, label, output } = parseArgs(Deno.args, {
  string: ["bins", "label", "output"],
  alias: { o: "output" },
  default: { bins: "20", label: "value", output: "histogram.png" },
  unknown: (arg) => fail(`unexpected ${arg}; the flags are --bins, --label and -o`),
});

const words = (await new Response(Deno.stdin.readable).text()).match(/\S+/g) ?? fail("no input");
const values = words.map((word) => Number.isFinite(+word) ? +word : fail(`${word} is no number`));

try {
  window({ title: `${values.length} values`, xLabel: label, yLabel: "count" })
    .add(histogram(values, { bins: Number(bins) }))
    .save(output);
} catch (error) {
  fail((error as Error).message);
}
console.log(output);
