import type { Rect } from "../devices/geometry.ts";

/** A rectangle in shares of another, from its bottom left. */
export interface Shares {
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
}

/** The part of `rect` that `shares` names, on whole layout units. */
export function partOf(rect: Rect, shares: Shares): Rect {
  const left = Math.round(rect.left + shares.xMin * rect.width);
  const right = Math.round(rect.left + shares.xMax * rect.width);
  const top = Math.round(rect.top + (1 - shares.yMax) * rect.height);
  const bottom = Math.round(rect.top + (1 - shares.yMin) * rect.height);
  return { left, top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}
