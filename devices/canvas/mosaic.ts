import { over } from "../color.ts";
import { bottomOf, type Rect, rightOf } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";
import { type Layer, layerOf } from "./layer.ts";

/** An image whose columns and rows may repeat, each of which is kept only once. */
export interface Mosaic {
  distinct: Raster;
  /** For each column of the image, the column of `distinct` that it shows. Likewise `rows`. */
  columns: Int32Array;
  rows: Int32Array;
}

/** Lays a mosaic over a layer, with its first pixel in this column and row. */
export function paintMosaic(mosaic: Mosaic, layer: Layer, left: number, top: number): void {
  const { distinct, columns, rows } = mosaic;
  const { data, width } = layer.raster;
  const firstColumn = Math.max(left, layer.left);
  const length = Math.min(left + columns.length, layer.right) - firstColumn;
  const endRow = Math.min(top + rows.length, layer.bottom);
  if (length <= 0) return;
  const shown = columns.subarray(firstColumn - left);
  let opaqueRow = -1;
  for (let row = Math.max(top, layer.top); row < endRow; row++) {
    const start = row * width + firstColumn;
    const sourceRow = rows[row - top];
    if (sourceRow === opaqueRow) data.copyWithin(start, start - width, start - width + length);
    else {
      const source = distinct.data.subarray(sourceRow * distinct.width);
      opaqueRow = paintRow(data, start, length, source, shown) ? sourceRow : -1;
    }
  }
}

/** Returns whether all that it painted was opaque. */
function paintRow(
  data: Int32Array,
  start: number,
  length: number,
  source: Int32Array,
  columns: Int32Array,
): boolean {
  let isOpaque = true;
  for (let k = 0; k < length; k++) {
    const pixel = source[columns[k]];
    if (pixel >>> 24 === 255) data[start + k] = pixel;
    else {
      isOpaque = false;
      if (pixel !== 0) data[start + k] = over(pixel, data[start + k]);
    }
  }
  return isOpaque;
}

/** The image that a mosaic stands for. */
export function expand(mosaic: Mosaic): Raster {
  const { distinct, columns, rows } = mosaic;
  if (distinct.width === columns.length && distinct.height === rows.length) return distinct;
  const image = createRaster(columns.length, rows.length);
  paintMosaic(mosaic, layerOf(image, 1), 0, 0);
  return image;
}

/** For each of `count` pixels, the nearest of `sourceCount` that are stretched over them. */
function nearest(count: number, sourceCount: number): Int32Array {
  return new Int32Array(Math.max(0, count)).map((_, pixel) => (pixel + 0.5) * sourceCount / count);
}

/** Stretches an image over a rectangle of the page. */
export function paintImage(image: Raster, rect: Rect, layer: Layer): void {
  const { density, originX, originY } = layer;
  const left = Math.round(rect.left * density);
  const top = Math.round(rect.top * density);
  const columns = nearest(Math.round(rightOf(rect) * density) - left, image.width);
  const rows = nearest(Math.round(bottomOf(rect) * density) - top, image.height);
  paintMosaic({ distinct: image, columns, rows }, layer, left - originX, top - originY);
}
