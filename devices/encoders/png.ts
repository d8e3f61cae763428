// cairo's encoder takes several times as long as drawing a plot does, so PNG is written here.

import { unpremultiply } from "../color.ts";
import type { Raster } from "../raster.ts";
import { concatBytes, uint32 } from "./bytes.ts";
import { deflatePixels } from "./deflate_pixels.ts";
import { crc32 } from "./packer.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const TRUE_COLOR = 2;
const PALETTE = 3;
export const WITH_ALPHA = 6;
const METRES_PER_INCH = 0.0254;
const UNIT_IS_METRE = 1;
/** An embedded image larger than this many bytes is worth loading `node:zlib` for. */
const WORTH_A_PALETTE = 100_000;

export function chunk(type: string, body: Uint8Array): Uint8Array[] {
  const content = concatBytes([Uint8Array.from(type, (letter) => letter.charCodeAt(0)), body]);
  return [uint32(body.length), content, uint32(crc32(content))];
}

export function assemble(
  image: Raster,
  colorType: number,
  chunks: Uint8Array[][],
): Uint8Array<ArrayBuffer> {
  const header = concatBytes([
    uint32(image.width),
    uint32(image.height),
    Uint8Array.of(8, colorType, 0, 0, 0),
  ]);
  return concatBytes(
    [[SIGNATURE], chunk("IHDR", header), ...chunks, chunk("IEND", new Uint8Array())].flat(),
  );
}

export function densityChunk(dpi: number): Uint8Array[] {
  const perMetre = uint32(Math.round(dpi / METRES_PER_INCH));
  return chunk("pHYs", concatBytes([perMetre, perMetre, Uint8Array.of(UNIT_IS_METRE)]));
}

/** Pixels filtered and compressed, as an IDAT chunk holds them. */
export function rowsOf(image: Raster, isOpaque: boolean): Uint8Array {
  if (isOpaque) return deflatePixels(image, 3);
  return deflatePixels({ ...image, data: image.data.map(unpremultiply) }, 4);
}

/** Encodes pixels, with no alpha channel if the caller knows them to be opaque. */
export function encodePng(image: Raster, isOpaque: boolean, dpi?: number): Uint8Array<ArrayBuffer> {
  const rows = rowsOf(image, isOpaque);
  const density = dpi === undefined ? [] : densityChunk(dpi);
  return assemble(image, isOpaque ? TRUE_COLOR : WITH_ALPHA, [density, chunk("IDAT", rows)]);
}

/** Undefined if there are more than 256 colours. */
function encodeWithPalette(image: Raster): Uint8Array<ArrayBuffer> | undefined {
  const { width, height, data } = image;
  const palette = new Map<number, number>();
  const rows = new Uint8Array((width + 1) * height);
  for (let i = 0; i < data.length; i++) {
    if (!palette.has(data[i]) && palette.set(data[i], palette.size).size > 256) return undefined;
    rows[i + Math.floor(i / width) + 1] = palette.get(data[i])!;
  }
  const colors = [...palette.keys()].map(unpremultiply);
  return assemble(image, PALETTE, [
    chunk("PLTE", Uint8Array.from(colors.flatMap((color) => [color >> 16, color >> 8, color]))),
    chunk("tRNS", Uint8Array.from(colors, (color) => color >>> 24)),
    chunk("IDAT", process.getBuiltinModule("node:zlib").deflateSync(rows)),
  ]);
}

/** Encodes an image for a vector file, where size matters more than time. */
export function encodeEmbeddedPng(image: Raster): Uint8Array<ArrayBuffer> {
  const quick = encodePng(image, image.data.every((pixel) => pixel >> 24 === -1));
  return quick.length > WORTH_A_PALETTE && encodeWithPalette(image) || quick;
}
