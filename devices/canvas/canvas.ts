import { type Argb, fade, opacityOf, opaque } from "../color.ts";
import {
  boundsOf,
  clamp,
  contains,
  crisp,
  inflate,
  intersect,
  type Points,
  type Rect,
  rectBetween,
} from "../geometry.ts";
import type { TextLine } from "../text/line.ts";
import { type Cells, forEachRun, resample } from "./cells.ts";
import { clipPolygon, limitsOf } from "./clip.ts";
import { withDenseColumnsAsBars } from "./dense.ts";
import { applyDashes } from "./dashes.ts";
import { joinHoles } from "./holes.ts";
import { createLayer, type Layer, pageLayer, rectOfLayer } from "./layer.ts";
import { DISC, type Markers, type MarkerShape, markersOver, placeRings } from "./markers.ts";
import type { LentPen, Page, Painter, Shortcuts, Stroke } from "./painter.ts";
import { Outline } from "./outline.ts";
import { forEachPolygon, type Polygons } from "./polygons.ts";
import { withoutOverdraw } from "./overdraw.ts";
import { Path } from "./path.ts";
import { paintQuads, type Quads } from "./quads.ts";
import { simplify } from "./simplify.ts";
import { Stamper } from "./stamp.ts";

/** The detail that vector output keeps: 288 dots to the inch, at 96 pixels to the inch. */
const PRINT_DENSITY = 3;
/** Vector output embeds markers or faces as an image when there are more than this. */
const MOST_VECTOR_SHAPES = 10_000;
/** Keeps an embedded image of a huge page within memory. */
const MOST_LAYER_PIXELS = 25_000_000;
/** A marker wider than this many pixels is quicker to fill than to stamp. */
const LARGEST_STAMP = 96;
/** How far simplifying may move an outline, in output pixels. */
const TOLERANCE = 0.05;

/**
 * What figures are drawn on. It accepts any geometry, however far off the page and whatever is NaN,
 * and gives its painter only what is safe and can be seen.
 */
export class Canvas {
  readonly #page: Page;
  #painter: Painter;
  readonly #shortcuts: Shortcuts | undefined;
  readonly #whole: Rect;
  #clip: Rect;
  /** Stands in for group opacity on devices that have none. */
  #opacity = 1;
  #groupDepth = 0;
  /** Output pixels to one logical pixel; for vector output, those of a print. */
  readonly density: number;
  readonly isBitmap: boolean;

  constructor(page: Page, painter: Painter) {
    this.#page = page;
    this.#painter = painter;
    this.#shortcuts = page.accelerate ? painter.shortcuts : undefined;
    this.#clip = this.#whole = { left: 0, top: 0, width: page.width, height: page.height };
    this.isBitmap = painter.shortcuts?.pixels !== undefined;
    const affordable = Math.sqrt(MOST_LAYER_PIXELS / page.width / page.height);
    this.density = this.isBitmap ? page.scale : Math.min(PRINT_DENSITY * page.scale, affordable);
  }

  /** Whether detail too fine to see may be left out. */
  get simplifies(): boolean {
    return this.#page.simplify;
  }

