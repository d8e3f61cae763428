import { environment } from "../../ffi/system.ts";

export type Family = "sans" | "serif" | "mono";

export interface Font {
  readonly family: Family;
  readonly italic: boolean;
  readonly bold: boolean;
}

export const PLAIN_FONT: Font = { family: "sans", italic: false, bold: false };

/** PLplot's number for each family, and the name that fontconfig and CSS know it by. */
export const FAMILIES = {
  sans: { number: 0, generic: "sans-serif" },
  serif: { number: 1, generic: "serif" },
  mono: { number: 2, generic: "monospace" },
} as const;

/** The typeface that PLplot's cairo driver asks for, which its environment variables can change. */
export function typefaceOf(family: Family): string {
  return environment(`PLPLOT_FREETYPE_${family.toUpperCase()}_FAMILY`) ??
    (family === "mono" ? "monospace" : family);
}
