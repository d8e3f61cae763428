import type { Rect } from "../devices/geometry.ts";

/** An axis as it is drawn. Times are epoch milliseconds, and categories are numbered from 0. */
export interface AxisLayout {
  /** The value at its left or bottom end. */
  min: number;
  /** The value at its right or top end. */
  max: number;
  /** The ticks that have labels, in rising order. */
  ticks: { value: number; label: string }[];
}

/** A window as it is drawn at some size. */
export interface Layout {
  /** The x axis. */
  x: AxisLayout;
  /** The y axis. */
  y: AxisLayout;
  /** The second y axis, if there is one. */
  y2?: AxisLayout;
  /** The z axis of a 3-D window. */
  z?: AxisLayout;
  /** The plot area; in 3-D, the rectangle around the box. */
  area: Rect;
  /** The legend, if there is one. */
  legend?: Rect;
  /** What could not be shown as asked. Each render prints these too. */
  warnings: string[];
}

/** The axes of a window as they are drawn. */
export type AxesLayout = Pick<Layout, "x" | "y" | "y2" | "z">;

/** A figure as it is drawn at some size. */
export interface FigureLayout {
  /** Each window's layout, in rows, with null for an empty place. */
  windows: (Layout | null)[][];
  /** The warnings of all its windows. */
  warnings: string[];
}

/** A click, in data units. */
export interface Cursor {
  /** Its place on the x axis. */
  x: number;
  /** Its place on the y axis. */
  y: number;
}
