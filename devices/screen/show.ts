// PLplot's own windows hang when closed during a cursor read, and exit on "Q" or a lost connection.
// So PLplot draws into memory, and the window and its events are ours.

import { mix, opacityOf, opaque } from "../color.ts";
import { clamp } from "../geometry.ts";
import { LIMITS } from "../limits.ts";
import { asBitmap, SCREEN_DPI } from "../page_size.ts";
import { type Picture, titleOf } from "../picture.ts";
import type { Raster } from "../raster.ts";
import { withBitmap } from "../targets/bitmap.ts";
import { XWindow } from "./x_window.ts";

/** q, Q, Escape, Return and the keypad's Enter. */
const CLOSING_KEYS = [0x71, 0x51, 0xff1b, 0xff0d, 0xff8d];
const LARGEST_SIDE = Math.floor(Math.sqrt(LIMITS.pixels));

function paint({ page, draw }: Picture, scale: number): Raster {
  const background = mix(0xffffffff, opaque(page.background), opacityOf(page.background));
  return withBitmap({ ...page, scale, background }, draw, (raster) => (
    { ...raster, data: raster.data.slice() }
  ));
}

/**
 * Shows a picture until the window is closed, or until `onClick` returns something.
 *
 * @param resized Lays the picture out again for another size.
 * @param onClick Gets the picture on show and the place clicked, in its logical pixels.
 */
export function showInWindow<P extends Picture, Answer>(
  picture: P,
  resized: (width: number, height: number) => P,
  onClick?: (picture: P, x: number, y: number) => Answer | undefined,
): Answer | null {
  const { scale } = asBitmap(picture.page, SCREEN_DPI);
  let raster = paint(picture, scale);
  using screen = new XWindow(titleOf(picture) || "PLplot", raster.width, raster.height);
  let { width, height } = raster;
  while (true) {
    let isExposed = false;
    let isResized = false;
    for (const event of screen.events()) {
      if (event.type === "close") return null;
      if (event.type === "key" && CLOSING_KEYS.includes(event.keysym)) return null;
      if (event.type === "expose") isExposed = true;
      if (event.type === "resize" && (event.width !== width || event.height !== height)) {
        ({ width, height } = event);
        isResized = true;
      }
      if (event.type === "click") {
        const answer = onClick?.(picture, (event.x + 0.5) / scale, (event.y + 0.5) / scale);
        if (answer !== undefined) return answer;
      }
    }
    if (isResized) {
      const logical = (side: number): number => Math.ceil(clamp(side, 1, LARGEST_SIDE) / scale);
      raster = paint(picture = resized(logical(width), logical(height)), scale);
    }
    if (isResized || isExposed) screen.show(raster);
  }
}
