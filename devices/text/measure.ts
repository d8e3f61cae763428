// PLplot does not export its text measurement, so this asks pango, which its cairo driver draws with.

import { cString } from "../../ffi/system.ts";
import { systemLibrary } from "../native/library.ts";
import { type Family, type Font, PLAIN_FONT, typefaceOf } from "./font.ts";
import { type FontGaps, noteFontGaps } from "./font_warnings.ts";

const GET = { parameters: ["pointer"], result: "pointer" } as const;
const SET_NUMBER = { parameters: ["pointer", "i32"], result: "void" } as const;
const FREE = { parameters: ["pointer"], result: "void" } as const;

const pangoCairo = systemLibrary("pangocairo-1.0", 0, {
  pango_cairo_font_map_get_default: { parameters: [], result: "pointer" },
});
const pango = systemLibrary("pango-1.0", 0, {
  pango_font_map_create_context: GET,
  pango_layout_new: GET,
  pango_layout_get_context: GET,
  pango_layout_set_text: { parameters: ["pointer", "buffer", "i32"], result: "void" },
  pango_layout_set_font_description: { parameters: ["pointer", "pointer"], result: "void" },
  pango_layout_get_line_readonly: { parameters: ["pointer", "i32"], result: "pointer" },
  pango_font_description_from_string: { parameters: ["buffer"], result: "pointer" },
  pango_font_description_set_style: SET_NUMBER,
  pango_font_description_set_weight: SET_NUMBER,
  pango_font_description_set_absolute_size: { parameters: ["pointer", "f64"], result: "void" },
  pango_font_description_get_family: GET,
  pango_font_description_free: FREE,
  pango_font_describe: GET,
}).symbols;

/** So large that rounding to pixels is lost in the noise. In pango's units, 1024 to the pixel. */
const REFERENCE_SIZE = 1024 * 1024;
/** Without pango, a width on the generous side for a sans-serif font. */
const ESTIMATED_ADVANCE = 0.62;
const CACHE_SIZE = 4096;

// Offsets into pango's public structures.
const LINE_RUNS = 16;
const LIST_NEXT = 8;
const RUN_GLYPHS = 8;
const ITEM_FONT = 32;
const GLYPH_ARRAY = 8;
const GLYPH_BYTES = 20;
const GLYPH_WIDTH = 4;
/** Marks a character that no font has. The rest of the glyph's number is its code point. */
const UNKNOWN_GLYPH = 0x10000000;

interface Measurement {
  /** How far each glyph moves the pen, in ems. */
  advances: readonly number[];
  gaps?: FontGaps;
}

const layouts = new Map<string, Deno.PointerValue>();
const measurements = new Map<string, Measurement>();

function view(pointer: Deno.PointerValue): Deno.UnsafePointerView {
  return new Deno.UnsafePointerView(pointer!);
}

function keyOf(font: Font): string {
  return `${font.family}${+font.italic}${+font.bold}`;
}

function createLayout(font: Font): Deno.PointerValue {
  const fonts = pangoCairo.symbols.pango_cairo_font_map_get_default();
  const layout = pango.pango_layout_new(pango.pango_font_map_create_context(fonts));
  const description = pango.pango_font_description_from_string(cString(typefaceOf(font.family)));
  if (font.italic) pango.pango_font_description_set_style(description, 2);
  if (font.bold) pango.pango_font_description_set_weight(description, 700);
  pango.pango_font_description_set_absolute_size(description, REFERENCE_SIZE);
  pango.pango_layout_set_font_description(layout, description);
  pango.pango_font_description_free(description);
  return layout;
}

/** Shapes one line, and returns a `PangoGlyphItem` for each stretch that is in one font. */
function shape(text: string, font: Font): Deno.UnsafePointerView[] {
  const key = keyOf(font);
  if (!layouts.has(key)) layouts.set(key, createLayout(font));
  const layout = layouts.get(key)!;
  pango.pango_layout_set_text(layout, cString(text), -1);
  const line = view(pango.pango_layout_get_line_readonly(layout, 0));
  const runs = [];
  for (let node = line.getPointer(LINE_RUNS); node; node = view(node).getPointer(LIST_NEXT)) {
    runs.push(view(view(node).getPointer()));
  }
  return runs;
}

function measure(text: string, font: Font): Measurement {
  if (!pangoCairo.isInstalled()) return { advances: [...text].map(() => ESTIMATED_ADVANCE) };
  const advances = [];
  const characters = [];
  for (const run of shape(text, font)) {
    const string = view(run.getPointer(RUN_GLYPHS));
    for (let i = 0; i < string.getInt32(); i++) {
      const glyphs = view(string.getPointer(GLYPH_ARRAY));
      advances.push(glyphs.getInt32(i * GLYPH_BYTES + GLYPH_WIDTH) / REFERENCE_SIZE);
      const glyph = glyphs.getUint32(i * GLYPH_BYTES);
      if (glyph & UNKNOWN_GLYPH) characters.push(String.fromCodePoint(glyph & 0x1fffff));
    }
  }
  if (characters.length === 0) return { advances };
  return { advances, gaps: { characters, hasNoFont: installedFont("sans") === null } };
}

/**
 * The width of one line of text. On a bitmap each glyph advances by whole pixels: `density`, the
 * bitmap's pixels to one logical pixel, accounts for that.
 */
export function textWidth(text: string, font: Font, size: number, density?: number): number {
  const key = keyOf(font) + text;
  let measurement = measurements.get(key);
  if (!measurement) {
    if (measurements.size >= CACHE_SIZE) measurements.clear();
    measurements.set(key, measurement = measure(text, font));
  }
  if (measurement.gaps) noteFontGaps(measurement.gaps);
  let width = 0;
  for (const advance of measurement.advances) {
    width += density ? Math.round(advance * size * density) / density : advance * size;
  }
  return width;
}

/** The name of the installed font that stands for a family, if there is one. */
export function installedFont(family: Family): string | null {
  if (!pangoCairo.isInstalled()) return null;
  const [run] = shape("x", { ...PLAIN_FONT, family });
  const font = view(run.getPointer()).getPointer(ITEM_FONT);
  if (!font) return null;
  const description = pango.pango_font_describe(font);
  const name = pango.pango_font_description_get_family(description);
  const text = name && view(name).getCString();
  pango.pango_font_description_free(description);
  return text || null;
}
