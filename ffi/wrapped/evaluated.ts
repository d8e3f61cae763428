/**
 * The `plf` functions, which take a function of the indices in place of a matrix. It is asked about
 * each node once, beforehand, so that they share the guards of the functions that take a matrix.
 */
import { PlplotError } from "../error.ts";
import type { Defined, Evaluator, Fill, Flag, Matrix, Placement, Vector } from "../types.ts";
import { lengthOf } from "./arrays.ts";
import { integer, refuse, show, within } from "./call.ts";
import { plcont, plimage, plimagefr, plshade, plshades, plvect } from "./fields.ts";
import {
  plgriddata,
  plmesh,
  plmeshc,
  plot3d,
  plot3dc,
  plot3dcl,
  plsurf3d,
  plsurf3dl,
} from "./surfaces.ts";

const MOST_NODES = 100_000_000;

function sample(name: string, evaluate: Evaluator, nx: number, ny: number): Matrix {
  if (typeof evaluate !== "function") refuse(`${name} must be a function, not ${show(evaluate)}`);
  const rows = integer("nx", nx);
  const columns = integer("ny", ny);
  if (rows < 1 || columns < 1 || rows * columns > MOST_NODES) {
    refuse(`nx and ny must be positive and give at most ${MOST_NODES} nodes, not ${nx}×${ny}`);
  }
  const valueAt = (ix: number, iy: number): number => {
    const value: unknown = evaluate(ix, iy);
    if (typeof value === "number") return value;
    refuse(`${name}(${ix}, ${iy}) must return a number, not ${show(value)}`);
  };
  return Array.from(
    { length: rows },
    (_, ix) => Float64Array.from({ length: columns }, (_, iy) => valueAt(ix, iy)),
  );
}

function sampleSurface(x: Vector, y: Vector, zops: Evaluator): Matrix {
  return sample("zops", zops, lengthOf("x", x), lengthOf("y", y));
}

/** Runs a function that takes a matrix, and has its refusals name the caller. */
function under(name: string, draw: () => void): void {
  try {
    within(name, draw);
  } catch (error) {
    if (error instanceof PlplotError) error.message = error.message.replace(/^pl\w+/, name);
    throw error;
  }
}

/** {@linkcode plcont} of all `nx` by `ny` nodes. */
export function plfcont(
  f2eval: Evaluator,
  nx: number,
  ny: number,
  clevel: Vector | null,
  ...pltr: Placement
): void;
/** {@linkcode plcont} of `nx` by `ny` nodes. `kx` to `ly` count from 1, and `f2eval` from 0. */
export function plfcont(
  f2eval: Evaluator,
  nx: number,
  ny: number,
  kx: number,
  lx: number,
  ky: number,
  ly: number,
  clevel: Vector | null,
  ...pltr: Placement
): void;
export function plfcont(f2eval: Evaluator, nx: number, ny: number, ...rest: unknown[]): void {
  // plcont tells its own two forms apart.
  const [first, ...others] = rest as [Vector | null, ...Placement];
  under("plfcont", () => plcont(sample("f2eval", f2eval, nx, ny), first, ...others as Placement));
}

/** {@linkcode plshade} of `nx` by `ny` nodes, with no `defined`. PLplot never calls `c2eval`. */
export function plfshade(
  f2eval: Evaluator,
  _c2eval: Evaluator | null,
  nx: number,
  ny: number,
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
  under("plfshade", () => {
    const values = sample("f2eval", f2eval, nx, ny);
    // deno-fmt-ignore
    plshade(
      values, null, xmin, xmax, ymin, ymax, shade_min, shade_max, sh_cmap, sh_color, sh_width,
      min_color, min_width, max_color, max_width, fill, rectangular, ...pltr,
    );
  });
}

/** {@linkcode plshade} of `nx` by `ny` nodes. */
export function plfshade1(
  zops: Evaluator,
  nx: number,
  ny: number,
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
  under("plfshade1", () => {
    const values = sample("zops", zops, nx, ny);
    // deno-fmt-ignore
    plshade(
      values, defined, xmin, xmax, ymin, ymax, shade_min, shade_max, sh_cmap, sh_color, sh_width,
      min_color, min_width, max_color, max_width, fill, rectangular, ...pltr,
    );
  });
}

/** {@linkcode plshades} of `nx` by `ny` nodes. */
export function plfshades(
  zops: Evaluator,
  nx: number,
  ny: number,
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
  under("plfshades", () => {
    const values = sample("zops", zops, nx, ny);
    // deno-fmt-ignore
    plshades(
      values, defined, xmin, xmax, ymin, ymax, clevel, fill_width, cont_color, cont_width, fill,
      rectangular, ...pltr,
    );
  });
}

