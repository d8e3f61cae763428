import { bottomOf, clamp, type Rect, rightOf } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";
import { Reusable } from "../reusable.ts";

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

/** A layer of these pixels, all of which may be painted. */
export function layerOf(raster: Raster, density: number, originX = 0, originY = 0): Layer {
  const { width, height } = raster;
  return { raster, density, originX, originY, left: 0, top: 0, right: width, bottom: height };
}

/** The whole pixels that lie over `rect`, of which there is at least one. */
function pixelsOver(rect: Rect, density: number): Rect {
  const left = Math.round(rect.left * density);
  const top = Math.round(rect.top * density);
  const width = Math.max(1, Math.round(rightOf(rect) * density) - left);
  const height = Math.max(1, Math.round(bottomOf(rect) * density) - top);
  return { left, top, width, height };
}

/** A transparent layer over `rect`. */
export function createLayer(rect: Rect, density: number): Layer {
  const { left, top, width, height } = pixelsOver(rect, density);
  return layerOf(createRaster(width, height), density, left, top);
}

const scratch = new Reusable();

/** Like `createLayer`, in memory that is used again once `use` returns. */
export function withScratchLayer(rect: Rect, density: number, use: (layer: Layer) => void): void {
  const { left, top, width, height } = pixelsOver(rect, density);
  scratch.lend(4 * width * height, (buffer) => {
    const data = new Int32Array(buffer, 0, width * height).fill(0);
    use(layerOf({ width, height, data }, density, left, top));
  });
}

/** The same pixels, of which only those in `rect` may be painted. */
export function confine(layer: Layer, rect: Rect): Layer {
  const { raster, density, originX, originY } = layer;
  const columnAt = (x: number): number =>
    clamp(Math.round(x * density) - originX, layer.left, layer.right) | 0;
  const rowAt = (y: number): number =>
    clamp(Math.round(y * density) - originY, layer.top, layer.bottom) | 0;
  return {
    raster,
    density,
    originX,
    originY,
    left: columnAt(rect.left),
    top: rowAt(rect.top),
    right: columnAt(rightOf(rect)),
    bottom: rowAt(bottomOf(rect)),
  };
}

/** Where a layer lies on the page. */
export function rectOfLayer({ raster, density, originX, originY }: Layer): Rect {
  return {
    left: originX / density,
    top: originY / density,
    width: raster.width / density,
    height: raster.height / density,
  };
}
