import { environment } from "../../ffi/system.ts";

/** The families that every system has, and that PLplot knows. */
export type GenericFamily = "sans" | "serif" | "mono";

/** A generic family, or the name of an installed one, such as "Liberation Serif". */
export type Family = GenericFamily | (string & Record<never, never>);

export interface Font {
  readonly family: Family;
  readonly italic: boolean;
  readonly bold: boolean;
}

export const PLAIN_FONT: Font = { family: "sans", italic: false, bold: false };

/** PLplot's number for each generic family, and the name that fontconfig and CSS know it by. */
export const FAMILIES = {
  sans: { number: 0, cssName: "sans-serif" },
  serif: { number: 1, cssName: "serif" },
  mono: { number: 2, cssName: "monospace" },
} as const;

const MONO_NAMES = /mono|courier|consol|menlo|typewriter|\bcode\b/i;
const SERIF_NAMES =
  /serif|times|roman|georgia|garamond|palatino|cambria|charter|baskerville|minion|stix|computer modern/i;

export function isGeneric(family: Family): family is GenericFamily {
  return Object.hasOwn(FAMILIES, family);
}

/** What stands in for a family where it cannot be had, going by its name. */
export function genericOf(family: Family): GenericFamily {
  if (MONO_NAMES.test(family)) return "mono";
  return SERIF_NAMES.test(family) && !/sans/i.test(family) ? "serif" : "sans";
}

/** The typeface that PLplot's cairo driver asks for, which its environment variables can change. */
export function typefaceOf(family: GenericFamily): string {
  return environment(`PLPLOT_FREETYPE_${family.toUpperCase()}_FAMILY`) ??
    (family === "mono" ? "monospace" : family);
}
