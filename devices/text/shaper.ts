import { cString } from "../../ffi/system.ts";
import { PANGO, pango, pangoCairoLibrary } from "../native/pango.ts";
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

/** Turns text into glyphs. pango keeps its fonts for each thread, so this needs no lock. */
export class Shaper {
  #layout: Deno.PointerValue = null;

  /** The `PangoLayout`, made on first use and then kept. */
  get layout(): Deno.PointerValue {
    if (this.#layout) return this.#layout;
    const fonts = pangoCairoLibrary.symbols.pango_cairo_font_map_get_default();
    return this.#layout = pango.pango_layout_new(pango.pango_font_map_create_context(fonts));
  }

  /** Returns a `PangoLayoutLine`, which is valid until the next call. */
  shape(text: string, font: Font, size: number): Deno.PointerObject {
    withDescription(font, size, (description) => {
      pango.pango_layout_set_font_description(this.layout, description);
    });
    pango.pango_layout_set_text(this.layout, cString(text), -1);
    return pango.pango_layout_get_line_readonly(this.layout, 0)!;
  }
}

/** For shaping at `REFERENCE_SIZE`, where no device has a say. */
export const referenceShaper = new Shaper();
