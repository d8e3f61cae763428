// Looking at what a command line draws.

import { join } from "@std/path";
import { parseArguments } from "../../cli/arguments.ts";
import type { Kind } from "../../cli/flags.ts";
import { buildChart } from "../../cli/plot.ts";
import type { Chart } from "../../cli/plots/chart.ts";
import { readOptions } from "../../cli/read_options.ts";
import { look, textsOf } from "../support/pictures.ts";
import { withFiles } from "../support/process.ts";

export interface Drawing {
  notes: string[];
  texts: string[];
  pixels: ArrayLike<number>;
  layout: ReturnType<Chart["layout"]>;
  /** The colour at a position in data units on linear axes, as "#rrggbb". */
  colorAt(x: number, y: number): string;
}

/** Builds and draws the plot that `args`, which name no file, ask for. */
export async function draw(args: string, content: string): Promise<Drawing> {
  const { command, flags } = parseArguments(args.split(" "));
  const notes: string[] = [];
  const options = readOptions(flags, (note) => notes.push(note));
  const chart = await withFiles(
    { data: content },
    (folder) => buildChart(command as Kind, join(folder, "data"), options, flags),
  );
  const { pixels, layout, at } = look(chart);
  const colorAt = (x: number, y: number) => `#${Uint8Array.from(at(x, y).slice(0, 3)).toHex()}`;
  return { notes, texts: textsOf(chart), pixels: pixels.data, layout, colorAt };
}
