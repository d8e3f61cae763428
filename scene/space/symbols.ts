import type { Canvas } from "../../devices/canvas/canvas.ts";
import { stampSymbols } from "../draw/symbols.ts";
import { valueAt } from "../numbers.ts";
import { colorAt } from "../shapes.ts";
import type { BoxScales } from "./box_scales.ts";
import { inBoxUnits } from "./places.ts";
import { depthOrder } from "./depth_order.ts";
import type { Occlusion } from "./occlusion.ts";
import type { Symbols3d } from "./shapes.ts";
import type { Slabs } from "./slabs.ts";
import type { View } from "./view.ts";

/** A symbol that lies on a face stands out of it by this many pixels. */
const RELIEF = 2;

/** The symbols of a box that can be seen, from the furthest to the nearest. */
export class SymbolCloud {
  readonly #shapes: readonly Symbols3d[];
  readonly #lefts: Float64Array;
  readonly #tops: Float64Array;
  readonly #nearness: Float64Array;
  /** For each symbol, its shape and its index there. */
  readonly #owners: Uint32Array;
  readonly #items: Uint32Array;
  readonly #order: Uint32Array;
  #drawn = 0;

  constructor(shapes: readonly Symbols3d[], view: View, scales: BoxScales, occlusion?: Occlusion) {
    const most = shapes.reduce((sum, { x }) => sum + x.length, 0);
    this.#shapes = shapes;
    this.#lefts = new Float64Array(most);
    this.#tops = new Float64Array(most);
    this.#nearness = new Float64Array(most);
    this.#owners = new Uint32Array(most);
    this.#items = new Uint32Array(most);
    let count = 0;
    shapes.forEach((shape, owner) => {
      const points = inBoxUnits(shape, scales);
      for (let at = 0; at < points.length; at += 3) {
        if (!view.box.holds(points, at)) continue;
        const x = points[at], y = points[at + 1], z = points[at + 2];
        const left = this.#lefts[count] = view.pageX(x, y);
        const top = this.#tops[count] = view.pageY(x, y, z);
        const nearness = this.#nearness[count] = view.nearness(x, y, z);
        if (occlusion && !occlusion.isVisible(left, top, nearness + RELIEF)) continue;
        this.#owners[count] = owner;
        this.#items[count++] = at / 3;
      }
    });
    this.#order = depthOrder(this.#nearness.subarray(0, count));
  }

  /** Draws those not yet drawn, up to the front of a slab. Within it, each kind of symbol goes in turn. */
  drawThrough(canvas: Canvas, slabs: Slabs, slab: number): void {
    const from = this.#drawn;
    const order = this.#order;
    while (this.#drawn < order.length && slabs.at(this.#nearness[order[this.#drawn]]) <= slab) {
      this.#drawn++;
    }
    const due = order.subarray(from, this.#drawn);
    if (due.length === 0) return;
    const looks = Map.groupBy(this.#shapes, ({ symbol, edge }) => `${symbol} ${edge}`);
    for (const [{ symbol, edge }] of looks.values()) {
      // The whole count, so that a vector file embeds every slab or none.
      stampSymbols(canvas, symbol, order.length, ({ add }) => {
        for (const i of due) {
          const shape = this.#shapes[this.#owners[i]];
          if (shape.symbol !== symbol || shape.edge !== edge) continue;
          const item = this.#items[i];
          add(this.#lefts[i], this.#tops[i], valueAt(shape.size, item), colorAt(shape.color, item));
        }
      }, edge);
    }
  }
}
