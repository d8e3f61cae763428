import type { AxisOptions } from "../axis.ts";
import type { AxisLabel, AxisLabel3d } from "../text/axis_label.ts";
import type { TextLabel, TextLabel3d } from "../text/text_label.ts";

/** What a window holds, sorted by kind. */
export interface Contents<AnyPlot> {
  /** From the back to the front. */
  plots: readonly AnyPlot[];
  /** Colours and legend entries follow this order, so restacking does not change them. */
  plotsAsAdded: readonly AnyPlot[];
  textLabels: readonly (TextLabel | TextLabel3d)[];
  axisLabels: readonly (AxisLabel | AxisLabel3d)[];
  /** Each axis's options, with any label that the window gives it. */
  axes: Partial<Record<"x" | "y" | "y2" | "z", AxisOptions>>;
}
