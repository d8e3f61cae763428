// The commands that draw: read the table, build the plot, deliver it.

import type { Flags, Kind } from "./flags.ts";
import { CommandError } from "./messages.ts";
import { planOutput } from "./output.ts";
import { plotBars } from "./plots/bar.ts";
import type { Chart, Job } from "./plots/chart.ts";
import { checkColors } from "./plots/colors.ts";
import { plotBoxes, plotHistogram } from "./plots/distribution.ts";
import { plotField } from "./plots/field.ts";
import { plotPoints } from "./plots/points.ts";
import type { ReadOptions } from "./table/options.ts";
import { withTable } from "./table/table.ts";

const BUILDERS: Record<Kind, (job: Job) => Promise<Chart>> = {
  line: (job) => plotPoints("line", job),
  scatter: (job) => plotPoints("scatter", job),
  bar: plotBars,
  hist: plotHistogram,
  box: plotBoxes,
  heatmap: (job) => plotField("heatmap", job),
  contour: (job) => plotField("contour", job),
  surface: (job) => plotField("surface", job),
  mesh: (job) => plotField("mesh", job),
};

/** Reads the file at `path` and builds its plot, without drawing it. */
export function buildChart(
  kind: Kind,
  path: string,
  options: ReadOptions,
  flags: Flags,
): Promise<Chart> {
  checkColors(flags);
  return withTable(path, options, (table) => {
    if (table.source.sample.length === 0) {
      throw new CommandError(`${table.text.name} has no rows of data`);
    }
    return BUILDERS[kind]({ table, flags, notify: options.notify });
  });
}

export async function plot(
  kind: Kind,
  path: string,
  options: ReadOptions,
  flags: Flags,
): Promise<void> {
  const deliver = planOutput(path, flags);
  deliver(await buildChart(kind, path, options, flags));
}
