/** Matrices seen from above: contours, shades, images and arrows. */
import type { Defined, Fill, Flag, Matrix, Placement, Transform, Vector } from "../types.ts";
import { commonLength, counted, floats, isAbsent, levels, matrix } from "./arrays.ts";
import { call, floatOutputs, limit, NULL, refuse, within } from "./call.ts";
import {
  callback,
  floatsAt,
  isScripted,
  nativeFunction,
  placement,
  pltr0,
  sampled,
  temporary,
  withOptionalCount,
} from "./callbacks.ts";
import { checkContours, MAX_CONTOUR_CELLS } from "./limits.ts";
import { plfill } from "./shapes.ts";
import { requireWindow } from "./stream_state.ts";

/** C has no default transform for contours and arrows, and only one makes sense. */
function orIdentity(where: Placement): Placement {
  return where[0] ? where : [pltr0];
}

/** Draws the contours of the whole matrix. */
export function plcont(f: Matrix, clevel: Vector | null, ...pltr: Placement): void;
/** Draws the contours of rows `kx` to `lx` and columns `ky` to `ly`, counted from 1, inclusive. */
export function plcont(
  f: Matrix,
  kx: number,
  lx: number,
  ky: number,
  ly: number,
  clevel: Vector | null,
  ...pltr: Placement
): void;
export function plcont(f: Matrix, ...rest: unknown[]): void {
  const region = typeof rest[0] === "number" ? rest.splice(0, 4) as number[] : [];
  const [clevel, ...where] = rest as [Vector | null, ...Placement];
  call("c_plcont", () => {
    const field = matrix("f", f);
    const [kx = 1, lx = field.nx, ky = 1, ly = field.ny] = region;
    // C asks only about nodes, from deeper in its stack than JavaScript may be able to answer.
    if (isScripted(where) && field.nx * field.ny > MAX_CONTOUR_CELLS.scripted) {
      where[0] = sampled(where[0] as Transform, field.nx, field.ny);
    }
    const position = placement(orIdentity(where), field.nx, field.ny);
    return { ...field, kx, lx, ky, ly, ...levels(clevel), ...position };
  }, ({ z, nx, ny, kx, lx, ky, ly, clevel }) => {
    if (kx < 1 || kx >= lx || lx > nx || ky < 1 || ky >= ly || ly > ny) {
      refuse(`the indices must satisfy 1 ≤ kx < lx ≤ ${nx} and 1 ≤ ky < ly ≤ ${ny}`);
    }
    requireWindow();
    const [left, right, bottom, top] = [kx, lx, ky, ly].map((index) => Math.trunc(index) - 1);
    checkContours(z.rows, clevel.value, false, [left, right, bottom, top]);
  });
}

/** Gives contour labels `sigdig` digits, and an exponent beyond ten to the power ±`lexp`. */
export function pl_setcontlabelformat(lexp: number, sigdig: number): void {
  call("c_pl_setcontlabelformat", { lexp, sigdig });
}

/** Turns contour labels on or off, and sets their distance from the line, size and spacing. */
export function pl_setcontlabelparam(
  offset: number,
  size: number,
  spacing: number,
  active: Flag,
): void {
  call("c_pl_setcontlabelparam", { offset, size, spacing, active });
}

/** `a, nx, ny, defined` */
function shadedField(a: Matrix, defined: Defined | null) {
  const field = matrix("a", a);
  // An edge to an infinity is cut at NaN, which pltr1 and pltr2 would use as an index.
  field.z.rows.forEach((row, ix) => {
    const iy = Math.max(row.indexOf(Infinity), row.indexOf(-Infinity));
    if (iy >= 0) refuse(`a[${ix}][${iy}] is infinite; use NaN for a missing value`);
  });
  const make = (test: Defined) => callback("DEFINED", (x, y) => test(x, y) ? 1 : 0);
  return { ...field, defined: temporary("defined", defined, make) };
}

/** `fill, rectangular, pltr, pltr_data` */
function filling(a: Matrix, fill: Fill | null, rectangular: Flag, where: Placement) {
  const make = (paint: Fill) =>
    callback("FILL", (n, x, y) => {
      withOptionalCount(paint, floatsAt(x, n).slice(), floatsAt(y, n).slice());
    });
  return {
    fill: fill === plfill ? nativeFunction("c_plfill") : temporary("fill", fill, make),
    rectangular,
    ...placement(where, a.length, a[0].length),
  };
}

/**
 * Fills where `a` is between `shade_min` and `shade_max`, with `sh_color` from colour map `sh_cmap`,
 * and draws the two boundaries with their own pens unless their width is 0. `fill` is usually
 * `pl.plfill`. `rectangular` promises that `pltr` keeps cells rectangular, so they can be merged.
 * Without `pltr` the matrix spans `xmin` to `xmax` and `ymin` to `ymax`.
 */
export function plshade(
  a: Matrix,
  defined: Defined | null,
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  shade_min: number,
  shade_max: number,
  sh_cmap: number,
  sh_color: number,
  sh_width: number,
  min_color: number,
  min_width: number,
  max_color: number,
  max_width: number,
  fill: Fill | null,
  rectangular: Flag,
  ...pltr: Placement
): void {
  call("c_plshade", () => ({
    ...shadedField(a, defined),
    ...{ xmin, xmax, ymin, ymax },
    shade_min: limit("shade_min", shade_min),
    shade_max: limit("shade_max", shade_max),
    ...{ sh_cmap, sh_color, sh_width, min_color, min_width, max_color, max_width },
    ...filling(a, fill, rectangular, pltr),
  }));
}

/**
 * Fills each band between two of `clevel` from the continuous colour scale, and draws the contours
 * too if `cont_color` and `cont_width` are positive. The rest is as in {@linkcode plshade}.
 */
