// Text with a ground of its own, and an arrow back to the place that it speaks of.

import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Argb } from "../../devices/color.ts";
import { boundsOf, cornersOf, inflate, type Rect } from "../../devices/geometry.ts";
import type { Decoration } from "../decoration.ts";
import { arrowOutline } from "../draw/arrows.ts";
import type { Point } from "../projections/projection.ts";
import type { TextPlace } from "../text/place.ts";
import type { Block } from "../text/typeset.ts";

/** Around the text, in ems. */
const PADDING = 0.3;
const TIGHT_PADDING = 0.12;
const ARROW_WIDTH = 1;
/** An arrow stops this far short of its place, so that a symbol there stays whole. */
const ARROW_GAP = 3.5;
const SHORTEST_ARROW = 3;

/** Level text on a box that is only just large enough to hide a pattern behind it. */
export function withGround(text: Decoration, color: Argb, fontSize: number): Decoration {
  const corners = cornersOf(inflate(text.bounds, TIGHT_PADDING * fontSize));
  const draw = (canvas: Canvas): void => {
    canvas.fill([corners.map((at) => canvas.snap(at))], color);
    text.draw(canvas);
  };
  return { bounds: text.bounds, draw };
}

/** The padded rectangle around some text, which may be turned. */
export class TextBox {
  readonly #origin: Point;
  readonly #cos: number;
  readonly #sin: number;
  /** From the origin, along the text and down from it. */
  readonly #rect: Rect;

  constructor({ width, height, size }: Block, place: TextPlace) {
    const { justify = 0.5, middle = 0.5, angle = 0 } = place;
    this.#origin = place;
    this.#cos = Math.cos(angle);
    this.#sin = Math.sin(angle);
    const text = { left: -justify * width, top: -middle * height, width, height };
    this.#rect = inflate(text, PADDING * size);
  }

  #toPage(along: number, down: number): Point {
    return {
      x: this.#origin.x + along * this.#cos + down * this.#sin,
      y: this.#origin.y - along * this.#sin + down * this.#cos,
    };
  }

  /** The box, filled. */
  ground(color: Argb): Decoration {
    const own = cornersOf(this.#rect);
    const corners: number[] = [];
    for (let at = 0; at < own.length; at += 2) {
      const { x, y } = this.#toPage(own[at], own[at + 1]);
      corners.push(x, y);
    }
    const draw = (canvas: Canvas): void => {
      canvas.fill([this.#sin === 0 ? corners.map((at) => canvas.snap(at)) : corners], color);
    };
    return { bounds: boundsOf(corners), draw };
  }

  /** An arrow from the box's edge to a place, unless that is in the box or next to it. */
  arrowTo(target: Point, color: Argb): Decoration | undefined {
    const { left, top, width, height } = this.#rect;
    const centre = this.#toPage(left + width / 2, top + height / 2);
    const dx = target.x - centre.x;
    const dy = target.y - centre.y;
    const distance = Math.hypot(dx, dy);
    // As shares of the way from the centre to the target.
    const leaves = Math.min(
      width / 2 / Math.abs(dx * this.#cos - dy * this.#sin),
      height / 2 / Math.abs(dx * this.#sin + dy * this.#cos),
    );
    const stops = 1 - ARROW_GAP / distance;
    if (!((stops - leaves) * distance >= SHORTEST_ARROW)) return undefined;
    const at = (share: number): Point => ({ x: centre.x + share * dx, y: centre.y + share * dy });
    const outline = arrowOutline(at(leaves), at(stops), ARROW_WIDTH, "end");
    return { bounds: boundsOf(outline), draw: (canvas) => canvas.fill([outline], color) };
  }
}
