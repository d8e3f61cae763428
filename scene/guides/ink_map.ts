import type { Canvas } from "../../devices/canvas/canvas.ts";
import { measureInk } from "../../devices/canvas/occupancy.ts";
import { bottomOf, inflate, type Rect, rightOf } from "../../devices/geometry.ts";

/** How much of a rectangle is covered, from 0 to 1. */
export type InkTest = (rect: Rect) => number;

/** What a rectangle counts as when only a backdrop is behind it: less than any real ink. */
export const BACKDROP_INK = 1e-9;

/**
 * Remembers where a window's plots put ink. They are traced once, in the first area that is asked
 * about, and the answer is stretched to fit later ones.
 */
export class InkMap {
  #traced: { area: Rect; inkIn: InkTest } | undefined;

  within(area: Rect, draw: (canvas: Canvas) => void): InkTest {
    return (rect) => {
      const size = { width: Math.ceil(rightOf(area)), height: Math.ceil(bottomOf(area)) };
      const traced = this.#traced ??= { area, inkIn: measureInk(size, draw) };
      const across = traced.area.width / area.width;
      const down = traced.area.height / area.height;
      const { left, top, width, height } = inflate(rect, 1);
      return traced.inkIn({
        left: traced.area.left + (left - area.left) * across,
        top: traced.area.top + (top - area.top) * down,
        width: width * across,
        height: height * down,
      });
    };
  }
}
