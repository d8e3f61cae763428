import { PlotError } from "../../devices/error.ts";
import { contains, inflate, type Rect } from "../../devices/geometry.ts";
import { suggest } from "../../devices/suggest.ts";
import { describe } from "../input/checks.ts";
import type { Domain } from "../scales/extent.ts";
import type { PointLabelOptions, Position } from "../text/text_label.ts";
import { unwrap } from "../text/text.ts";
import { typeset } from "../text/typeset.ts";
import {
  type Decoration,
  type Look,
  placeText,
  type TextPlace,
  warnIfShortened,
} from "./decoration.ts";

export function valueOn({ categories }: Domain, position: Position | undefined): number {
  if (typeof position !== "string") return +(position ?? 0);
  if (categories.has(position)) return categories.get(position)!;
  const advice = suggest(position, [...categories.keys()]);
  throw new PlotError(`textLabel: the axis has no category ${describe(position)}.${advice}`);
}

/** The direction on the page from one point to another, anticlockwise, if they differ. */
export function directionOf(from: readonly number[], to: readonly number[]): number | undefined {
  const [dx, dy] = [to[0] - from[0], from[1] - to[1]];
  return Math.hypot(dx, dy) > 0 ? Math.atan2(dy, dx) : undefined;
}

/** How far outside the plot area a label may be and still be given room, as a share of the area. */
const FURTHEST_OUT = 0.35;

/** A text label at a point of the page, unless that is far from the plot area. */
export function annotation(
  options: PointLabelOptions,
  place: TextPlace,
  area: Rect,
  look: Look,
): Decoration[] {
  if (
    !contains(inflate(area, FURTHEST_OUT * Math.min(area.width, area.height)), place.x, place.y)
  ) {
    look.warnings.add("A text label is far outside the axes, and was left out.");
    return [];
  }
  const { content, color, justify, size } = unwrap(options.content ?? "", options);
  const { cell, fontSize, style } = look;
  const lines = Math.max(1, Math.floor(0.5 * cell.height / fontSize / size));
  const block = typeset(content, fontSize * size, { width: 0.7 * cell.width, lines });
  const angle = (place.angle ?? 0) + (options.angle ?? 0) % 360 * Math.PI / 180;
  const ink = style.colorOrForeground(color, "textLabel: color");
  return [placeText(warnIfShortened(block, look), ink, { ...place, justify, angle })];
}
