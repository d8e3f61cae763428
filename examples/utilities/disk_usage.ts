#!/usr/bin/env -S deno run --allow-ffi --allow-read --allow-write --allow-env
// Bars for the largest things in a folder:
//   disk_usage.ts ~/Downloads --top 15 -o downloads.png

import { window } from "@deno-plplot/plplot";
import { table } from "@deno-plplot/plplot/table";
import { parseArgs } from "@std/cli";
import { join } from "@std/path";

/** Links are not followed, so nothing is counted twice. */
function bytesIn(path: string): number {
  const { isDirectory, size } = Deno.lstatSync(path);
  if (!isDirectory) return size;
  return [...Deno.readDirSync(path)].reduce((sum, { name }) => sum + bytesIn(join(path, name)), 0);
}

try {
  const { _: [folder = "."], top = "10", o: output = "disk_usage.png" } = parseArgs(Deno.args, {
    string: ["_", "top", "o"],
    alias: { output: "o" },
    unknown: (arg, flag) => {
      if (flag) throw new Error(`unknown flag ${arg}; the flags are --top and -o`);
    },
  });
  if (!/^[1-9]\d*$/.test(top)) throw new Error(`--top takes a count, not "${top}"`);

  const largest = [...Deno.readDirSync(`${folder}`)]
    .map(({ name }) => ({ name, MB: bytesIn(join(`${folder}`, name)) / 1e6 }))
    .sort((a, b) => b.MB - a.MB)
    .slice(0, Number(top));
  const sizes = table(largest).bars({ x: "name", y: "MB", horizontal: true });
  window({ title: `Largest in ${folder}`, yLabel: "" }).add(sizes).save(output);
  console.log(output);
} catch (error) {
  console.error(`disk_usage: ${(error as Error).message}`);
  Deno.exit(1);
}
