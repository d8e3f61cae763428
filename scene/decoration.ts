import type { Canvas } from "../devices/canvas/canvas.ts";
import type { Rect } from "../devices/geometry.ts";

/**
 * Something drawn around or over the plots. Margins are read from these very objects, so what is
 * measured and what is drawn cannot disagree.
 */
export interface Decoration {
  bounds: Rect;
  draw(canvas: Canvas): void;
}
