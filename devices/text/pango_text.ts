// Text through pango itself, on the cairo context that PLplot draws on. PLplot's own knows only the
// generic families, and rounds each letter's width to whole points even in a PDF.

import type { Page } from "../canvas/painter.ts";
import { channels } from "../color.ts";
import { cairo } from "../native/cairo.ts";
import { pangoCairoLibrary } from "../native/pango.ts";
import { isGeneric } from "./font.ts";
import { axesOf, type Run, spansOf, type TextLine, widthOfSpans } from "./line.ts";
import { rulesOf } from "./rules.ts";
import { REFERENCE_SIZE, referenceShaper, Shaper } from "./shaper.ts";

const pangoCairo = pangoCairoLibrary.symbols;
/** Follows a bitmap's context, to fit glyphs to its pixels. */
const bitmapShaper = new Shaper();

/** Whether PLplot's own text would not do for a line. */
export function needsPango(line: TextLine, page: Page, isBitmap: boolean): boolean {
  if (!pangoCairoLibrary.isInstalled()) return false;
  return page.accelerate && !isBitmap || line.runs.some((run) => !isGeneric(run.font.family));
}

/** Draws a run from the current point, with the very glyphs and widths that were measured. */
function showExactly(context: Deno.PointerValue, { text, font }: Run, size: number): void {
  cairo.cairo_save(context);
  cairo.cairo_scale(context, size / REFERENCE_SIZE, size / REFERENCE_SIZE);
  const glyphs = referenceShaper.shape(text, font, REFERENCE_SIZE);
  pangoCairo.pango_cairo_show_layout_line(context, glyphs);
  cairo.cairo_restore(context);
}

function showOnPixels(context: Deno.PointerValue, { text, font }: Run, size: number): void {
  pangoCairo.pango_cairo_show_layout_line(context, bitmapShaper.shape(text, font, size));
}

/**
 * Draws one line on a context whose coordinates are the page's. The caller restores its state.
 *
 * @param density A bitmap's pixels to one logical pixel. Undefined on other surfaces.
 */
export function drawTextWithPango(
  line: TextLine,
  context: Deno.PointerValue,
  density: number | undefined,
): void {
  const spans = spansOf(line.runs, line.size, density);
  const origin = -line.justify * widthOfSpans(spans);
  const { alongX, alongY, upX, upY } = axesOf(line);
  // cairo never recovers from a matrix that flattens the page, and such text has no area anyway.
  if (!(Math.abs(Math.cos(line.shear)) > 1e-6)) return;
  // Before the context is turned, so that widths are rounded as `spansOf` expects at any angle.
  if (density) pangoCairo.pango_cairo_update_layout(context, bitmapShaper.layout);
  cairo.cairo_transform(context, Float64Array.of(alongX, alongY, -upX, -upY, line.x, line.y));
  const [red, green, blue, opacity] = channels(line.color);
  cairo.cairo_set_source_rgba(context, red / 255, green / 255, blue / 255, opacity);

  const show = density ? showOnPixels : showExactly;
  line.runs.forEach((run, i) => {
    const [start] = spans[i];
    cairo.cairo_move_to(context, origin + start, -run.rise * line.size);
    show(context, run, line.size * run.scale);
  });
  cairo.cairo_new_path(context);
  for (const { start, end, up, thickness } of rulesOf(line.runs, spans, line.size)) {
    const height = density ? Math.max(thickness, 1 / density) : thickness;
    cairo.cairo_rectangle(context, origin + start, -up - height / 2, end - start, height);
    cairo.cairo_fill(context);
  }
}
