import { direct } from "../../ffi/direct.ts";
import { Canvas } from "../canvas/canvas.ts";
import type { Page, Shortcuts } from "../canvas/painter.ts";
import { type Argb, channels, opacityOf } from "../color.ts";
import { PlotError } from "../error.ts";
import type { Points, Rect } from "../geometry.ts";
import { CAIRO, cairo } from "../native/cairo.ts";
import { deviceSideFor, PlplotPainter } from "../plplot_painter.ts";
import type { Raster } from "../raster.ts";
import { withStream } from "../stream.ts";
import type { TextLine } from "../text/line.ts";
import { drawTextWithPango, needsPango } from "../text/pango_text.ts";

/** PLplot's escape that hands the extcairo driver its context. */
const SET_CONTEXT = 26;

/** Has PLplot draw into a cairo context, which can also be drawn on between its calls. */
class CairoPainter extends PlplotPainter implements Shortcuts {
  readonly #context: Deno.PointerValue;
  readonly #page: Page;
  readonly pixels: Raster | undefined;
  readonly shortcuts: Shortcuts = this;

  constructor(page: Page, context: Deno.PointerValue, pixels: Raster | undefined) {
    super(page, pixels ? "bitmap" : "vector");
    this.#context = context;
    this.#page = page;
    this.pixels = pixels;
  }

  #saved(action: () => void): void {
    cairo.cairo_save(this.#context);
    try {
      // PLplot's text leaves a current point behind.
      cairo.cairo_new_path(this.#context);
      action();
    } finally {
      cairo.cairo_restore(this.#context);
    }
  }

  /** PLplot turns the context upside down; this puts the origin at `left, top` on the page. */
  #upright(left = 0, top = 0, xScale = 1, yScale = 1): void {
    const matrix = Float64Array.of(xScale, 0, 0, yScale, left, top);
    cairo.cairo_set_matrix(this.#context, matrix.map((value) => value * this.#page.scale));
  }

  #fillPath(color: Argb, trace: () => void): void {
    const [red, green, blue, opacity] = channels(color);
    this.#saved(() => {
      this.#upright();
      trace();
      cairo.cairo_set_source_rgba(this.#context, red / 255, green / 255, blue / 255, opacity);
      cairo.cairo_fill(this.#context);
    });
  }

  override polygon(points: Points, color: Argb, seal = false): void {
    if (this.pixels || seal && opacityOf(color) === 1) return super.polygon(points, color, seal);
    // Viewers show the thinnest outline as a hairline. PLplot omits it when antialiasing is off.
    this.sharp(() => super.polygon(points, color));
  }

  override text(line: TextLine): void {
    if (!needsPango(line, this.#page, this.pixels !== undefined)) return super.text(line);
    this.#saved(() => {
      this.#upright();
      drawTextWithPango(line, this.#context, this.pixels && this.#page.scale);
    });
  }

  sharp(draw: () => void): void {
    this.#saved(() => {
      cairo.cairo_set_antialias(this.#context, CAIRO.antialiasNone);
      draw();
    });
  }

  clip({ left, top, width, height }: Rect, draw: () => void): void {
    this.#saved(() => {
      cairo.cairo_rectangle(this.#context, left, this.#page.height - top - height, width, height);
      cairo.cairo_clip(this.#context);
      draw();
    });
  }

  clipTo(rings: readonly Points[], draw: () => void): void {
    const { height } = this.#page;
    this.#saved(() => {
      for (const ring of rings) {
        cairo.cairo_move_to(this.#context, ring[0], height - ring[1]);
        for (let i = 2; i < ring.length; i += 2) {
          cairo.cairo_line_to(this.#context, ring[i], height - ring[i + 1]);
        }
      }
      cairo.cairo_clip(this.#context);
      draw();
    });
  }

  group(opacity: number, draw: () => void): void {
    cairo.cairo_push_group(this.#context);
    try {
      draw();
    } finally {
      cairo.cairo_pop_group_to_source(this.#context);
      cairo.cairo_paint_with_alpha(this.#context, opacity);
    }
  }

  region(rings: readonly Points[], color: Argb): void {
    const { cairo_move_to, cairo_line_to } = cairo;
    this.#fillPath(color, () => {
      for (const ring of rings) {
        cairo_move_to(this.#context, ring[0], ring[1]);
        for (let i = 2; i < ring.length; i += 2) cairo_line_to(this.#context, ring[i], ring[i + 1]);
      }
    });
  }

  disc(x: number, y: number, radius: number, color: Argb): void {
    this.#fillPath(color, () => cairo.cairo_arc(this.#context, x, y, radius, 0, 2 * Math.PI));
  }

  blit({ width, height, data }: Raster, rect: Rect): void {
    // cairo's own copy, because a document reads its images only when the page ends.
    const image = cairo.cairo_image_surface_create(CAIRO.formatArgb32, width, height);
    try {
      const memory = cairo.cairo_image_surface_get_data(image);
      if (!memory) throw new PlotError(`Out of memory for an image of ${width}×${height} pixels.`);
      new Int32Array(Deno.UnsafePointerView.getArrayBuffer(memory, data.byteLength)).set(data);
      cairo.cairo_surface_mark_dirty(image);
      this.#saved(() => {
        this.#upright(rect.left, rect.top, rect.width / width, rect.height / height);
        cairo.cairo_set_source_surface(this.#context, image, 0, 0);
        cairo.cairo_pattern_set_filter(cairo.cairo_get_source(this.#context), CAIRO.filterNearest);
        cairo.cairo_paint(this.#context);
      });
    } finally {
      cairo.cairo_surface_destroy(image);
    }
  }
}

function checkStatus(status: number): void {
  if (status === 0) return;
  const reason = Deno.UnsafePointerView.getCString(cairo.cairo_status_to_string(status)!);
  throw new PlotError(`cairo could not draw the figure: ${reason}.`);
}

/** Draws a page on a cairo surface, then finishes the surface and destroys it. */
export function drawOnSurface(
  surface: Deno.PointerValue,
  page: Page,
  draw: (canvas: Canvas) => void,
  pixels?: Raster,
): void {
  const context = cairo.cairo_create(surface);
  try {
    cairo.cairo_scale(context, page.scale, page.scale);
    const side = deviceSideFor(page);
    cairo.cairo_translate(context, 0, page.height - side);
    withStream({ device: "extcairo", width: side, height: side }, () => {
      direct.pl_cmd(SET_CONTEXT, context);
      cairo.cairo_set_fill_rule(context, CAIRO.fillEvenOdd);
      draw(new Canvas(page, new CairoPainter(page, context, pixels)));
    });
    checkStatus(cairo.cairo_status(context));
    // A document is written only now, and can still fail.
    cairo.cairo_surface_finish(surface);
    checkStatus(cairo.cairo_surface_status(surface));
  } finally {
    cairo.cairo_destroy(context);
    cairo.cairo_surface_finish(surface);
    cairo.cairo_surface_destroy(surface);
  }
}
