import { bottomOf, type Rect, rightOf } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";

/** Pixels that lie over part of the page. */
export interface Layer {
  raster: Raster;
  /** Its pixels to one logical pixel. */
  density: number;
  /** Where its first pixel is on the page, in its own pixels. */
  originX: number;
  originY: number;
  /** The columns and rows that may be painted, ends excluded. */
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The part of `raster`, a whole page, that `rect` covers. */
export function pageLayer(raster: Raster, rect: Rect, density: number): Layer {
  const [left, top, right, bottom] = [rect.left, rect.top, rightOf(rect), bottomOf(rect)]
    .map((edge, i) => Math.min(Math.round(edge * density), i % 2 ? raster.height : raster.width));
  return { raster, density, originX: 0, originY: 0, left, top, right, bottom };
}

/** A transparent layer over `rect`. */
export function createLayer(rect: Rect, density: number): Layer {
  const [originX, originY] = [Math.round(rect.left * density), Math.round(rect.top * density)];
  const right = Math.max(1, Math.round(rightOf(rect) * density) - originX);
  const bottom = Math.max(1, Math.round(bottomOf(rect) * density) - originY);
  const raster = createRaster(right, bottom);
  return { raster, density, originX, originY, left: 0, top: 0, right, bottom };
}

/** Where a layer lies on the page. */
export function rectOfLayer({ raster, density, originX, originY }: Layer): Rect {
  const [left, top] = [originX / density, originY / density];
  return { left, top, width: raster.width / density, height: raster.height / density };
}
