import type { Rect } from "../../devices/geometry.ts";
import type { Inks } from "../inks.ts";
import type { Block } from "../text/typeset.ts";

/** What one arrangement of a window has to work with. */
export interface LayoutContext {
  inks: Inks;
  fontSize: number;
  tickFontSize: number;
  frameWidth: number;
  /** The window's whole share of the page. */
  cell: Rect;
  warnings: Set<string>;
}

export function warnIfShortened(block: Block, context: LayoutContext): Block {
  if (block.isShortened) context.warnings.add("Some text was shortened to fit the figure.");
  return block;
}