/** {@linkcode plimage} of `nx` by `ny` cells. */
export function plfimage(
  idataops: Evaluator,
  nx: number,
  ny: number,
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
  under("plfimage", () => {
    const values = sample("idataops", idataops, nx, ny);
    plimage(values, xmin, xmax, ymin, ymax, zmin, zmax, Dxmin, Dxmax, Dymin, Dymax);
  });
}

/** {@linkcode plimagefr} of `nx` by `ny` cells. */
export function plfimagefr(
  idataops: Evaluator,
  nx: number,
  ny: number,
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
  under("plfimagefr", () => {
    const values = sample("idataops", idataops, nx, ny);
    plimagefr(values, xmin, xmax, ymin, ymax, zmin, zmax, valuemin, valuemax, ...pltr);
  });
}

/** {@linkcode plvect} of `nx` by `ny` nodes, with a function for each component. */
export function plfvect(
  u: Evaluator,
  v: Evaluator,
  nx: number,
  ny: number,
  scale: number,
  ...pltr: Placement
): void {
  under("plfvect", () => plvect(sample("u", u, nx, ny), sample("v", v, nx, ny), scale, ...pltr));
}

/** {@linkcode plmesh} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfmesh(x: Vector, y: Vector, zops: Evaluator, opt: number): void {
  under("plfmesh", () => plmesh(x, y, sampleSurface(x, y, zops), opt));
}

/** {@linkcode plmeshc} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfmeshc(
  x: Vector,
  y: Vector,
  zops: Evaluator,
  opt: number,
  clevel: Vector | null = null,
): void {
  under("plfmeshc", () => plmeshc(x, y, sampleSurface(x, y, zops), opt, clevel));
}

/** {@linkcode plot3d} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfplot3d(x: Vector, y: Vector, zops: Evaluator, opt: number, side: Flag): void {
  under("plfplot3d", () => plot3d(x, y, sampleSurface(x, y, zops), opt, side));
}

/** {@linkcode plot3dc} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfplot3dc(
  x: Vector,
  y: Vector,
  zops: Evaluator,
  opt: number,
  clevel: Vector | null = null,
): void {
  under("plfplot3dc", () => plot3dc(x, y, sampleSurface(x, y, zops), opt, clevel));
}

/** {@linkcode plot3dcl} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfplot3dcl(
  x: Vector,
  y: Vector,
  zops: Evaluator,
  opt: number,
  clevel: Vector | null,
  indexxmin: number,
  indexxmax: number,
  indexymin: Vector,
  indexymax: Vector,
): void {
  under("plfplot3dcl", () => {
    const z = sampleSurface(x, y, zops);
    plot3dcl(x, y, z, opt, clevel, indexxmin, indexxmax, indexymin, indexymax);
  });
}

/** {@linkcode plsurf3d} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfsurf3d(
  x: Vector,
  y: Vector,
  zops: Evaluator,
  opt: number,
  clevel: Vector | null = null,
): void {
  under("plfsurf3d", () => plsurf3d(x, y, sampleSurface(x, y, zops), opt, clevel));
}

/** {@linkcode plsurf3dl} with the height `zops(ix, iy)` over `x[ix]`, `y[iy]`. */
export function plfsurf3dl(
  x: Vector,
  y: Vector,
  zops: Evaluator,
  opt: number,
  clevel: Vector | null,
  indexxmin: number,
  indexxmax: number,
  indexymin: Vector,
  indexymax: Vector,
): void {
  under("plfsurf3dl", () => {
    const z = sampleSurface(x, y, zops);
    plsurf3dl(x, y, z, opt, clevel, indexxmin, indexxmax, indexymin, indexymax);
  });
}

/** {@linkcode plgriddata}, which hands the value at each node to `zops` and returns nothing. */
export function plfgriddata(
  x: Vector,
  y: Vector,
  z: Vector,
  xg: Vector,
  yg: Vector,
  zops: (ix: number, iy: number, value: number) => void,
  type: number,
  data = 0,
): void {
  under("plfgriddata", () => {
    if (typeof zops !== "function") refuse(`zops must be a function, not ${show(zops)}`);
    plgriddata(x, y, z, xg, yg, type, data).forEach((row, ix) => {
      row.forEach((value, iy) => zops(ix, iy, value));
    });
  });
}
