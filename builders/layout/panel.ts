import type { Canvas } from "../../devices/canvas/canvas.ts";
import { measureInk } from "../../devices/canvas/occupancy.ts";
import { bottomOf, inflate, type Rect, rightOf } from "../../devices/geometry.ts";
import { ColorScale } from "../color/color_scale.ts";
import type { Style } from "../color/style.ts";
import type { Extent } from "../scales/extent.ts";
import type { FrameOptions } from "../windows/options.ts";
import type { Decoration, Look } from "./decoration.ts";
import type { Cursor, Layout } from "./report.ts";

/** A window made ready for one render: its colours and ranges are settled, its size is not. */
export interface Panel {
  options: FrameOptions;
  style: Style;
  /** The axes, for their warnings. */
  extents: readonly Extent[];
  /** What its plots have warned of. */
  warnings: readonly string[];
  /** Lays the window out with its plot area in `slot`. May be called many times. */
  arrange(slot: Rect, look: Look): Arrangement;
}

export interface Arrangement {
  /** The slot, or the part of it that has the shape the window needs. */
  area: Rect;
  decorations: readonly Decoration[];
  /** Draws everything but the decorations. */
  drawPlots(canvas: Canvas): void;
  report: Omit<Layout, "area" | "warnings">;
  locate(x: number, y: number): Cursor;
}

/** The largest rectangle in the middle of `slot` whose height is `ratio` times its width. */
export function withShape(slot: Rect, ratio: number): Rect {
  const least = Math.min(slot.width, slot.height, 8);
  const width = Math.max(least, Math.min(slot.width, Math.round(slot.height / ratio)));
  const height = Math.max(least, Math.min(slot.height, Math.round(width * ratio)));
  const [left, top] = [
    slot.left + (slot.width - width >> 1),
    slot.top + (slot.height - height >> 1),
  ];
  return { left, top, width, height };
}

/** What does not depend on the size. All the values that had to be left out make one warning. */
export function warningsOf({ extents, style, warnings }: Panel): string[] {
  const ofColors = style.scales.flatMap((scale) => scale instanceof ColorScale ? scale.extent : []);
  const omissions = [...extents, ...ofColors].flatMap(({ omission }) => omission ?? []);
  return [
    ...omissions.length ? [`Left out ${omissions.join(", and ")}.`] : [],
    ...extents.flatMap(({ miss }) => miss ?? []),
    ...warnings,
  ];
}

/**
 * Remembers where a window's plots put ink. They are traced once, in the first area that is asked
 * about, and the answer is stretched to fit later ones.
 */
export class InkMap {
  #traced: { area: Rect; inkIn: (rect: Rect) => number } | undefined;

  within(area: Rect, draw: (canvas: Canvas) => void): (rect: Rect) => number {
    return (rect) => {
      const size = { width: Math.ceil(rightOf(area)), height: Math.ceil(bottomOf(area)) };
      const first = (this.#traced ??= { area, inkIn: measureInk(size, draw) }).area;
      const [across, down] = [first.width / area.width, first.height / area.height];
      const { left, top, width, height } = inflate(rect, 1);
      return this.#traced.inkIn({
        left: first.left + (left - area.left) * across,
        top: first.top + (top - area.top) * down,
        width: width * across,
        height: height * down,
      });
    };
  }
}
