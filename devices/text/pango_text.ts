// Text through pango itself, on the cairo context that PLplot draws on. PLplot's own knows only the
// generic families, and rounds each letter's width to whole points even in a PDF.

import type { Page } from "../page.ts";
import { channels } from "../color.ts";
import { cairo } from "../native/cairo.ts";
import { pangoCairoLibrary, withObject } from "../native/pango.ts";
import { isGeneric } from "./font.ts";
import { axesOf, type Run, spansOf, type TextLine, widthOfSpans } from "./line.ts";
import { rulesOf } from "./rules.ts";
import { REFERENCE_SIZE, shape, withReferenceLine } from "./shaper.ts";

const pangoCairo = pangoCairoLibrary.symbols;

/** Whether PLplot's own text would not do for a line. */
export function needsPango(line: TextLine, page: Page, prefersPlplot: boolean): boolean {
  if (!pangoCairoLibrary.isInstalled()) return false;
  return page.accelerate && !prefersPlplot || line.runs.some((run) => !isGeneric(run.font.family));
}

/** Draws a run from the current point, with the very glyphs and widths that were measured. */
function showExactly(context: Deno.PointerValue, { text, font }: Run, size: number): void {
  cairo.cairo_save(context);
  cairo.cairo_scale(context, size / REFERENCE_SIZE, size / REFERENCE_SIZE);
  withReferenceLine(
    text,
    font,
    (glyphs) => pangoCairo.pango_cairo_show_layout_line(context, glyphs),
  );
  cairo.cairo_restore(context);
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
  // cairo never recovers from a matrix that flattens the page, and such text has no area anyway.
  if (!(Math.abs(Math.cos(line.shear)) > 1e-6)) return;
  const spans = spansOf(line.runs, line.size, density);
  const origin = -line.justify * widthOfSpans(spans);
  // Made before the context is turned, so that it rounds widths as `spansOf` expects at any angle.
  const pixelLayout = density ? pangoCairo.pango_cairo_create_layout(context) : null;
  const { alongX, alongY, upX, upY } = axesOf(line);
  cairo.cairo_transform(context, Float64Array.of(alongX, alongY, -upX, -upY, line.x, line.y));
  const [red, green, blue, opacity] = channels(line.color);
  cairo.cairo_set_source_rgba(context, red / 255, green / 255, blue / 255, opacity);

  withObject(pixelLayout, () => {
    line.runs.forEach((run, i) => {
      const [start] = spans[i];
      const size = line.size * run.scale;
      cairo.cairo_move_to(context, origin + start, -run.rise * line.size);
      if (!pixelLayout) return showExactly(context, run, size);
      pangoCairo.pango_cairo_show_layout_line(
        context,
        shape(pixelLayout, run.text, run.font, size),
      );
    });
  });
  cairo.cairo_new_path(context);
  for (const { start, end, up, thickness } of rulesOf(line.runs, spans, line.size)) {
    const height = density ? Math.max(thickness, 1 / density) : thickness;
    cairo.cairo_rectangle(context, origin + start, -up - height / 2, end - start, height);
    cairo.cairo_fill(context);
  }
}
