// The commands that draw: read the table, build the plot, deliver it.

import { PlotError } from "../mod.ts";
import { type Notify, quoted } from "../tables/wording.ts";
import type { Flags, Kind } from "./flags.ts";
import { UsageError } from "./messages.ts";
import { isAbsent, planOutput } from "./output.ts";
import { plotBars } from "./plots/bar.ts";
import type { Chart, Job } from "./plots/chart.ts";
import { checkColors } from "./plots/colors.ts";
import { plotBoxes, plotHistogram } from "./plots/distribution.ts";
import { plotField } from "./plots/field.ts";
import { plotPoints } from "./plots/points.ts";
import { inputName, readSettings, withInput } from "./reading.ts";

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

/** Reads the files at `paths` and builds their plot, without drawing it. */
export function buildChart(
  kind: Kind,
  paths: readonly string[],
  flags: Flags,
  notify: Notify,
): Promise<Chart> {
  checkColors(flags);
  const withFile: Job["withFile"] = (path, use) => {
    // Among several files, a note must say which it is about.
    const noteOnFile: Notify = (note) => {
      const isClear = paths.length === 1 || note.startsWith(inputName(path));
      notify(isClear ? note : `${inputName(path)}: ${note}`);
    };
    return withInput(path, readSettings(flags, noteOnFile), (table) => {
      if (table.source.sample.length === 0) {
        throw new PlotError(`${table.name} has no rows of data`);
      }
      return use({ table, flags, notify, paths, withFile });
    });
  };
  return withFile(paths[0], BUILDERS[kind]);
}

export async function plot(
  kind: Kind,
  paths: readonly string[],
  flags: Flags,
  notify: Notify,
): Promise<void> {
  const stray = paths.slice(1).find((path) => path !== "-" && isAbsent(path));
  if (stray !== undefined) {
    throw new UsageError(
      `there is no file ${quoted(stray)}; name the output with -o, and put commas between columns`,
    );
  }
  const deliver = planOutput(paths, flags);
  deliver(await buildChart(kind, paths, flags, notify));
}
