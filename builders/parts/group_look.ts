import { type Argb, fade, mix } from "../../devices/color.ts";
import type { Hatch } from "../../scene/shapes.ts";
import type { PlotOptions } from "../plot.ts";
import type { CommonStage } from "../stage/stage.ts";
import { type GroupColorOptions, planGroupColors } from "./groups.ts";
import { hatchOf, type HatchOptions } from "./hatch.ts";

/** How a box or a violin looks: a pale body, with lines in the full colour. */
export interface GroupLook {
  color: Argb;
  fill: Argb;
  hatch: Hatch | undefined;
}

/** How far a body's colour is on the way to the paper's. */
const PALENESS = 0.7;

/** Takes a plot's colours and pattern from the stage, and gives the look of any group. */
export function planGroupLooks(
  options: GroupColorOptions & HatchOptions & PlotOptions,
  stage: CommonStage,
): (group: number) => GroupLook {
  const { opacity = 1 } = options;
  const inkOf = planGroupColors(options, stage);
  const fillOf = (group: number): Argb =>
    fade(mix(inkOf(group), stage.palette.paper, PALENESS), opacity);
  const hatch = hatchOf(options, fillOf(0), stage);
  return (group) => ({ color: fade(inkOf(group), opacity), fill: fillOf(group), hatch });
}
