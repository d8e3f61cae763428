import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Channel, Range } from "../numbers.ts";
import type { Projection } from "../projections/projection.ts";
import type { PlacePairs } from "../shapes.ts";
import type { LineLabels } from "./line_labels.ts";

/** Where shapes are drawn. The canvas is already clipped to the plot area. */
export interface DrawContext {
  canvas: Canvas;
  projection: Projection;
  fontSize: number;
  lineLabels: LineLabels;
}

function bounded(channel: Channel, limits: Range): Channel {
  if (channel === Infinity) return limits.max;
  return channel === -Infinity ? limits.min : channel;
}

/** The places of a shape, with each infinite constant moved to that end of its axis. */
export function withinLimits({ x1, y1, x2, y2 }: PlacePairs, { limits }: Projection): PlacePairs {
  return {
    x1: bounded(x1, limits.x),
    y1: bounded(y1, limits.y),
    x2: bounded(x2, limits.x),
    y2: bounded(y2, limits.y),
  };
}
