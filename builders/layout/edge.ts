import { bottomOf, type Rect, rightOf } from "../../devices/geometry.ts";

export type Side = "left" | "right" | "top" | "bottom";

export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];

/** A straight stretch of the page that ticks and labels stand along. */
export interface Edge {
  /** Its start. */
  x: number;
  y: number;
  /** The unit vector along it. */
  dx: number;
  dy: number;
  length: number;
  /** The unit vector away from the plot. */
  nx: number;
  ny: number;
}

/** Edges run rightwards or upwards, as axes do. */
export function edgeOf(rect: Rect, side: Side): Edge {
  if (side === "top" || side === "bottom") {
    const [y, ny] = side === "top" ? [rect.top, -1] : [bottomOf(rect), 1];
    return { x: rect.left, y, dx: 1, dy: 0, length: rect.width, nx: 0, ny };
  }
  const [x, nx] = side === "left" ? [rect.left, -1] : [rightOf(rect), 1];
  return { x, y: bottomOf(rect), dx: 0, dy: -1, length: rect.height, nx, ny: 0 };
}

export function pointOn(edge: Edge, along: number, out: number): [x: number, y: number] {
  return [edge.x + along * edge.dx + out * edge.nx, edge.y + along * edge.dy + out * edge.ny];
}

/** How far a rectangle reaches beyond an edge. */
export function reachOf(rect: Rect, { x, y, nx, ny }: Edge): number {
  return ((nx > 0 ? rightOf(rect) : rect.left) - x) * nx +
    ((ny > 0 ? bottomOf(rect) : rect.top) - y) * ny;
}
