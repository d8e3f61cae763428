// PLplot does not export its text measurement, so this asks pango, which its cairo driver draws with.

import { PANGO, PANGO_LAYOUT, pangoCairoLibrary } from "../native/pango.ts";
import type { Font } from "./font.ts";
import { type FontGaps, noteFontGaps } from "./font_warnings.ts";
import { installedFont, isInstalledFamily } from "./installed_fonts.ts";
import { REFERENCE_SIZE, withReferenceLine } from "./shaper.ts";

/** Without pango, a width on the generous side for a sans-serif font. */
const ESTIMATED_ADVANCE = 0.62;
const CACHE_SIZE = 4096;
const CODE_POINT_BITS = 0x1fffff;

interface Glyph {
  number: number;
  /** How far it moves the pen, in ems. */
  advance: number;
}

interface Measurement {
  advances: readonly number[];
  gaps?: FontGaps;
}

const measurements = new Map<string, Measurement>();

function view(pointer: Deno.PointerValue): Deno.UnsafePointerView {
  return new Deno.UnsafePointerView(pointer!);
}

function glyphsOf(layoutLine: Deno.PointerValue): Glyph[] {
  const { lineRuns, listNext, runGlyphs, glyphArray, glyphBytes, glyphWidth } = PANGO_LAYOUT;
  const line = view(layoutLine);
  const glyphs: Glyph[] = [];
  // A line is a list of runs, one for each stretch that is in one font.
  for (let node = line.getPointer(lineRuns); node; node = view(node).getPointer(listNext)) {
    const run = view(view(node).getPointer());
    const glyphString = view(run.getPointer(runGlyphs));
    for (let i = 0; i < glyphString.getInt32(); i++) {
      const array = view(glyphString.getPointer(glyphArray));
      glyphs.push({
        number: array.getUint32(i * glyphBytes),
        advance: array.getInt32(i * glyphBytes + glyphWidth) / (REFERENCE_SIZE * PANGO.scale),
      });
    }
  }
  return glyphs;
}

function gapsOf(glyphs: readonly Glyph[], { family }: Font): FontGaps | undefined {
  const characters = glyphs
    .filter(({ number }) => number & PANGO.glyphUnknownFlag)
    .map(({ number }) => String.fromCodePoint(number & CODE_POINT_BITS));
  const isInstalled = isInstalledFamily(family);
  if (characters.length === 0 && isInstalled) return undefined;
  const substitute = installedFont(family);
  if (substitute === null) return { lacksAll: "fonts" };
  return { characters, family: isInstalled ? undefined : { wanted: family, substitute } };
}

function measure(text: string, font: Font): Measurement {
  if (!pangoCairoLibrary.isInstalled()) {
    return { advances: [...text].map(() => ESTIMATED_ADVANCE), gaps: { lacksAll: "pango" } };
  }
  const glyphs = withReferenceLine(text, font, glyphsOf);
  return { advances: glyphs.map(({ advance }) => advance), gaps: gapsOf(glyphs, font) };
}

/**
 * The width of one line of text. On a bitmap each glyph advances by whole pixels: `density`, the
 * bitmap's pixels to one logical pixel, accounts for that.
 */
export function textWidth(text: string, font: Font, size: number, density?: number): number {
  const key = `${font.family}\0${+font.italic}${+font.bold}${text}`;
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
