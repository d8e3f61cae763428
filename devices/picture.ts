import type { Canvas } from "./canvas/canvas.ts";
import type { Page } from "./canvas/painter.ts";

/** A figure that has been laid out, and needs only a device. */
export interface Picture {
  page: Page;
  /** For a window's title bar. */
  title: string;
  draw(canvas: Canvas): void;
}
