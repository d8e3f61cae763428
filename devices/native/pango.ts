import { systemLibrary } from "./library.ts";

const GET = { parameters: ["pointer"], result: "pointer" } as const;
const SET_NUMBER = { parameters: ["pointer", "i32"], result: "void" } as const;
const WITH_OBJECT = { parameters: ["pointer", "pointer"], result: "void" } as const;
const FREE = { parameters: ["pointer"], result: "void" } as const;

/** What joins pango to cairo. Without it there is no font to measure. */
export const pangoCairoLibrary = systemLibrary("pangocairo-1.0", 0, {
  pango_cairo_font_map_get_default: { parameters: [], result: "pointer" },
  pango_cairo_create_layout: GET,
  pango_cairo_show_layout_line: WITH_OBJECT,
});

/** The text engine that PLplot's cairo driver draws with. */
export const pango = systemLibrary("pango-1.0", 0, {
  pango_font_map_create_context: GET,
  pango_context_load_font: { parameters: ["pointer", "pointer"], result: "pointer" },
  pango_layout_new: GET,
  pango_layout_set_text: { parameters: ["pointer", "buffer", "i32"], result: "void" },
  pango_layout_set_font_description: WITH_OBJECT,
  pango_layout_get_line_readonly: { parameters: ["pointer", "i32"], result: "pointer" },
  pango_font_description_new: { parameters: [], result: "pointer" },
  pango_font_description_from_string: { parameters: ["buffer"], result: "pointer" },
  pango_font_description_set_family: { parameters: ["pointer", "buffer"], result: "void" },
  pango_font_description_set_style: SET_NUMBER,
  pango_font_description_set_weight: SET_NUMBER,
  pango_font_description_set_absolute_size: { parameters: ["pointer", "f64"], result: "void" },
  pango_font_description_get_family: GET,
  pango_font_description_hash: { parameters: ["pointer"], result: "u32" },
  pango_font_description_free: FREE,
  pango_font_describe: GET,
}).symbols;

const gobject = systemLibrary("gobject-2.0", 0, { g_object_unref: FREE }).symbols;

/**
 * Gives `use` one of pango's objects, and lets go of it afterwards. One that was kept would keep
 * its thread's fonts, half a megabyte, after a Worker has ended.
 */
export function withObject<T>(object: Deno.PointerValue, use: (object: Deno.PointerValue) => T): T {
  try {
    return use(object);
  } finally {
    if (object) gobject.g_object_unref(object);
  }
}

/** The values of pango's constants that are used here. */
export const PANGO = {
  /** Its units to one pixel. */
  scale: 1024,
  styleItalic: 2,
  weightBold: 700,
  /** Marks a character that no font has. The rest of the glyph's number is its code point. */
  glyphUnknownFlag: 0x10000000,
} as const;

/** Offsets into pango's public structures, and the size of one. */
export const PANGO_LAYOUT = {
  lineRuns: 16,
  listNext: 8,
  runGlyphs: 8,
  glyphArray: 8,
  glyphBytes: 20,
  glyphWidth: 4,
} as const;
