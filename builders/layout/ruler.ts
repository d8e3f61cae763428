import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Stroke } from "../../devices/canvas/painter.ts";
import { boundsOf, crisp } from "../../devices/geometry.ts";
import type { AxisOptions, AxisSides } from "../axis.ts";
import type { Domain } from "../scales/extent.ts";
import { Scale } from "../scales/scale.ts";
import { plainTextOf } from "../text/typeset.ts";
import type { Decoration, Look } from "./decoration.ts";
import { type Edge, pointOn } from "./edge.ts";
import type { AxisLayout } from "./report.ts";
import { type FittedTicks, placeTickLabel } from "./tick_labels.ts";

/** An axis with its ticks chosen. */
export interface MarkedAxis {
  domain: Domain;
  options: AxisOptions;
  ticks: FittedTicks;
}

export function includes(sides: AxisSides, side: "near" | "far"): boolean {
  return sides === side || sides === "both";
}

/**
 * Moves a place on an upright or level edge to where a line there is sharp. The ends move onto the
 * frame, which lies just outside the plot area.
 */
export function sharpen(edge: Edge, along: number, width: number): number {
  if (edge.dx !== 0 && edge.dy !== 0) return along;
  if (along < 0.01) return -width / 2;
  if (along > edge.length - 0.01) return edge.length + width / 2;
  return crisp(along, width);
}

/** The tick marks and labels along one edge, and how far out they reach. */
export function ruler(
  { domain, options, ticks }: MarkedAxis,
  edge: Edge,
  look: Look,
  isLabelled: boolean,
): { decorations: Decoration[]; depth: number } {
  const { frameWidth, fontSize, style } = look;
  const scale = new Scale(domain, 0, edge.length);
  const isInside = options.tickDirection === "inside";
  const [long, short] = [0.3, 0.17].map((share) => Math.max(2, Math.round(share * fontSize)));
  const width = frameWidth || 1;
  const marksAt = (values: number[], length: number): number[][] =>
    values.map((value) => {
      const along = sharpen(edge, scale.at(value), width);
      return [
        ...pointOn(edge, along, 0),
        ...pointOn(edge, along, isInside ? -length - 1 : frameWidth + length),
      ];
    });
  const hasMajor = options.majorTicks ?? true;
  const hasMinor = (options.minorTicks ?? (hasMajor && domain.kind === "log")) !== false;
  // Marks closer than this would merge into a bar.
  const isDense = ticks.major.length > edge.length / 4;
  const marks = [
    ...marksAt(
      hasMajor ? (isDense ? ticks.labels : ticks.major).map(({ value }) => value) : [],
      long,
    ),
    ...marksAt(hasMinor ? ticks.minor() : [], short),
  ];
  const decorations: Decoration[] = marks.length === 0 ? [] : [{
    bounds: boundsOf(marks.flat()),
    draw: (canvas: Canvas) =>
      marks.forEach((mark) => canvas.stroke(mark, { color: style.foreground, width })),
  }];

  let depth = frameWidth + (isInside || marks.length === 0 ? 0 : long);
  const out = depth + 0.3 * look.tickFontSize;
  for (const label of isLabelled ? ticks.labels : []) {
    decorations.push(placeTickLabel(label, edge, out, ticks.isSlanted, look));
    const { width, height } = ticks.isSlanted ? decorations.at(-1)!.bounds : label.block;
    depth = Math.max(depth, out + Math.abs(edge.nx) * width + Math.abs(edge.ny) * height);
  }
  return { decorations, depth };
}

/** The values that grid lines are drawn at, each with its stroke. */
export function gridLines(
  { options, ticks }: MarkedAxis,
  { style }: Look,
  fallback: boolean,
): { value: number; stroke: Stroke }[] {
  const grid = options.grid ?? fallback;
  const at = (values: number[], strength: number): ReturnType<typeof gridLines> =>
    values.map((value) => ({ value, stroke: { color: style.faint(strength), width: 1 } }));
  return [
    ...at(grid === "minor" || grid === "both" ? ticks.minor() : [], 0.07),
    ...at(grid && grid !== "minor" ? ticks.major.map(({ value }) => value) : [], 0.15),
  ];
}

export function reportAxis({ domain, ticks }: MarkedAxis, isLabelled: boolean): AxisLayout {
  const labels = isLabelled ? ticks.labels : [];
  return {
    min: domain.min,
    max: domain.max,
    ticks: labels.map(({ value, block }) => ({ value, label: plainTextOf(block) })),
  };
}
