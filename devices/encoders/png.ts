// cairo's encoder tries five filters on every row and compresses hard, which takes several times
// as long as drawing a plot. This one uses one filter and light compression.

import { unpremultiply } from "../color.ts";
import type { Raster } from "../raster.ts";
import { Reusable } from "../reusable.ts";
import { concatBytes } from "./bytes.ts";
import { crc32, deflate, type Effort, QUICK, THOROUGH } from "./deflate.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const [TRUE_COLOR, PALETTE, WITH_ALPHA] = [2, 3, 6];
const FILTER_UP = 2;
const memory = new Reusable();

function chunk(type: string, body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(body.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, body.length);
  new TextEncoder().encodeInto(type, bytes.subarray(4));
  bytes.set(body, 8);
  view.setUint32(body.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

function assemble(image: Raster, colorType: number, chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const header = new DataView(new ArrayBuffer(13));
  header.setUint32(0, image.width);
  header.setUint32(4, image.height);
  header.setUint8(8, 8);
  header.setUint8(9, colorType);
  const start = chunk("IHDR", new Uint8Array(header.buffer));
  return concatBytes([SIGNATURE, start, ...chunks, chunk("IEND", new Uint8Array())]);
}

/** Writes, into zeroed rows, how each pixel differs from the one above. */
function filterRows({ width, height, data }: Raster, rows: Uint8Array, channels: number): void {
  for (let row = 0, i = 0, at = 0; row < height; row++) {
    rows[at++] = FILTER_UP;
    for (const end = i + width; i < end; i++, at += channels) {
      let pixel = data[i], above = row > 0 ? data[i - width] : 0;
      if (pixel === above) continue;
      if (channels === 4) {
        pixel = unpremultiply(pixel) | 0;
        above = unpremultiply(above) | 0;
        rows[at + 3] = (pixel >> 24) - (above >> 24);
      }
      rows[at] = (pixel >> 16) - (above >> 16);
      rows[at + 1] = (pixel >> 8) - (above >> 8);
      rows[at + 2] = pixel - above;
    }
  }
}

/** Encodes pixels, with no alpha channel if the caller knows them to be opaque. */
export function encodePng(
  image: Raster,
  isOpaque: boolean,
  effort: Effort = QUICK,
): Uint8Array<ArrayBuffer> {
  const channels = isOpaque ? 3 : 4;
  const length = (image.width * channels + 1) * image.height;
  return memory.lend(length, (buffer) => {
    const rows = new Uint8Array(buffer, 0, length).fill(0);
    filterRows(image, rows, channels);
    const colorType = isOpaque ? TRUE_COLOR : WITH_ALPHA;
    return assemble(image, colorType, [chunk("IDAT", deflate(rows, effort))]);
  });
}

/** Encodes an image for a vector file, where size matters more than time. */
export function encodeEmbeddedPng(image: Raster): Uint8Array<ArrayBuffer> {
  const { width, height, data } = image;
  const palette = new Map<number, number>();
  const rows = new Uint8Array((width + 1) * height);
  for (let i = 0, index = 0; i < data.length; i++) {
    if (data[i] !== data[i - 1]) {
      if (!palette.has(data[i])) palette.set(data[i], palette.size);
      index = palette.get(data[i])!;
      if (index > 255) return encodePng(image, data.every((pixel) => pixel >> 24 === -1), THOROUGH);
    }
    rows[i + Math.floor(i / width) + 1] = index;
  }
  const colors = [...palette.keys()].map(unpremultiply);
  return assemble(image, PALETTE, [
    chunk("PLTE", Uint8Array.from(colors.flatMap((color) => [color >> 16, color >> 8, color]))),
    chunk("tRNS", Uint8Array.from(colors, (color) => color >>> 24)),
    chunk("IDAT", deflate(rows, THOROUGH)),
  ]);
}
