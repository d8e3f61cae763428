import { contains, inflate, type Rect } from "../../devices/geometry.ts";
import type { Decoration } from "../decoration.ts";
import { type Point, pointAt, type Projection } from "../projections/projection.ts";
import { type Label, placeText, type TextPlace } from "../text/place.ts";
import { typeset } from "../text/typeset.ts";
import { type LayoutContext, warnIfShortened } from "./context.ts";

/** Text that is turned on the page. */
export interface TurnedLabel extends Label {
  /** In radians anticlockwise, added to any direction in the data. */
  angle: number;
}

/** Text at a point of a 2-D window, in data units. */
export interface Note extends TurnedLabel {
  at: Point;
  /** The direction that it runs in, unless that is zero. */
  direction: Point;
  axis: "y" | "y2";
}

/** How far outside the plot area a label may be and still be given room, as a share of the area. */
const FURTHEST_OUT = 0.35;

/** The direction on the page from one point to another, anticlockwise, if they differ. */
export function directionOf(from: Point, to: Point): number | undefined {
  const dx = to.x - from.x;
  const dy = from.y - to.y;
  return Math.hypot(dx, dy) > 0 ? Math.atan2(dy, dx) : undefined;
}

/** A label at a point of the page, unless that is far from the plot area. */
export function annotation(
  label: TurnedLabel,
  place: TextPlace,
  area: Rect,
  context: LayoutContext,
): Decoration[] {
  const near = inflate(area, FURTHEST_OUT * Math.min(area.width, area.height));
  if (!contains(near, place.x, place.y)) {
    context.warnings.add("A text label is far outside the axes, and was left out.");
    return [];
  }
  const { content, color, justify } = label;
  const { cell } = context;
  const size = context.fontSize * label.size;
  const room = {
    width: 0.7 * cell.width,
    lines: Math.max(1, Math.floor(0.5 * cell.height / size)),
  };
  const block = warnIfShortened(typeset(content, size, room), context);
  return [placeText(block, color, { ...place, justify, angle: (place.angle ?? 0) + label.angle })];
}

export function placeNote(
  note: Note,
  projection: Projection,
  context: LayoutContext,
): Decoration[] {
  const { at, direction } = note;
  const anchor = pointAt(projection, at.x, at.y);
  const angle = directionOf(anchor, pointAt(projection, at.x + direction.x, at.y + direction.y));
  return annotation(note, { ...anchor, angle }, projection.area, context);
}
