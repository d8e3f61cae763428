import type { Canvas } from "./canvas/canvas.ts";
import type { Page } from "./canvas/painter.ts";

/** A figure that has been laid out, and needs only a device. */
export interface Picture {
  page: Page;
  /** For a window's title bar and a file's metadata. Empty if there is none. */
  title: string;
  draw(canvas: Canvas): void;
}

/** A picture's title on one line, with nothing that would end a C string or make XML malformed. */
export function titleOf({ title }: Picture): string {
  return title.toWellFormed().replace(/[\s\p{Cc}\p{Noncharacter_Code_Point}]+/gu, " ").trim();
}
