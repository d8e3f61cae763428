import { bottomOf, rightOf } from "../../devices/geometry.ts";
import type { EdgeLabelOptions } from "../text/axis_label.ts";
import { unwrap } from "../text/text.ts";
import { typeset } from "../text/typeset.ts";
import {
  type Decoration,
  type Look,
  placeText,
  uprightAngle,
  warnIfShortened,
} from "./decoration.ts";
import { type Edge, pointOn } from "./edge.ts";

/** The most of a window that one label may take, across its edge. */
const GREATEST_SHARE = 0.28;

/** Stacks labels outwards from an edge, each clear of whatever is there already. */
export class EdgeLabels {
  readonly edge: Edge;
  readonly #look: Look;
  readonly #taken: { from: number; to: number; depth: number }[] = [];

  constructor(edge: Edge, look: Look) {
    this.edge = edge;
    this.#look = look;
  }

  /** How far out the edge is occupied, anywhere along it. */
  get depth(): number {
    return Math.max(0, ...this.#taken.map(({ depth }) => depth));
  }

  /** Marks the whole edge as occupied out to `depth`. */
  reserve(depth: number): void {
    this.#taken.push({ from: -Infinity, to: Infinity, depth });
  }

  /** The length that text anchored at `along` can have before it leaves the window. */
  #lengthAvailable(along: number, justify: number): number {
    const { edge } = this;
    const { cell, fontSize } = this.#look;
    const [x, y] = pointOn(edge, along, 0);
    const [before, after] = edge.dy === 0
      ? [x - cell.left, rightOf(cell) - x]
      : [bottomOf(cell) - y, y - cell.top];
    const within = Math.min((before - fontSize) / justify, (after - fontSize) / (1 - justify));
    const isSlanted = edge.dx !== 0 && edge.dy !== 0;
    return Math.max(edge.length, isSlanted || !(within > 0) ? 12 * fontSize * +isSlanted : within);
  }

  /** @param emphasis The label's usual size, relative to the window's font. */
  place(label: EdgeLabelOptions, name: string, emphasis = 1): Decoration[] {
    const { edge } = this;
    const { style, fontSize, cell } = this.#look;
    const text = unwrap(label.content ?? "", label);
    if (text.content === "") return [];
    const isParallel = label.orientation !== "perpendicular";
    const justify = text.justify ?? 0.5;
    const along = (label.location ?? (isParallel ? justify : 0.5)) * edge.length;
    const size = fontSize * emphasis * text.size;
    const outward = GREATEST_SHARE * (edge.dy === 0 ? cell.height : cell.width);
    const room = isParallel
      ? {
        width: this.#lengthAvailable(along, justify),
        lines: Math.max(1, Math.floor(outward / size / 1.22)),
      }
      : { width: outward, lines: Math.max(1, Math.floor(edge.length / size / 1.22)) };
    const block = warnIfShortened(typeset(text.content, size, room), this.#look);

    const [length, thickness] = isParallel
      ? [block.width, block.height]
      : [block.height, block.width];
    const from = along - length * (isParallel ? justify : 0.5);
    const beneath = this.#taken.filter((other) => other.from < from + length && other.to > from);
    const clear = Math.max(0, ...beneath.map(({ depth }) => depth)) + 0.5 * fontSize;
    const angle = isParallel ? uprightAngle(edge.dx, edge.dy) : uprightAngle(edge.nx, edge.ny);
    const readsOutward = Math.cos(angle) * edge.nx - Math.sin(angle) * edge.ny > 0;
    const innerShare = isParallel ? 0.5 : readsOutward ? justify : 1 - justify;
    const out = label.displacement === undefined
      ? clear + thickness * innerShare
      : label.displacement * fontSize;
    this.#taken.push({ from, to: from + length, depth: out + thickness * (1 - innerShare) });

    const [x, y] = pointOn(edge, along, out);
    const color = style.colorOrForeground(text.color, `${name}: color`);
    return [placeText(block, color, { x, y, justify, angle })];
  }
}
