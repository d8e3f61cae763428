#!/usr/bin/env -S deno run --allow-ffi --allow-read --allow-write --allow-env
// A histogram of the first column of the table on standard input:
//   du -h * | histogram.ts --bins 30 --label bytes -o sizes.png

import { window } from "@deno-plplot/plplot";
import { readTable } from "@deno-plplot/plplot/table";
import { parseArgs } from "@std/cli";

try {
  const { bins = "20", label, o: output = "histogram.png" } = parseArgs(Deno.args, {
    string: ["bins", "label", "o"],
    alias: { output: "o" },
    unknown: (arg) => {
      throw new Error(`unexpected ${arg}; the flags are --bins, --label and -o`);
    },
  });
  const data = await readTable(Deno.stdin.readable);
  window({ title: `${data.length} values`, xLabel: label })
    .add(data.histogram({ x: data.names[0], bins: Number(bins) }))
    .save(output);
  console.log(output);
} catch (error) {
  console.error(`histogram: ${(error as Error).message}`);
  Deno.exit(1);
}
