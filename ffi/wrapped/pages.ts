/** Pages, viewports, windows and the transforms between them. */
import type { Limits, Transform } from "../types.ts";
import { call, floatOutputs, intOutputs, NULL } from "./call.ts";
import { lasting, transformCallback } from "./callbacks.ts";
import { checkNextPage } from "./next_page.ts";

/** Moves to subpage `page`, or for 0 to the next one, starting a page when they run out. */
export function pladv(page: number): void {
  call("c_pladv", { page }, () => checkNextPage(page === 0));
}

/** Begins a page; it pairs with {@linkcode pleop}. */
export function plbop(): void {
  call("c_plbop", {}, () => checkNextPage(false));
}

/** Ends the page. */
export function pleop(): void {
  call("c_pleop");
}

/** Paints the current subpage with the background colour. */
export function plclear(): void {
  call("c_plclear");
}

/** Divides each page into `nx` columns and `ny` rows of subpages. */
export function plssub(nx: number, ny: number): void {
  call("c_plssub", { nx, ny });
}

/** The edges of the current subpage in millimetres. */
export function plgspa(): Record<"xmin" | "xmax" | "ymin" | "ymax", number> {
  return call("c_plgspa", floatOutputs("xmin", "xmax", "ymin", "ymax"));
}

/** Sets the viewport in fractions of the subpage. */
export function plvpor(xmin: number, xmax: number, ymin: number, ymax: number): void {
  call("c_plvpor", { xmin, xmax, ymin, ymax });
}

/** Sets the viewport in millimetres from the subpage's lower left corner. */
export function plsvpa(xmin: number, xmax: number, ymin: number, ymax: number): void {
  call("c_plsvpa", { xmin, xmax, ymin, ymax });
}

/** Sets the largest viewport of height over width `aspect` inside the given part of the subpage. */
export function plvpas(
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  aspect: number,
): void {
  call("c_plvpas", { xmin, xmax, ymin, ymax, aspect });
}

/** Sets the largest viewport of height over width `aspect` that leaves room for labels. */
export function plvasp(aspect: number): void {
  call("c_plvasp", { aspect });
}

/** Sets the largest viewport that leaves room for labels. */
export function plvsta(): void {
  call("c_plvsta");
}

/** The viewport in fractions of the page. */
export function plgvpd(): Limits {
  return call("c_plgvpd", floatOutputs("p_xmin", "p_xmax", "p_ymin", "p_ymax"));
}

/** The viewport in world coordinates. */
export function plgvpw(): Limits {
  return call("c_plgvpw", floatOutputs("p_xmin", "p_xmax", "p_ymin", "p_ymax"));
}

/** Sets the world coordinates of the viewport's edges. */
export function plwind(xmin: number, xmax: number, ymin: number, ymax: number): void {
  call("c_plwind", { xmin, xmax, ymin, ymax });
}

/**
 * Places a box of `basex` by `basey` by `height` world units in the window, gives it the 3-D
 * ranges, and views it from `alt` degrees above the floor and `az` degrees around.
 */
export function plw3d(
  basex: number,
  basey: number,
  height: number,
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  zmin: number,
  zmax: number,
  alt: number,
  az: number,
): void {
  call("c_plw3d", { basex, basey, height, xmin, xmax, ymin, ymax, zmin, zmax, alt, az });
}

/** The world coordinates of a point given in fractions of the page, and its window or -1. */
export function plcalc_world(rx: number, ry: number): Record<"wx" | "wy" | "window", number> {
  return call("c_plcalc_world", { rx, ry, ...floatOutputs("wx", "wy"), ...intOutputs("window") });
}

/** Passes everything drawn on this stream through a transform, until `null` removes it. */
export function plstransform(coordinate_transform: Transform | null = null): void {
  call("c_plstransform", () => ({
    transform: lasting("coordinate_transform", coordinate_transform, transformCallback),
    data: NULL,
  }));
}

/** Turns the page by `ori` quarter turns, before the stream starts. */
export function plsori(ori: number): void {
  call("c_plsori", { ori });
}

/** Turns the page by `rot` quarter turns, which may be fractional. */
export function plsdiori(rot: number): void {
  call("c_plsdiori", { rot });
}

/** The page's rotation in quarter turns. */
export function plgdiori(): number {
  return call("c_plgdiori", floatOutputs("rot")).rot;
}

/** Sets the margin, aspect ratio and justification of the page on the device. */
export function plsdidev(mar: number, aspect: number, jx: number, jy: number): void {
  call("c_plsdidev", { mar, aspect, jx, jy });
}

/** The margin, aspect ratio and justification of the page on the device. */
export function plgdidev(): Record<"p_mar" | "p_aspect" | "p_jx" | "p_jy", number> {
  return call("c_plgdidev", floatOutputs("p_mar", "p_aspect", "p_jx", "p_jy"));
}

/** Shows only this part of the page, in fractions of it. */
export function plsdiplt(xmin: number, ymin: number, xmax: number, ymax: number): void {
  call("c_plsdiplt", { xmin, ymin, xmax, ymax });
}

/** Zooms further, in fractions of the part of the page now shown. */
export function plsdiplz(xmin: number, ymin: number, xmax: number, ymax: number): void {
  call("c_plsdiplz", { xmin, ymin, xmax, ymax });
}

/** The part of the page that is shown. */
export function plgdiplt(): Limits {
  return call("c_plgdiplt", floatOutputs("p_xmin", "p_ymin", "p_xmax", "p_ymax"));
}

/** Maps another device's coordinates and resolution onto this one, to replay its drawing. */
export function plsdimap(
  dimxmin: number,
  dimxmax: number,
  dimymin: number,
  dimymax: number,
  dimxpmm: number,
  dimypmm: number,
): void {
  call("c_plsdimap", { dimxmin, dimxmax, dimymin, dimymax, dimxpmm, dimypmm });
}
