import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Rect } from "../../devices/geometry.ts";
import { edgeOf, OPPOSITE, pointOn, type Side, withShape } from "../edge.ts";
import { type Axis, includes, type MarkedAxis, ticksOn, withMarks } from "../guides/axis.ts";
import type { LayoutContext } from "../guides/context.ts";
import { gridLines, reportAxis, ruler, sharpen } from "../guides/ruler.ts";
import type { Surround } from "../guides/surround.ts";
import { fitTicks } from "../guides/tick_labels.ts";
import { CartesianProjection } from "../projections/cartesian.ts";
import type { Extents } from "../ranges.ts";
import type { Domain } from "../scales/domain.ts";
import { Scale } from "../scales/scale.ts";
import type { CoordinateSystem, Frame } from "./system.ts";

export interface CartesianAxes {
  x: Axis;
  y: Axis;
  y2?: Axis;
}

/** "equal" makes a unit as long on both axes; a number is the area's height over its width. */
export type Aspect = "auto" | "equal" | number;

/** An axis with its ticks chosen, on its usual side. */
interface PlacedAxis extends MarkedAxis {
  side: Side;
}

/** The length of a domain in the units that its axis spaces evenly, halved against overflow. */
function spanOf({ kind, min, max }: Domain): number {
  const even = kind === "log" ? Math.log10 : Number;
  return Math.abs(even(max) / 2 - even(min) / 2);
}

/** Chooses an axis's ticks, and adds their marks and labels to the sides that want them. */
function placeAxis(axis: Axis, side: Side, surround: Surround, context: LayoutContext): PlacedAxis {
  const marked = fitTicks(axis, surround.sides[side].edge, context);
  const addRuler = (on: Side, which: "near" | "far"): void => {
    const { hasMarks, hasLabels } = ticksOn(axis.style, which);
    if (!hasMarks && !hasLabels) return;
    const { edge } = surround.sides[on];
    const { decorations, depth } = ruler(withMarks(marked, hasMarks), edge, context, hasLabels);
    surround.add(decorations);
    surround.sides[on].reserve(depth);
  };
  addRuler(side, "near");
  addRuler(OPPOSITE[side], "far");
  return { ...marked, side };
}

function drawGrid(canvas: Canvas, axis: PlacedAxis, area: Rect, context: LayoutContext): void {
  const edge = edgeOf(area, axis.side);
  const scale = new Scale(axis.domain, 0, edge.length);
  const across = edge.dy === 0 ? area.height : area.width;
  for (const { value, stroke } of gridLines(axis, context, false)) {
    const along = sharpen(canvas, edge, scale.at(value), stroke.width);
    canvas.stroke([...pointOn(edge, along, 0), ...pointOn(edge, along, -across)], stroke);
  }
}

function framedSides({ side, style: { frame = "both" } }: PlacedAxis): Side[] {
  return [
    ...includes(frame, "near") ? [side] : [],
    ...includes(frame, "far") ? [OPPOSITE[side]] : [],
  ];
}

/** The frame lies just outside the plot area, and its sides overlap at the corners. */
function drawFrameSide(canvas: Canvas, side: Side, area: Rect, context: LayoutContext): void {
  const edge = edgeOf(area, side);
  const width = context.frameWidth;
  const start = pointOn(edge, -width, width / 2);
  const end = pointOn(edge, edge.length + width, width / 2);
  canvas.stroke([...start, ...end], { color: context.inks.foreground, width });
}

/** Straight axes around a rectangle. */
export class Cartesian implements CoordinateSystem {
  readonly straightAxes: Extents;
  readonly #axes: CartesianAxes;
  readonly #aspect: Aspect;

  constructor(axes: CartesianAxes, aspect: Aspect) {
    this.straightAxes = { x: axes.x.extent, y: axes.y.extent };
    this.#axes = axes;
    this.#aspect = aspect;
  }

  areaIn(slot: Rect): Rect {
    if (this.#aspect === "auto") return slot;
    if (this.#aspect !== "equal") return withShape(slot, this.#aspect);
    const { x, y } = this.straightAxes;
    return withShape(slot, spanOf(y.domain) / spanOf(x.domain) || 1);
  }

  arrange(area: Rect, surround: Surround, context: LayoutContext): Frame {
    const x = placeAxis(this.#axes.x, "bottom", surround, context);
    const y = placeAxis(this.#axes.y, "left", surround, context);
    const y2 = this.#axes.y2 && placeAxis(this.#axes.y2, "right", surround, context);
    const all = y2 ? [x, y, y2] : [x, y];
    // Labels go beyond the ticks of every axis, since two may share a side.
    for (const { labels, side } of all) labels.forEach((label) => surround.addLabel(label, side));
    return {
      projections: {
        y: new CartesianProjection(area, x.domain, y.domain),
        y2: y2 && new CartesianProjection(area, x.domain, y2.domain),
      },
      report: { x: reportAxis(x), y: reportAxis(y), ...y2 && { y2: reportAxis(y2) } },
      drawUnder(canvas): void {
        canvas.clip(area, () => all.forEach((axis) => drawGrid(canvas, axis, area, context)));
      },
      drawOver(canvas): void {
        const sides = new Set(all.flatMap(framedSides));
        for (const side of sides) drawFrameSide(canvas, side, area, context);
      },
    };
  }
}
