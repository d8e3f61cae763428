/** The palette (colour map 0), the continuous scale (colour map 1), and the pen. */
import type { Flag, Vector } from "../types.ts";
import {
  commonLength,
  counted,
  floats,
  ints,
  isAbsent,
  requireAtLeast,
  requireFinite,
  requireLength,
} from "./arrays.ts";
import { call, floatOutputs, intOutputs, NULL, refuse } from "./call.ts";

/** PLplot multiplies a colour map's length by an entry's size in 32 bits. */
const MAX_COLORS = 2 ** 24;

/** Draws with entry `icol0` of the palette. */
export function plcol0(icol0: number): void {
  call("c_plcol0", { icol0 });
}

/** Draws with the colour at `col1`, from 0 to 1, on the continuous scale. */
export function plcol1(col1: number): void {
  call("c_plcol1", { col1 });
}

/** Sets a palette entry from red, green and blue in 0..255. */
export function plscol0(icol0: number, r: number, g: number, b: number): void {
  call("c_plscol0", { icol0, r, g, b });
}

/** Sets a palette entry with an `alpha` in 0..1. */
export function plscol0a(icol0: number, r: number, g: number, b: number, alpha: number): void {
  call("c_plscol0a", { icol0, r, g, b, alpha });
}

/** A palette entry. */
export function plgcol0(icol0: number): Record<"r" | "g" | "b", number> {
  return call("c_plgcol0", { icol0, ...intOutputs("r", "g", "b") });
}

/** A palette entry with its alpha. */
export function plgcol0a(icol0: number): Record<"r" | "g" | "b" | "alpha", number> {
  return call("c_plgcol0a", { icol0, ...intOutputs("r", "g", "b"), ...floatOutputs("alpha") });
}

/** Sets the background, which is palette entry 0. */
export function plscolbg(r: number, g: number, b: number): void {
  call("c_plscolbg", { r, g, b });
}

/** Sets the background with an `alpha` in 0..1. */
export function plscolbga(r: number, g: number, b: number, alpha: number): void {
  call("c_plscolbga", { r, g, b, alpha });
}

/** The background colour. */
export function plgcolbg(): Record<"r" | "g" | "b", number> {
  return call("c_plgcolbg", intOutputs("r", "g", "b"));
}

/** The background colour with its alpha. */
export function plgcolbga(): Record<"r" | "g" | "b" | "alpha", number> {
  return call("c_plgcolbga", { ...intOutputs("r", "g", "b"), ...floatOutputs("alpha") });
}

/** Turns colour output on or off, on devices that can do either. */
export function plscolor(color: Flag): void {
  call("c_plscolor", { color });
}

function colorTable(channels: Record<"r" | "g" | "b", Vector> & { alpha?: Vector }) {
  const { r, g, b, alpha } = channels;
  const count = commonLength(channels);
  // C would take 0 to mean the present length, and read that many.
  requireAtLeast("r", r, 1);
  const opacity = alpha && { alpha: floats("alpha", alpha) };
  return { r: ints("r", r), g: ints("g", g), b: ints("b", b), ...opacity, count };
}

function checkColorCount({ count }: { count: number }): void {
  if (count > MAX_COLORS) refuse(`a colour map holds at most ${MAX_COLORS} colours, not ${count}`);
}

/** Replaces the palette, from channels in 0..255. */
export function plscmap0(r: Vector, g: Vector, b: Vector): void {
  call("c_plscmap0", () => colorTable({ r, g, b }));
}

/** Replaces the palette, with alphas in 0..1. */
export function plscmap0a(r: Vector, g: Vector, b: Vector, alpha: Vector): void {
  call("c_plscmap0a", () => colorTable({ r, g, b, alpha }));
}

/** Resizes the palette, keeping its entries; 0 leaves the size alone. */
export function plscmap0n(ncol0: number): void {
  call("c_plscmap0n", { ncol0 }, () => checkColorCount({ count: ncol0 }));
}

/** Replaces the continuous scale, entry by entry, from channels in 0..255. */
export function plscmap1(r: Vector, g: Vector, b: Vector): void {
  call("c_plscmap1", () => colorTable({ r, g, b }));
}

/** Replaces the continuous scale, with alphas in 0..1. */
export function plscmap1a(r: Vector, g: Vector, b: Vector, alpha: Vector): void {
  call("c_plscmap1a", () => colorTable({ r, g, b, alpha }));
}

/** Sets how many steps the continuous scale has; 0 leaves the number alone. */
export function plscmap1n(ncol1: number): void {
  call("c_plscmap1n", { ncol1 }, () => checkColorCount({ count: ncol1 }));
}

