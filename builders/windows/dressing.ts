// From a window's options to the scene's description of what stands around its plots.

import type { Axis } from "../../scene/guides/axis.ts";
import type { Colorbar } from "../../scene/guides/colorbar.ts";
import type { Dressing } from "../../scene/guides/dressing.ts";
import type { Legend, LegendEntry } from "../../scene/guides/legend.ts";
import type { TickStyle } from "../../scene/scales/ticks.ts";
import type { AxisOptions } from "../axis.ts";
import type { Palette } from "../color/palette.ts";
import type { Drawing } from "../define_plot.ts";
import { either, number, verify } from "../input/checks.ts";
import { callUser } from "../input/configurable.ts";
import { numberOf } from "../input/time.ts";
import type { AxisStage } from "../stage/axis_stage.ts";
import type { WindowStage } from "../stage/window_stage.ts";
import { type AnyLabel, type AxisLabel, edgeLabelOf } from "../text/axis_label.ts";
import { STRING_OR_RICH } from "../text/rich.ts";
import { labelOf } from "../text/text.ts";
import { type Contents, labelBrought } from "./contents.ts";
import { isMadeBy } from "./items.ts";
import { type FrameOptions, sharesOfViewport } from "./options.ts";

const TICK_LABEL = either(STRING_OR_RICH, number());

/** The user's wording of ticks, with whatever it throws or returns checked. */
function checkedFormat(format: AxisOptions["format"], name: string): TickStyle["format"] {
  if (!format) return undefined;
  return (value, usual) => {
    const label = callUser(`${name}: format`, () => format(value, usual));
    verify(TICK_LABEL, label, `${name}: the result of format`);
    return typeof label === "number" ? String(label) : label;
  };
}

export function labelsOfAxis({ label, labels = [] }: AxisOptions = {}): readonly AnyLabel[] {
  return label === undefined ? labels : [label, ...labels];
}

/** @param name The axis's option in its window, such as "xAxis". */
export function axisOf(
  name: string,
  { extent }: AxisStage,
  options: AxisOptions,
  palette: Palette,
): Axis {
  const ticks = options.ticks &&
    Array.from(options.ticks, (tick) => numberOf(tick, options.timeZone));
  return {
    name,
    extent,
    style: { ...options, ticks, format: checkedFormat(options.format, name) },
    labels: labelsOfAxis(options).map((label) => edgeLabelOf(label, palette, name)),
  };
}

/** The labelled entries, less any that would look just like an earlier one. */
function entriesOf(drawings: readonly Drawing<unknown>[]): LegendEntry[] {
  const entries = new Map<string, LegendEntry>();
  for (const entry of drawings.flatMap(({ legend = [] }) => legend)) {
    const { label, key } = entry;
    if (label !== undefined && label !== "") {
      entries.set(JSON.stringify([label, key]), { ...entry, label });
    }
  }
  return [...entries.values()];
}

function legendOf(
  { options: { legend = true }, asAdded }: Contents<FrameOptions>,
  drawings: readonly Drawing<unknown>[],
): Legend | undefined {
  const entries = entriesOf(drawings);
  if (legend === false || entries.length === 0) return undefined;
  return { entries, title: labelBrought(asAdded, "legendTitle"), ...legend === true ? {} : legend };
}

function colorbarsOf(
  { options: { colorbar = true }, palette, asAdded }: Contents<FrameOptions>,
  { colorKeys }: WindowStage,
): Colorbar[] {
  if (colorbar === false) return [];
  const given = colorbar === true ? {} : colorbar;
  const content = given.label ?? labelBrought(asAdded, "colorbarLabel");
  const side = given.position ?? "right";
  return colorKeys.all.map((colors, i) => {
    // Ticks and labels given for one scale would be wrong for another.
    if (i > 0) return { colors, side };
    return {
      colors,
      side,
      label: labelOf({ content }, palette, "colorbar"),
      ticks: given.ticks && Array.from(given.ticks, (tick) => numberOf(tick)),
      format: checkedFormat(given.format, "colorbar"),
    };
  });
}

/** @param drawings In the order that their plots were added. */
export function dressingOf(
  contents: Contents<FrameOptions>,
  stage: WindowStage,
  drawings: readonly Drawing<unknown>[],
  axes: readonly AxisStage[],
): Dressing {
  const { palette, backToFront } = contents;
  const { title, viewport, fontSize, tickFontSize, frameWidth } = contents.options;
  return {
    inks: palette,
    fontSize,
    tickFontSize,
    frameWidth,
    viewport: viewport && sharesOfViewport(viewport),
    title: title === undefined ? undefined : edgeLabelOf(title, palette, "title"),
    labels: backToFront.filter(isMadeBy<AxisLabel>("axisLabel"))
      .map((label) => edgeLabelOf(label, palette, "axisLabel")),
    legend: legendOf(contents, drawings),
    colorbars: colorbarsOf(contents, stage),
    warnings: stage.warnings(axes),
  };
}
