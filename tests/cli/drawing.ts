// Looking at what a command line draws.

import { join } from "@std/path";
import { parseArguments } from "../../cli/arguments.ts";
import type { Kind } from "../../cli/flags.ts";
import { buildChart } from "../../cli/plot.ts";
import type { Chart } from "../../cli/plots/chart.ts";
import type { Layout, PlotWindow } from "../../mod.ts";
import { look, textsOf } from "../support/pictures.ts";
import { type Content, withFiles } from "../support/process.ts";

export interface Drawing {
  notes: string[];
  texts: string[];
  pixels: ArrayLike<number>;
  layout: Layout;
  /** The colour at a position in data units on linear axes, as "#rrggbb". */
  colorAt(x: number, y: number): string;
}

/** Builds the plot that `args`, which name no file, ask for, of one file or of several by name. */
export function build(
  args: string,
  content: string | Record<string, Content>,
): Promise<{ chart: Chart; notes: string[] }> {
  const { command, flags } = parseArguments(args.split(" "));
  const files = typeof content === "string" ? { data: content } : content;
  return withFiles(files, async (folder) => {
    const notes: string[] = [];
    const paths = Object.keys(files).map((name) => join(folder, name));
    const notify = (note: string) => notes.push(note.replaceAll(`${folder}/`, ""));
    return { chart: await buildChart(command as Kind, paths, flags, notify), notes };
  });
}

/** As `build`, and draws it. The plot must be one window. */
export async function draw(args: string, content: Parameters<typeof build>[1]): Promise<Drawing> {
  const { chart, notes } = await build(args, content);
  const { pixels, layout, at } = look(chart as PlotWindow);
  const colorAt = (x: number, y: number) => `#${Uint8Array.from(at(x, y).slice(0, 3)).toHex()}`;
  return { notes, texts: textsOf(chart), pixels: pixels.data, layout, colorAt };
}
