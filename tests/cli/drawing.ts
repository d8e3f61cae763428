// Looking at what a command line draws.

import { join } from "@std/path";
import { SaxesParser } from "saxes";
import { parseArguments, readOptions } from "../../cli/arguments.ts";
import type { Kind } from "../../cli/flags.ts";
import { buildChart } from "../../cli/plot.ts";
import type { Chart } from "../../cli/plots/chart.ts";
import { inFolder } from "./support.ts";

/** The content of each text element. Parsing fails unless the SVG is well-formed. */
export function svgTexts(svg: string): string[] {
  const texts: string[] = [];
  let isInText = false;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => {
    if (name === "text") isInText = texts.push("") > 0;
  });
  parser.on("closetag", ({ name }) => isInText &&= name !== "text");
  parser.on("text", (text) => isInText && (texts[texts.length - 1] += text));
  parser.write(svg).close();
  return texts;
}

export interface Drawing {
  notes: string[];
  texts: string[];
  pixels: ArrayLike<number>;
  layout: ReturnType<Chart["layout"]>;
  /** The colour at a position in data units on linear axes, as "#rrggbb". */
  colorAt(x: number, y: number): string;
}

export const WHITE = "#ffffff";

/** Builds and draws the plot that `args`, which name no file, ask for. */
export async function draw(args: string, content: string): Promise<Drawing> {
  const { command, flags } = parseArguments(args.split(" "));
  const notes: string[] = [];
  const options = readOptions(flags, (note) => notes.push(note));
  const chart = await inFolder(
    { data: content },
    (folder) => buildChart(command as Kind, join(folder, "data"), options, flags),
  );
  const { width, data } = chart.toPixels();
  const layout = chart.layout();
  const colorAt = (x: number, y: number) => {
    const { area, x: across, y: up } = layout;
    const column = area.left + area.width * (x - across.min) / (across.max - across.min);
    const row = area.top + area.height * (up.max - y) / (up.max - up.min);
    const at = 4 * (Math.floor(row) * width + Math.floor(column));
    return `#${Uint8Array.from(data.subarray(at, at + 3)).toHex()}`;
  };
  return { notes, texts: svgTexts(chart.toSVG()), pixels: data, layout, colorAt };
}