export function plshades(
  a: Matrix,
  defined: Defined | null,
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  clevel: Vector | null,
  fill_width: number,
  cont_color: number,
  cont_width: number,
  fill: Fill | null,
  rectangular: Flag,
  ...pltr: Placement
): void {
  call("c_plshades", () => ({
    ...shadedField(a, defined),
    ...{ xmin, xmax, ymin, ymax, ...levels(clevel), fill_width, cont_color, cont_width },
    ...filling(a, fill, rectangular, pltr),
  }), ({ z, clevel }) => {
    requireWindow();
    if (cont_color > 0 && cont_width > 0) checkContours(z.rows, clevel.value, isScripted(pltr));
  });
}

/** Repeats PLplot's rounding of the part to show, which can run past the last of `count` cells. */
function checkCrop(axis: string, count: number, [min, max, from, to]: number[]): void {
  const cell = (max - min) / (count - 1);
  if (from < min || to > max || to < from) return; // PLplot reports these itself.
  if (!(Math.floor((from - min) / cell) + Math.ceil((to - from) / cell) < count)) {
    refuse(`D${axis}min..D${axis}max, rounded to whole cells, runs past the image; narrow it`);
  }
}

/**
 * Draws the part `Dxmin` to `Dxmax`, `Dymin` to `Dymax` of an image that spans `xmin` to `xmax`,
 * `ymin` to `ymax`. Values outside `zmin` to `zmax` are left out, unless those two are equal.
 */
export function plimage(
  idata: Matrix,
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  zmin: number,
  zmax: number,
  Dxmin: number,
  Dxmax: number,
  Dymin: number,
  Dymax: number,
): void {
  call("c_plimage", () => ({
    ...matrix("idata", idata, 1),
    ...{ xmin, xmax, ymin, ymax, zmin: limit("zmin", zmin), zmax: limit("zmax", zmax) },
    ...{ Dxmin, Dxmax, Dymin, Dymax },
  }), ({ nx, ny }) => {
    if (xmin === Dxmin && xmax === Dxmax && ymin === Dymin && ymax === Dymax) return;
    checkCrop("x", nx, [xmin, xmax, Dxmin, Dxmax]);
    checkCrop("y", ny, [ymin, ymax, Dymin, Dymax]);
  });
}

/**
 * Draws an image with `valuemin` to `valuemax` spread over the continuous colour scale. `pltr`
 * places the cells' corners, so its grid has one more row and column than `idata`.
 */
export function plimagefr(
  idata: Matrix,
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  zmin: number,
  zmax: number,
  valuemin: number,
  valuemax: number,
  ...pltr: Placement
): void {
  call("c_plimagefr", () => ({
    ...matrix("idata", idata, 1),
    ...{ xmin, xmax, ymin, ymax, zmin: limit("zmin", zmin), zmax: limit("zmax", zmax) },
    ...{ valuemin, valuemax },
    ...placement(pltr, idata.length + 1, idata[0].length + 1),
  }));
}

/**
 * Draws the arrow `u[ix][iy]`, `v[ix][iy]` at each node. A positive `scale` multiplies the lengths,
 * 0 fits them to the grid, and a negative one multiplies the fitted lengths.
 */
export function plvect(u: Matrix, v: Matrix, scale: number, ...pltr: Placement): void {
  call("c_plvect", () => {
    const [across, { z, nx, ny }] = [matrix("u", u, 1), matrix("v", v, 1)];
    if (across.nx !== nx || across.ny !== ny) {
      refuse(`u is ${across.nx}×${across.ny} but v is ${nx}×${ny}`);
    }
    return { u: across.z, v: z, nx, ny, scale, ...placement(orIdentity(pltr), nx, ny) };
  }, requireWindow);
}

/** Sets the outline of arrows, which point from x = -0.5 to 0.5; `null` restores the default. */
export function plsvect(arrowx: Vector | null, arrowy: Vector | null, fill: Flag = false): void {
  call("c_plsvect", () => {
    if (isAbsent(arrowx) && isAbsent(arrowy)) return { x: NULL, y: NULL, n: 0, fill };
    const { n, arrowx: x, arrowy: y } = counted({ arrowx: arrowx!, arrowy: arrowy! });
    return { x, y, n, fill };
  });
}

/**
 * Draws the arrow `u[i]`, `v[i]` at each point `x[i]`, `y[i]`, as PLplot's former function of this
 * name did. `scale` is as in {@linkcode plvect}; fitted arrows reach at most `dx` and `dy`.
 */
export function plarrows(
  u: Vector,
  v: Vector,
  x: Vector,
  y: Vector,
  scale: number,
  dx: number,
  dy: number,
): void {
  within("plarrows", () => {
    if (commonLength({ u, v, x, y }) === 0) return;
    const [us, vs, xs, ys] = Object.entries({ u, v, x, y }).map(([n, list]) =>
      floats(n, list).value
    );
    if (scale <= 0) {
      if (!(dx > 0 && dy > 0)) refuse("dx and dy must be positive to fit the arrows");
      const longest = (list: Float64Array) =>
        list.reduce((a, b) => Math.max(a, Math.abs(b) || 0), 0);
      // PLplot draws an arrow half as long as its scaled vector.
      scale = (-scale || 1) * 2 / (Math.max(longest(us) / dx, longest(vs) / dy) || 1);
    }
    plvect([us], [vs], scale, (_, i) => [xs[i], ys[i]]);
  });
}

/** The largest and smallest finite values of a matrix. */
export function plMinMax2dGrid(f: Matrix): Record<"fmax" | "fmin", number> {
  return call("plMinMax2dGrid", () => ({ ...matrix("f", f, 1), ...floatOutputs("fmax", "fmin") }));
}
