// An X window has no widgets, so what lies over its picture is drawn as patches of pixels.

import type { Canvas } from "../canvas/canvas.ts";
import { type Argb, fade } from "../color.ts";
import { bottomOf, intersect, type Rect, rectBetween, rightOf } from "../geometry.ts";
import { createRaster, crop, type Raster } from "../raster.ts";
import { withBitmap } from "../targets/bitmap.ts";
import { PLAIN_FONT } from "../text/font.ts";
import { lineWidth, type Run } from "../text/line.ts";
import { CONTROLS, type Frame, type Overlay } from "./front.ts";

/** Opaque pixels and their place in the window. */
export interface Patch extends Rect, Raster {}

/** Two texts side by side, of which the second is fainter. */
interface Row {
  main: string;
  aside: string;
}

const FONT_SIZE = 12;
const ROW_HEIGHT = 18;
const PADDING = 7;
const COLUMN_GAP = 16;
const LONGEST_STATUS = 200;
const INKS = {
  light: { ground: 0xfff0f1f3, text: 0xff1b1e23, box: 0xff0b62d6 },
  dark: { ground: 0xff2b2f36, text: 0xffe8eaed, box: 0xff7ab4ff },
};

function runsOf(text: string): Run[] {
  const plain = { scale: 1, rise: 0, underline: false, overline: false, backspaces: 0 };
  return [{ ...plain, text: text.toWellFormed().replace(/\p{Cc}/gu, " "), font: PLAIN_FONT }];
}

function write(canvas: Canvas, text: string, x: number, y: number, color: Argb): void {
  canvas.text({ runs: runsOf(text), size: FONT_SIZE, color, x, y, justify: 0, angle: 0, shear: 0 });
}

function drawRows(rows: readonly Row[], margin: number, { density, isDark }: Frame): Raster {
  const { ground, text } = isDark ? INKS.dark : INKS.light;
  const widthOf = (column: keyof Row): number =>
    Math.max(...rows.map((row) => lineWidth(runsOf(row[column]), FONT_SIZE)));
  const asideLeft = PADDING + widthOf("main") + COLUMN_GAP;
  const page = {
    width: Math.ceil(asideLeft + widthOf("aside") + PADDING),
    height: rows.length * ROW_HEIGHT + 2 * margin,
    scale: density,
    background: ground,
    simplify: true,
    accelerate: true,
  };
  const draw = (canvas: Canvas): void =>
    rows.forEach(({ main, aside }, i) => {
      const baseline = margin + (i + 0.5) * ROW_HEIGHT + 0.35 * FONT_SIZE;
      write(canvas, main, PADDING, baseline, text);
      write(canvas, aside, asideLeft, baseline, fade(text, 0.7));
    });
  return withBitmap(page, draw, (raster) => ({ ...raster, data: raster.data.slice() }));
}

function boxPatches(box: Rect, { raster, density, isDark }: Frame): Patch[] {
  const { left, top, width, height } = rectBetween(
    Math.round(box.left * raster.width),
    Math.round(box.top * raster.height),
    Math.round(rightOf(box) * raster.width),
    Math.round(bottomOf(box) * raster.height),
  );
  const thickness = Math.round(density);
  const sides = [
    { left, top, width, height: thickness },
    { left, top: top + height, width: width + thickness, height: thickness },
    { left, top, width: thickness, height },
    { left: left + width, top, width: thickness, height },
  ];
  const ink = (isDark ? INKS.dark : INKS.light).box;
  return sides.map((side) => {
    return { ...side, data: createRaster(side.width, side.height).data.fill(ink) };
  });
}

export function patchesOf({ status, box, listsControls }: Overlay, frame: Frame): Patch[] {
  const { width, height } = frame.raster;
  const patches = box ? boxPatches(box, frame) : [];
  if (status) {
    const line = drawRows([{ main: status.slice(0, LONGEST_STATUS), aside: "? keys" }], 0, frame);
    // At the bottom it would hide the labels of the x axis.
    patches.push({ ...line, left: Math.max(0, width - line.width), top: 0 });
  }
  if (listsControls) {
    const rows = CONTROLS.map(({ input, effect }) => ({ main: input, aside: effect }));
    const list = drawRows(rows, PADDING, frame);
    const left = Math.max(0, width - list.width >> 1);
    patches.push({ ...list, left, top: Math.max(0, height - list.height >> 1) });
  }
  return patches;
}

/** A part of the picture with the patches on it, so that the window never shows one without the other. */
export function patched(picture: Raster, patches: readonly Patch[], rect: Rect): Raster {
  const part = crop(picture, rect);
  for (const patch of patches) {
    const { left, top, width, height } = intersect(patch, rect);
    for (let row = top; width > 0 && row < top + height; row++) {
      const from = (row - patch.top) * patch.width + left - patch.left;
      const to = (row - rect.top) * rect.width + left - rect.left;
      part.data.set(patch.data.subarray(from, from + width), to);
    }
  }
  return part;
}
