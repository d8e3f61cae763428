import type { Canvas } from "../../devices/canvas/canvas.ts";
import { type Markers, markersOver } from "../../devices/canvas/markers.ts";
import type { Argb } from "../../devices/color.ts";
import type { Symbols } from "../shapes.ts";
import { characterOf, outlineOfSymbol, type SymbolName } from "../symbols.ts";
import { placeText } from "../text/place.ts";
import { typeset } from "../text/typeset.ts";
import type { DrawContext } from "./context.ts";
import { stampWithEdges } from "./edged_symbols.ts";

/** Draws about `count` symbols, which `each` adds on the page. Characters take no `edge`. */
export function stampSymbols(
  canvas: Canvas,
  symbol: SymbolName,
  count: number,
  each: (markers: Markers) => void,
  edge?: Argb,
): void {
  const outline = outlineOfSymbol(symbol);
  if (outline && edge) return stampWithEdges(canvas, outline, count, each, edge);
  if (outline) return canvas.markers(outline, count, each);
  each(markersOver((pairs, count, size, color) => {
    if (!(size > 0)) return;
    const block = typeset(characterOf(symbol)!, 2 * size);
    for (let k = 0; k < 2 * count; k += 2) {
      placeText(block, color, { x: pairs[k], y: pairs[k + 1] }).draw(canvas);
    }
  }));
}

export function drawSymbols(shape: Symbols, { canvas, projection }: DrawContext): void {
  const { x, y, size, color } = shape;
  const sizes = typeof size === "number" || size instanceof Float64Array
    ? size
    : new Float64Array(size);
  stampSymbols(canvas, shape.symbol, x.length, ({ addEach }) => {
    projection.place(x, y, (pairs, count, first) => {
      const end = first + count;
      const someSizes = typeof sizes === "number" ? sizes : sizes.subarray(first, end);
      addEach(
        pairs,
        count,
        someSizes,
        typeof color === "number" ? color : color.subarray(first, end),
      );
    });
  }, shape.edge);
}