function controlPoints(
  points: Record<string, Vector> & { intensity: Vector },
  alt_hue_path: ArrayLike<Flag> | null,
) {
  const vectors = counted(points);
  requireFinite(points);
  for (let i = 1; i < vectors.n; i++) {
    if (points.intensity[i] < points.intensity[i - 1]) refuse(`intensity decreases at index ${i}`);
  }
  if (isAbsent(alt_hue_path)) return { ...vectors, alt_hue_path: NULL };
  requireLength("alt_hue_path", alt_hue_path, vectors.n - 1, vectors.n);
  return { ...vectors, alt_hue_path: ints("alt_hue_path", alt_hue_path) };
}

/**
 * Interpolates the continuous scale between control points at `intensity`, which rises from 0 to 1.
 * The coordinates are RGB in 0..1 when `itype` is set, and otherwise hue, lightness and saturation;
 * `alt_hue_path` then says, for each interval, whether the hue goes round through 0°.
 */
export function plscmap1l(
  itype: Flag,
  intensity: Vector,
  coord1: Vector,
  coord2: Vector,
  coord3: Vector,
  alt_hue_path: ArrayLike<Flag> | null = null,
): void {
  const points = { intensity, coord1, coord2, coord3 };
  call("c_plscmap1l", () => ({ itype, ...controlPoints(points, alt_hue_path) }));
}

/** Like {@linkcode plscmap1l}, with an alpha at each control point. */
export function plscmap1la(
  itype: Flag,
  intensity: Vector,
  coord1: Vector,
  coord2: Vector,
  coord3: Vector,
  alpha: Vector,
  alt_hue_path: ArrayLike<Flag> | null = null,
): void {
  const points = { intensity, coord1, coord2, coord3, alpha };
  call("c_plscmap1la", () => ({ itype, ...controlPoints(points, alt_hue_path) }));
}

/** Restricts shades and images to this part of the continuous scale. */
export function plscmap1_range(min_color: number, max_color: number): void {
  call("c_plscmap1_range", { min_color, max_color });
}

/** The part of the continuous scale that shades and images use. */
export function plgcmap1_range(): Record<"min_color" | "max_color", number> {
  return call("c_plgcmap1_range", floatOutputs("min_color", "max_color"));
}

/** Loads the palette from a `.pal` file; an empty name is the default one. */
export function plspal0(filename: string): void {
  call("c_plspal0", { filename });
}

/** Loads the continuous scale from a `.pal` file, as control points or as separate steps. */
export function plspal1(filename: string, interpolate: Flag): void {
  call("c_plspal1", { filename, interpolate });
}

/** Converts hue in degrees, lightness and saturation to RGB in 0..1. */
export function plhlsrgb(h: number, l: number, s: number): Record<"p_r" | "p_g" | "p_b", number> {
  return call("c_plhlsrgb", { h, l, s, ...floatOutputs("p_r", "p_g", "p_b") }, () => {
    // PLplot brings a hue into range by repeatedly subtracting 360.
    if (Math.abs(h) > 1e9) refuse(`h must be an angle in degrees, not ${h}`);
  });
}

/** Converts RGB in 0..1 to hue in degrees, lightness and saturation. */
export function plrgbhls(r: number, g: number, b: number): Record<"p_h" | "p_l" | "p_s", number> {
  return call("c_plrgbhls", { r, g, b, ...floatOutputs("p_h", "p_l", "p_s") });
}

/** Sets the width of lines. */
export function plwidth(width: number): void {
  call("c_plwidth", { width });
}

/** Chooses one of eight line styles; 1 is solid. */
export function pllsty(lin: number): void {
  call("c_pllsty", { lin });
}

/** Sets a line style from dash and gap lengths in micrometres; empty arrays make it solid. */
export function plstyl(mark: Vector, space: Vector): void {
  call("c_plstyl", () => ({
    nms: commonLength({ mark, space }),
    mark: ints("mark", mark),
    space: ints("space", space),
  }));
}

/** Chooses one of eight hatchings for fills; 0 is solid. */
export function plpsty(patt: number): void {
  call("c_plpsty", { patt });
}

/** Hatches fills with one or two sets of lines: angles in tenths of a degree, gaps in µm. */
export function plpat(inc: Vector, del: Vector): void {
  call("c_plpat", () => ({
    nlin: commonLength({ inc, del }),
    inc: ints("inc", inc),
    del: ints("del", del),
  }));
}

/** Sets how drawing combines with what is there, as a `PL_DRAWMODE_*`, on cairo devices. */
export function plsdrawmode(mode: number): void {
  call("c_plsdrawmode", { mode });
}

/** How drawing combines with what is there. */
export function plgdrawmode(): number {
  return call("c_plgdrawmode");
}

/** Turns exclusive-or drawing on or off, and returns whether the device has it. */
export function plxormod(mode: Flag): boolean {
  return call("c_plxormod", { mode, ...intOutputs("status") }).status !== 0;
}
