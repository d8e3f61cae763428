import { boundsOfAll, type Rect } from "../../geometry.ts";
import { type Cells, resample } from "../cells.ts";
import { confine, type Layer } from "../layer.ts";
import type { Page, Painter, Shortcuts } from "../painter.ts";
import { paintMosaic } from "../mosaic.ts";
import { Rasterizer } from "../pixels/rasterizer.ts";
import type { Mark, RegionMark } from "../surface.ts";
import { Allowance, plplotTimeOf } from "./cost.ts";
import { ShapeSurface, wouldDarken } from "./shape_surface.ts";

/** Microseconds that the rasteriser spends on each pixel around a fill. cairo spends next to none. */
const TIME_PER_PIXEL = 0.002;

/** Has PLplot draw what is light, until the page's allowance is spent, and paints the rest itself. */
export class BitmapSurface extends ShapeSurface {
  readonly #shortcuts: Shortcuts;
  readonly #pixels: () => Layer;
  readonly #allowance: Allowance;
  readonly #rasterizer = new Rasterizer();

  constructor(page: Page, painter: Painter, shortcuts: Shortcuts, pixels: () => Layer) {
    super(page, painter, false);
    this.#shortcuts = shortcuts;
    this.#pixels = pixels;
    this.#allowance = new Allowance(page.scale);
  }

  override draw(mark: Mark, clip: Rect): void {
    if (suitsPlplot(mark) && this.#allowance.spendOn(mark)) super.draw(mark, clip);
    else if (mark.kind === "region" && this.#isBroad(mark)) {
      this.#shortcuts.region(mark.rings, mark.color, mark.border);
    } else this.#rasterizer.paint(mark, confine(this.#pixels(), clip));
  }

  /** Whether a region has so much area to so little edge that cairo fills it faster. */
  #isBroad(mark: RegionMark): boolean {
    const { width, height } = boundsOfAll(mark.rings);
    const ownTime = TIME_PER_PIXEL * width * height * this.density ** 2;
    return plplotTimeOf(mark, this.density) < ownTime;
  }

  override cells(cells: Cells, rect: Rect): void {
    const inPixels = (length: number): number => Math.round(length * this.density);
    const mosaic = resample(cells, rect, inPixels(rect.width), inPixels(rect.height));
    const layer = this.#pixels();
    const left = inPixels(rect.left) - layer.originX;
    paintMosaic(mosaic, layer, left, inPixels(rect.top) - layer.originY);
  }
}

/** Whether PLplot draws a mark just as it is, with no joining, sealing or grouping. */
function suitsPlplot(mark: Mark): boolean {
  switch (mark.kind) {
    case "stroke":
      return !wouldDarken(mark);
    case "region":
      return mark.rings.length === 1;
    case "polygons":
      return !mark.polygons.tiles;
    default:
      return false;
  }
}
