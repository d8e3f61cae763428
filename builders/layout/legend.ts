import type { Canvas } from "../../devices/canvas/canvas.ts";
import { fade } from "../../devices/color.ts";
import { bottomOf, cornersOf, inflate, type Rect, rightOf } from "../../devices/geometry.ts";
import { BOOLEAN, oneOf, type Schema } from "../input/checks.ts";
import { outlineRect } from "../marks/keys.ts";
import type { LegendEntry } from "../plot.ts";
import { type RichText, STRING_OR_RICH } from "../text/rich.ts";
import { typeset } from "../text/typeset.ts";
import { type Decoration, type Look, placeText, warnIfShortened } from "./decoration.ts";

/** The options of a window's legend. */
export interface LegendOptions {
  /**
   * A corner inside the plot area, or "right" or "bottom" outside it. Default "auto": inside where
   * that hides no data, and otherwise outside.
   */
  position?:
    | "auto"
    | "top-right"
    | "top-left"
    | "bottom-right"
    | "bottom-left"
    | "right"
    | "bottom";
  /** A heading above the entries. */
  title?: string | RichText;
  /** Whether it has a background and a border. Default: only inside. */
  frame?: boolean;
}

/** How far across and down the plot area each corner is. */
const CORNERS = {
  "top-right": [1, 0],
  "top-left": [0, 0],
  "bottom-right": [1, 1],
  "bottom-left": [0, 1],
};
const MOST_ENTRIES = 500;
const FURTHER_SPOTS = [[1, 0.5], [0, 0.5], [0.5, 0], [0.5, 1]];

export const LEGEND_SCHEMA: Schema<LegendOptions> = {
  position: oneOf("auto", ...Object.keys(CORNERS), "right", "bottom"),
  title: STRING_OR_RICH,
  frame: BOOLEAN,
};

/** A legend that has been measured, and can be put anywhere. */
export interface LegendBox {
  width: number;
  height: number;
  /** Whether every entry is in it. */
  isWhole: boolean;
  at(left: number, top: number, isFramed: boolean): Decoration;
}

/** Lays entries out in columns: as few as `room` allows, or with `spread` as many. */
export function measureLegend(
  entries: readonly LegendEntry[],
  options: LegendOptions,
  room: { width: number; height: number },
  spread: boolean,
  look: Look,
): LegendBox {
  const { style, tickFontSize: size } = look;
  const [padding, keyWidth, gap] = [0.55, 1.9, 0.5].map((share) => Math.round(share * size));
  const textRoom = { width: Math.max(size, room.width - 2 * padding - keyWidth - gap), lines: 3 };
  const title = options.title === undefined ? undefined : typeset(options.title, size, textRoom);
  const headroom = title ? title.height + gap : 0;
  const blocks = entries.slice(0, MOST_ENTRIES).map(({ label }) => typeset(label!, size, textRoom));
  const largest = (side: "width" | "height"): number =>
    blocks.reduce((most, block) => Math.max(most, block[side]), 0);
  const rowHeight = Math.round(largest("height") + 0.35 * size);
  const columnWidth = Math.ceil(keyWidth + gap + largest("width") + size);

  const mostRows = Math.max(1, Math.floor((room.height - 2 * padding - headroom) / rowHeight));
  const mostColumns = Math.max(1, Math.floor((room.width - 2 * padding + size + 1) / columnWidth));
  const count = Math.min(blocks.length, mostRows * mostColumns);
  const rows = Math.ceil(count / (spread ? mostColumns : Math.ceil(count / mostRows)));
  const width = Math.ceil(
    2 * padding + Math.max(Math.ceil(count / rows) * columnWidth - size, title?.width ?? 0),
  );
  const height = Math.ceil(1.4 * padding + headroom + rows * rowHeight);

  const at = (left: number, top: number, isFramed: boolean): Decoration => {
    const bounds = { left: Math.round(left), top: Math.round(top), width, height };
    const shown = blocks.slice(0, count);
    for (const block of title ? [title, ...shown] : shown) warnIfShortened(block, look);
    if (count < entries.length) {
      look.warnings.add(`The legend has room for ${count} of its ${entries.length} entries.`);
    }
    const draw = (canvas: Canvas): void => {
      if (options.frame ?? isFramed) {
        const { left, top } = bounds;
        if (style.background !== 0) canvas.fill([cornersOf(bounds)], fade(style.paper, 0.88));
        const corners = [left + 0.5, top + 0.5, rightOf(bounds) - 0.5, bottomOf(bounds) - 0.5];
        outlineRect(canvas, corners, style.faint(0.22), 1);
      }
      const [x0, y0] = [bounds.left + padding, bounds.top + 0.7 * padding];
      if (title) {
        placeText(title, style.foreground, { x: x0, y: y0 + gap / 2, justify: 0, middle: 0 }).draw(
          canvas,
        );
      }
      shown.forEach((block, i) => {
        const x = x0 + Math.floor(i / rows) * columnWidth;
        const y = y0 + headroom + (i % rows + 0.5) * rowHeight;
        entries[i].drawKey(canvas, {
          left: x,
          top: y - 0.4 * size,
          width: keyWidth,
          height: 0.8 * size,
        });
        placeText(block, style.foreground, { x: x + keyWidth + gap, y, justify: 0 }).draw(canvas);
      });
    };
    return { bounds, draw };
  };
  return {
    width,
    height,
    isWhole: count === entries.length && !blocks.some((b) => b.isShortened),
    at,
  };
}

/** The place inside `area` for a legend: the corner asked for, or else the first with no ink. */
export function spotInside(
  box: LegendBox,
  area: Rect,
  position: keyof typeof CORNERS | "auto",
  inkIn: (rect: Rect) => number,
): Rect | undefined {
  const inner = inflate(area, -Math.min(8, area.width / 40));
  const rectAt = ([across, down]: number[]): Rect => ({
    left: inner.left + across * (inner.width - box.width),
    top: inner.top + down * (inner.height - box.height),
    width: box.width,
    height: box.height,
  });
  if (position !== "auto") return rectAt(CORNERS[position]);
  if (!box.isWhole || box.width > inner.width || box.height > inner.height) return undefined;
  return [...Object.values(CORNERS), ...FURTHER_SPOTS].map(rectAt).find((rect) =>
    inkIn(rect) === 0
  );
}
