// From a window's options to the scene's description of what stands around its plots.

import type { Colorbar } from "../../scene/guides/colorbar.ts";
import type { Dressing } from "../../scene/guides/dressing.ts";
import type { Legend, LegendEntry } from "../../scene/guides/legend.ts";
import type { Drawing } from "../define_plot.ts";
import type { AxisStage } from "../stage/axis_stage.ts";
import type { WindowStage } from "../stage/window_stage.ts";
import { type AxisLabel, edgeLabelOf } from "../text/axis_label.ts";
import { colorbarsOf, joinLegends, wordingOf } from "./common_guides.ts";
import { type Contents, labelBrought, warningsBrought } from "./contents.ts";
import { isMadeBy } from "./items.ts";
import { type FrameOptions, sharesOfViewport } from "./options.ts";
import { inLayoutUnits } from "./setting.ts";

function entriesOf(drawings: readonly Drawing<unknown>[]): LegendEntry[] {
  return drawings.flatMap(({ legend = [], sizeKey = [] }) => [...legend, ...sizeKey])
    .flatMap(({ label, ...entry }) =>
      label === undefined || label === "" ? [] : { ...entry, label }
    );
}

/** The window's legend, unless it hands that to its figure. */
function legendOf(
  { options, setting, asAdded }: Contents<FrameOptions>,
  drawings: readonly Drawing<unknown>[],
): Legend | undefined {
  const { legend = setting.legend !== false } = options;
  const given = typeof legend === "object" ? legend : {};
  const title = given.title ?? labelBrought(asAdded, "legendTitle");
  const own = { entries: entriesOf(drawings), title };
  if (!setting.legend) return legend ? joinLegends([own], legend) : undefined;
  setting.legend.push(own);
  return undefined;
}

/** The window's colour bars, unless it hands them to its figure. */
function colorbarsIn(
  { options, setting, palette, asAdded }: Contents<FrameOptions>,
  { colorKeys }: WindowStage,
): Colorbar[] {
  const { colorbar = setting.colorbar !== false } = options;
  const given = typeof colorbar === "object" ? colorbar : {};
  const label = given.label ?? labelBrought(asAdded, "colorbarLabel");
  const wording = wordingOf({ ...given, label }, palette);
  if (setting.colorbar) setting.colorbar.wordings.push(wording);
  if (setting.colorbar || !colorbar) return [];
  return colorbarsOf(
    { keys: colorKeys, wordings: [wording] },
    { position: given.position },
    palette,
  );
}

/** @param drawings In the order that their plots were added. */
export function dressingOf(
  contents: Contents<FrameOptions>,
  stage: WindowStage,
  drawings: readonly Drawing<unknown>[],
  axes: readonly AxisStage[],
): Dressing {
  const { palette, backToFront, setting } = contents;
  const { panelLabel } = setting;
  const { title, viewport, fontSize, fontFamily, tickFontSize, frameWidth } = contents.options;
  return {
    inks: palette,
    fontSize: inLayoutUnits(fontSize ?? setting.fontSize, setting),
    fontFamily: fontFamily ?? setting.fontFamily,
    tickFontSize: inLayoutUnits(tickFontSize, setting),
    frameWidth: inLayoutUnits(frameWidth, setting),
    panelLabel: panelLabel === undefined
      ? undefined
      : edgeLabelOf(panelLabel, palette, "panelLabels"),
    viewport: viewport && sharesOfViewport(viewport),
    title: title === undefined ? undefined : edgeLabelOf(title, palette, "title"),
    labels: backToFront.filter(isMadeBy<AxisLabel>("axisLabel"))
      .map((label) => edgeLabelOf(label, palette, "axisLabel")),
    legend: legendOf(contents, drawings),
    colorbars: colorbarsIn(contents, stage),
    warnings: [...new Set(warningsBrought(contents.asAdded)), ...stage.warnings(axes)],
  };
}
