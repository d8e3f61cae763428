import type { Note, TurnedLabel } from "../../scene/guides/annotations.ts";
import type { Note3d } from "../../scene/space/box_guides.ts";
import type { Palette } from "../color/palette.ts";
import type { AxisStage } from "../stage/axis_stage.ts";
import { labelOf } from "../text/text.ts";
import type {
  PointLabelOptions,
  TextLabel3dOptions,
  TextLabelOptions,
} from "../text/text_label.ts";

function turnedLabelOf(options: PointLabelOptions, palette: Palette): TurnedLabel {
  return {
    ...labelOf(options, palette, "textLabel"),
    angle: (options.angle ?? 0) % 360 * Math.PI / 180,
  };
}

export function noteOf(
  options: TextLabelOptions,
  axes: Record<"x" | "y", AxisStage>,
  palette: Palette,
): Note {
  const { x = 0, y = 0, dx = 0, dy = 0, axis = "y" } = options;
  return {
    ...turnedLabelOf(options, palette),
    at: { x: axes.x.find(x, "textLabel"), y: axes.y.find(y, "textLabel") },
    direction: { x: dx, y: dy },
    axis,
  };
}

export function note3dOf(
  options: TextLabel3dOptions,
  axes: Record<"x" | "y" | "z", AxisStage>,
  palette: Palette,
): Note3d {
  const { x = 0, y = 0, z = 0, dx = 0, dy = 0, dz = 0, sx = 0, sy = 0, sz = 0 } = options;
  return {
    ...turnedLabelOf(options, palette),
    at: {
      x: axes.x.find(x, "textLabel"),
      y: axes.y.find(y, "textLabel"),
      z: axes.z.find(z, "textLabel"),
    },
    direction: { x: dx, y: dy, z: dz },
    upright: { x: sx, y: sy, z: sz },
  };
}