  /** Confines `draw` to a rectangle. */
  clip(rect: Rect, draw: () => void): void {
    const outer = this.#clip;
    this.#clip = intersect(outer, rect);
    try {
      if (this.#clip.width === 0 || this.#clip.height === 0) return;
      if (this.#painter.clip) this.#painter.clip(this.#clip, draw);
      else draw();
    } finally {
      this.#clip = outer;
    }
  }

  /** Confines `draw` to what is inside an odd number of the rings. */
  clipTo(rings: readonly Points[], draw: () => void): void {
    const visible = this.#visibleRings(rings);
    if (visible.length === 0) return;
    const painter = this.#painter;
    const bounds = boundsOf(visible.flatMap((ring) => Array.from(ring)));
    this.clip(inflate(bounds, 1), () => {
      this.#groupDepth++;
      try {
        if (painter.clipTo) return painter.clipTo(visible, draw);
        const outline = new Outline(visible);
        this.#painter = {
          polyline(points, color, width): void {
            for (const part of outline.cutLine(points)) painter.polyline(part, color, width);
          },
          polygon(points, color, seal): void {
            const parts = outline.cutPolygon(points);
            for (const part of parts) painter.polygon(part, color, seal || parts.length > 1);
          },
          text: (line) => outline.contains(line.x, line.y) ? painter.text(line) : undefined,
          lend: painter.lend?.bind(painter),
        };
        draw();
      } finally {
        this.#groupDepth--;
        this.#painter = painter;
      }
    });
  }

  /** The nearest edge of a real pixel on a bitmap. On vector output, the position itself. */
  snap(position: number): number {
    return this.isBitmap ? Math.round(position * this.density) / this.density : position;
  }

  /** Like `snap`, but to where a level or upright line of this width is sharp. */
  snapLine(position: number, width: number): number {
    if (!this.isBitmap) return position;
    return crisp(position * this.density, width * this.density) / this.density;
  }

  /** Fades all that `draw` paints as one, so that its overlaps do not darken. */
  group(opacity: number, draw: () => void): void {
    if (opacity === 1) return draw();
    const outer = this.#opacity;
    this.#groupDepth++;
    try {
      if (this.#painter.group) return this.#painter.group(opacity, draw);
      this.#opacity *= opacity;
      draw();
    } finally {
      this.#groupDepth--;
      this.#opacity = outer;
    }
  }

  /** Has `draw` fill whole pixels only, which suits areas that tile and compresses far better. */
  sharp(draw: () => void): void {
    if (this.#painter.sharp) this.#painter.sharp(draw);
    else draw();
  }

  /** Where geometry is cut: beyond the clip if the painter can trim it, so no cut end shows. */
  #bounds(margin: number): Rect {
    return this.#painter.clip ? intersect(inflate(this.#clip, margin), this.#whole) : this.#clip;
  }

  #simplified(points: Points): Points {
    return this.#page.simplify ? simplify(points, TOLERANCE / this.density) : points;
  }

  /** Draws the line that `trace` adds to a path. A point with no neighbour becomes a dot. */
  line({ color, width, dashes = [] }: Stroke, trace: (path: Path) => void): void {
    if (width <= 0 || opacityOf(color) === 0) return;
    // Columns no wider than the pen leave no gaps in a dense line.
    const columns = this.#page.simplify
      ? this.density * (width < 1 ? Math.ceil(2 / Math.max(width, 0.25)) : 1)
      : NaN;
    const path = new Path(this.#bounds(width + 1), columns, dashes.length > 0);
    trace(path);
    const subpaths = path.finish();
    const isDot = ({ points }: { points: number[] }): boolean =>
      points.every((value, i) => Math.abs(value - points[i % 2]) < 0.25);
    const [dots, strokes] = [subpaths.filter(isDot), subpaths.filter((one) => !isDot(one))];
    const usesBars = this.isBitmap && width >= 1 && width * this.density >= 1 && path.isDense;
    const whole = dashes.length
      ? applyDashes(strokes, dashes)
      : strokes.flatMap(({ points }) =>
        usesBars ? withDenseColumnsAsBars(points, this.density) : [points]
      );

    const pieces = this.#page.simplify && width >= 0.5
      ? withoutOverdraw(whole, Math.min(this.density, 2))
      : whole;

    const paint = (ink: Argb): void => {
      for (const piece of pieces) {
        this.#painter.polyline(this.#simplified(piece), fade(ink, this.#opacity), width);
      }
    };
    // PLplot strokes a long line in parts, which would darken each other where they cross.
    if (usesBars || pieces !== whole || pieces.some((piece) => piece.length > 500)) {
      this.group(opacityOf(color), () => paint(opaque(color)));
    } else paint(color);
    this.markers(DISC, dots.length, ({ add }) => {
      for (const { points } of dots) add(points[0], points[1], Math.max(3, 2.5 * width), color);
    });
  }

  /** Draws a line through x, y pairs, broken at each NaN. */
  stroke(points: Points, stroke: Stroke): void {
    this.line(stroke, (path) => path.add(points));
  }

  #visibleRings(rings: readonly Points[]): Points[] {
    const [lows, highs] = limitsOf(this.#bounds(1));
    return rings
      .filter((ring) => !Array.prototype.some.call(ring, Number.isNaN))
      .map((ring) => this.#simplified(clipPolygon(ring, lows, highs)))
      .filter((ring) => ring.length >= 6);
  }

  /** Fills many separate polygons, in order. */
  polygons(polygons: Polygons): void {
    forEachPolygon(polygons, (ring, color) => {
      for (const part of this.#visibleRings([ring])) {
        this.#painter.polygon(part, fade(color, this.#opacity), polygons.tiles);
      }
    });
  }

  /** Fills what is inside an odd number of the rings. A ring with a NaN is left out. */
  fill(rings: readonly Points[], color: Argb): void {
    const visible = this.#visibleRings(rings);
    const ink = fade(color, this.#opacity);
    if (visible.length === 0 || opacityOf(ink) === 0) return;
    if (visible.length === 1) return this.#painter.polygon(visible[0], ink);
    if (this.#shortcuts) return this.#shortcuts.region(visible, ink);
    for (const outline of joinHoles(visible)) this.#painter.polygon(outline, ink);
  }

  /** Whether `count` shapes go into pixels rather than staying shapes. */
  #rasterizes(count: number): boolean {
    if (!this.#shortcuts) return false;
    return this.isBitmap || this.#page.simplify && count > MOST_VECTOR_SHAPES;
  }

  #blitLayer(rect: Rect, paint: (layer: Layer) => void): void {
    const layer = createLayer(rect, this.density);
    paint(layer);
    this.#shortcuts!.blit(layer.raster, rectOfLayer(layer));
  }

  /** Draws the markers that `each` adds, in order. There are about `count` of them. */
  markers(shape: MarkerShape, count: number, each: (markers: Markers) => void): void {
    if (count === 0) return;
    const fillAll: Markers["addAll"] = (pairs, count, size, color) => {
      const near = inflate(this.#clip, size);
      for (let k = 0; k < 2 * count && size > 0; k += 2) {
        if (!contains(near, pairs[k], pairs[k + 1])) continue;
        if (shape.round && this.#shortcuts) {
          this.#shortcuts.disc(pairs[k], pairs[k + 1], size / 2, color);
        } else this.fill(placeRings(shape, pairs[k], pairs[k + 1], size), color);
      }
    };
    if (!this.#rasterizes(count)) return each(markersOver(fillAll));

    const stampAll = (layer: Layer): void => {
      const stamper = new Stamper(layer, shape);
      each(markersOver((pairs, count, size, color) => {
        if (size > 0 && size * this.density <= LARGEST_STAMP) {
          stamper.stamp(pairs, count, size, color);
        } else fillAll(pairs, count, size, color);
      }));
    };
    const pixels = this.#groupDepth === 0 ? this.#shortcuts!.pixels : undefined;
    if (pixels) stampAll(pageLayer(pixels, this.#clip, this.density));
    else this.#blitLayer(this.#clip, stampAll);
  }

  /** Draws a grid of coloured cells. */
  cells(cells: Cells): void {
    const { xEdges, yEdges } = cells;
    const [columns, rows] = [xEdges.length - 1, yEdges.length - 1];
    const extent = [xEdges[0], yEdges[0], xEdges[columns], yEdges[rows]];
    if (columns < 1 || rows < 1 || extent.some(Number.isNaN)) return;
    const [lows, highs] = limitsOf(this.#clip);
    const [x0, y0, x1, y1] = extent.map((edge, i) =>
      this.snap(clamp(edge, lows[i % 2], highs[i % 2]))
    );
    const rect = rectBetween(x0, y0, x1, y1);
    if (rect.width === 0 || rect.height === 0) return;
    const pixelsAlong = (length: number, cellCount: number): number => {
      const finest = Math.max(1, Math.round(length * this.density));
      if (this.isBitmap) return finest;
      if (!this.#shortcuts) return Math.max(1, Math.round(length));
      // A fine grid keeps one pixel to the cell, which is exact and compresses best.
      const isFine = cellCount >= length && (cellCount <= finest || !this.#page.simplify);
      return isFine ? Math.min(cellCount, 32_000) : finest;
    };
    const image = resample(
      cells,
      rect,
      pixelsAlong(rect.width, columns),
      pixelsAlong(rect.height, rows),
    );
    if (this.#shortcuts) return this.#shortcuts.blit(image, rect);
    forEachRun(image, rect, (corners, color) => {
      this.#painter.polygon(corners, fade(color, this.#opacity), !this.isBitmap);
    });
  }

  /** Draws opaque quadrilaterals that share edges, with no seams between them. */
  quads(quads: Quads): void {
    if (quads.order.length === 0) return;
    if (this.#rasterizes(quads.order.length)) {
      const rect = intersect(inflate(boundsOf(quads.corners), 1), this.#clip);
      return this.#blitLayer(rect, (layer) => paintQuads(quads, layer));
    }
    const [lows, highs] = limitsOf(this.#bounds(1));
    for (const quad of quads.order) {
      const ring = clipPolygon(quads.corners.subarray(8 * quad, 8 * quad + 8), lows, highs);
      const color = fade(quads.colors[quad], this.#opacity);
      if (ring.length >= 6) this.#painter.polygon(ring, color, true);
    }
  }

  text(line: TextLine): void {
    const reach = Math.max(this.#page.width, this.#page.height);
    if (line.runs.length === 0 || !contains(inflate(this.#whole, reach), line.x, line.y)) return;
    this.#painter.text({ ...line, color: fade(line.color, this.#opacity) });
  }

  /** Lends PLplot to `draw`, with its viewport on `rect`. Not called if no device is behind this. */
  lend(rect: Rect, draw: (pen: LentPen) => void): void {
    this.#painter.lend?.(rect, draw);
  }
}
