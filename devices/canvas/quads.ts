import { premultiply } from "../color.ts";
import { createRaster, type Raster } from "../raster.ts";
import type { Layer } from "./layer.ts";
import { scanQuad } from "./scan.ts";

/** Filled quadrilaterals that share edges, such as the faces of a surface. */
export interface Quads {
  /** Eight coordinates each. */
  corners: Float64Array;
  colors: Uint32Array;
  /** Four for each quad. If given, they are blended across it in place of its one colour. */
  cornerColors?: Uint32Array;
  /** Their indices, in the order to paint them. */
  order: Uint32Array;
}

/** Paints each quad with `valueOf` it, at `density` pixels to the logical one. */
export function scanQuads(
  { corners, order }: Pick<Quads, "corners" | "order">,
  { raster, density, originX, originY }: Pick<Layer, "raster" | "density" | "originX" | "originY">,
  valueOf: (quad: number) => number,
): void {
  const placed = new Float64Array(8);
  for (const quad of order) {
    for (let k = 0; k < 8; k += 2) {
      placed[k] = corners[8 * quad + k] * density - originX;
      placed[k + 1] = corners[8 * quad + k + 1] * density - originY;
    }
    scanQuad(raster, placed, 0, valueOf(quad));
  }
}

function halve({ width, data }: Raster, target: Raster): void {
  for (let row = 0, at = 0; row < target.height; row++) {
    for (let i = 2 * row * width, end = i + width; i < end; i += 2, at++) {
      const a = data[i], b = data[i + 1], c = data[i + width], d = data[i + width + 1];
      if ((a | b | c | d) === 0) continue;
      const mask = 0xff00ff;
      const redBlue = (a & mask) + (b & mask) + (c & mask) + (d & mask) + 0x20002;
      const alphaGreen = (a >>> 8 & mask) + (b >>> 8 & mask) + (c >>> 8 & mask) +
        (d >>> 8 & mask) + 0x20002;
      target.data[at] = redBlue >>> 2 & mask | alphaGreen << 6 & 0xff00ff00;
    }
  }
}

/** Paints opaque quads into an empty layer, with four samples to the pixel. */
export function paintQuads(quads: Quads, layer: Layer): void {
  const raster = createRaster(2 * layer.raster.width, 2 * layer.raster.height);
  const [density, originX, originY] = [2 * layer.density, 2 * layer.originX, 2 * layer.originY];
  scanQuads(
    quads,
    { raster, density, originX, originY },
    (quad) => premultiply(quads.colors[quad]),
  );
  halve(raster, layer.raster);
}
