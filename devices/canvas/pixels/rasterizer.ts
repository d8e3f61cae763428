import { type Argb, fade, premultiply } from "../../color.ts";
import { inflate, type Points } from "../../geometry.ts";
import { visibleRings } from "../clip.ts";
import { type Layer, rectOfLayer } from "../layer.ts";
import { type MarkerShape, markersInto, placeRings } from "../markers.ts";
import type { Border } from "../painter.ts";
import { entryAt, type Polygons } from "../polygons.ts";
import type { Mark, MarkersMark, StrokeMark } from "../surface.ts";
import { Coverage } from "./coverage.ts";
import { paintImage } from "./mosaic.ts";
import { type MaskCache, Stamper } from "./stamper.ts";
import { addStroke } from "./stroker.ts";
import { paintQuads, paintTiles } from "./tiles.ts";

/** From this density on, a pixel has four rows of samples, not eight. */
const PRINT_DENSITY = 2.5;

/** Paints marks into pixels, with no call to PLplot. It keeps its working memory between marks. */
export class Rasterizer {
  /** By the number of row bits. */
  readonly #coverages: Coverage[] = [];
  #stamped: { shape: MarkerShape; stride: number; masks: MaskCache } | undefined;

  paint(mark: Mark, layer: Layer): void {
    if (layer.left >= layer.right || layer.top >= layer.bottom) return;
    switch (mark.kind) {
      case "stroke":
        return this.#stroke(mark, layer);
      case "region":
        return this.fill(mark.rings, mark.color, mark.border, layer);
      case "polygons":
        if (mark.polygons.tiles) return paintTiles(mark.polygons, layer);
        return this.#fillEach(mark.polygons, layer);
      case "quads":
        return paintQuads(mark.quads, layer);
      case "markers":
        return this.#stamp(mark, layer);
      case "image":
        return paintImage(mark.image, mark.rect, layer);
    }
  }

  #coverageFor({ raster: { width, height }, density }: Layer, border: Border): Coverage {
    const rowBits = border === "sharp" ? 0 : density < PRINT_DENSITY ? 3 : 2;
    const kept = this.#coverages[rowBits];
    if (kept && kept.width >= width && kept.height >= height) return kept;
    return this.#coverages[rowBits] = new Coverage(width, height, rowBits);
  }

  #stroke({ lines, color, width }: StrokeMark, layer: Layer): void {
    const coverage = this.#coverageFor(layer, "smooth");
    // A line thinner than a row of samples could slip between two, so it is made fainter instead.
    const wanted = width * layer.density;
    const drawn = Math.max(wanted, 1 / coverage.rowsPerPixel);
    coverage.begin(layer);
    addStroke(coverage, layer, lines, drawn);
    coverage.paint(premultiply(fade(color, wanted / drawn)));
  }

  /** Fills what is inside an odd number of the rings, which must not reach far off the page. */
  fill(rings: readonly Points[], color: Argb, border: Border, layer: Layer): void {
    const coverage = this.#coverageFor(layer, border);
    coverage.begin(layer);
    for (const ring of rings) coverage.addRing(ring, 0, ring.length);
    coverage.paint(premultiply(color));
  }

  #fillEach({ points, starts, colors }: Polygons, layer: Layer): void {
    const coverage = this.#coverageFor(layer, "smooth");
    for (let k = 0; k + 1 < starts.length; k++) {
      coverage.begin(layer);
      coverage.addRing(points, 2 * starts[k], 2 * starts[k + 1]);
      coverage.paint(premultiply(entryAt(colors, k)));
    }
  }

  #stamp({ shape, count, each }: MarkersMark, layer: Layer): void {
    const stride = layer.raster.width;
    if (this.#stamped?.shape !== shape || this.#stamped.stride !== stride) {
      this.#stamped = { shape, stride, masks: [] };
    }
    const bounds = inflate(rectOfLayer(layer), 1);
    const stamper = new Stamper(layer, shape, count, this.#stamped.masks, (x, y, size, color) => {
      this.fill(visibleRings(placeRings(shape, x, y, size), bounds), color, "smooth", layer);
    });
    each(markersInto((pairs, count, sizes, colors) => stamper.stamp(pairs, count, sizes, colors)));
  }
}
