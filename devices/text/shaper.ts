import { cString } from "../../ffi/system.ts";
import { PANGO, pango, pangoCairoLibrary, withObject } from "../native/pango.ts";
import { type Font, isGeneric, typefaceOf } from "./font.ts";

/** A font size in pixels so large that rounding each glyph to pixels is lost in the noise. */
export const REFERENCE_SIZE = 1024;

/** Gives `use` pango's description of a font, and frees it afterwards. */
export function withDescription<T>(
  { family, italic, bold }: Font,
  size: number,
  use: (description: Deno.PointerValue) => T,
): T {
  const description = isGeneric(family)
    ? pango.pango_font_description_from_string(cString(typefaceOf(family)))
    : pango.pango_font_description_new();
  try {
    // Parsed from a string, "Times New Roman" would be the family "Times New" in a roman style.
    if (!isGeneric(family)) {
      pango.pango_font_description_set_family(description, cString(family.toWellFormed()));
    }
    if (italic) pango.pango_font_description_set_style(description, PANGO.styleItalic);
    if (bold) pango.pango_font_description_set_weight(description, PANGO.weightBold);
    pango.pango_font_description_set_absolute_size(description, size * PANGO.scale);
    return use(description);
  } finally {
    pango.pango_font_description_free(description);
  }
}

let hasBegunListing = false;

/** pango lists the system's fonts on a thread of its own, which can work while a figure is planned. */
export function beginListingFonts(): void {
  if (hasBegunListing || !pangoCairoLibrary.isInstalled()) return;
  pangoCairoLibrary.symbols.pango_cairo_font_map_get_default();
  hasBegunListing = true;
}

/** Gives `use` a context that belongs to no device. Each thread has its own fonts, and needs no lock. */
export function withFontContext<T>(use: (context: Deno.PointerValue) => T): T {
  const fonts = pangoCairoLibrary.symbols.pango_cairo_font_map_get_default();
  return withObject(pango.pango_font_map_create_context(fonts), use);
}

/** Turns text into a `PangoLayoutLine` of glyphs, which is valid until the layout is used again. */
export function shape(
  layout: Deno.PointerValue,
  text: string,
  font: Font,
  size: number,
): Deno.PointerValue {
  withDescription(font, size, (description) => {
    pango.pango_layout_set_font_description(layout, description);
  });
  pango.pango_layout_set_text(layout, cString(text), -1);
  return pango.pango_layout_get_line_readonly(layout, 0);
}

/** Gives `use` the `PangoLayoutLine` of a text at `REFERENCE_SIZE`, where no device has a say. */
export function withReferenceLine<T>(
  text: string,
  font: Font,
  use: (line: Deno.PointerValue) => T,
): T {
  const layout = withFontContext((context) => pango.pango_layout_new(context));
  return withObject(layout, () => use(shape(layout, text, font, REFERENCE_SIZE)));
}
