import { type Argb, fade } from "../devices/color.ts";

/** The colours of a window's ground, frame and text. */
export interface Inks {
  readonly background: Argb;
  /** The background made opaque, for what must hide whatever is behind it. */
  readonly paper: Argb;
  readonly foreground: Argb;
}

/** The foreground at this share of its opacity. */
export function faint(inks: Inks, strength: number): Argb {
  return fade(inks.foreground, strength);
}

/** How `faint` the line and legend key are of a plot whose parts have colours of their own. */
export const NEUTRAL_STRENGTH = 0.55;
