/** Lines, polygons, error bars, histograms and strip charts. */
import { PL_BIN_NOEXPAND, PL_HIST_NOEXPAND, PL_HIST_NOSCALING } from "../constants.ts";
import type { Flag, Vector } from "../types.ts";
import { counted, ints, requireAtLeast, requireLength, strings } from "./arrays.ts";
import { call, intOutputs, invoke, refuse } from "./call.ts";
import { checkAxis, checkEnvironment } from "./limits.ts";
import { requireStarted } from "./stream_state.ts";

/** The most bins or segments that PLplot is asked to allocate; it exits when it cannot. */
const MAX_PIECES = 10_000_000;
const MAX_ANGLE = 360_000;
/** A strip chart always has this many pens. */
const PENS = 4;

function checkPieces(name: string, count: number, least: number): void {
  if (count < least || count > MAX_PIECES) {
    refuse(`${name} must be from ${least} to ${MAX_PIECES}, not ${count}`);
  }
}

/** Joins the points with a line, which NaN interrupts. */
export function plline(x: Vector, y: Vector): void {
  // The commonest call skips conversion when there is nothing to convert.
  if (x instanceof Float64Array && y instanceof Float64Array && x.length === y.length) {
    invoke("c_plline", [x.length, x, y]);
  } else call("c_plline", () => counted({ x, y }));
}

/** Joins 3-D points with a line. */
export function plline3(x: Vector, y: Vector, z: Vector): void {
  call("c_plline3", () => counted({ x, y, z }));
}

/** Draws one straight segment. */
export function pljoin(x1: number, y1: number, x2: number, y2: number): void {
  call("c_pljoin", { x1, y1, x2, y2 }, requireStarted);
}

/** Draws a segment through `n` points, so that it bends with the stream's transform. */
export function plpath(n: number, x1: number, y1: number, x2: number, y2: number): void {
  call("c_plpath", { n, x1, y1, x2, y2 }, () => {
    checkPieces("n", n, 1);
    requireStarted();
  });
}

/** Draws or fills an arc of the ellipse with semi-axes `a`, `b`; all angles are in degrees. */
export function plarc(
  x: number,
  y: number,
  a: number,
  b: number,
  angle1: number,
  angle2: number,
  rotate: number,
  fill: Flag,
): void {
  call("c_plarc", { x, y, a, b, angle1, angle2, rotate, fill }, () => {
    // Cairo draws every turn.
    if (Math.max(Math.abs(angle1), Math.abs(angle2)) > MAX_ANGLE) {
      refuse(`the angles must be within ±${MAX_ANGLE} degrees`);
    }
  });
}

/** Fills a polygon with the current colour and pattern. */
export function plfill(x: Vector, y: Vector): void {
  call("c_plfill", () => counted({ x, y }));
}

/** Fills a 3-D polygon. */
export function plfill3(x: Vector, y: Vector, z: Vector): void {
  call("c_plfill3", () => counted({ x, y, z }));
}

/** Fills a polygon with the continuous colour scale, running at `angle` degrees. */
export function plgradient(x: Vector, y: Vector, angle: number): void {
  call("c_plgradient", () => ({ ...counted({ x, y }), angle }));
}

/**
 * Outlines a 3-D polygon if it faces the viewer. `draw` says which of the segments between its
 * points to draw, and `ifcc` that the points run anticlockwise seen from the front.
 */
export function plpoly3(x: Vector, y: Vector, z: Vector, draw: ArrayLike<Flag>, ifcc: Flag): void {
  call(
    "c_plpoly3",
    () => ({ ...counted({ x, y, z }), draw: ints("draw", draw), ifcc }),
    ({ n }) => requireLength("draw", draw, n - 1, n),
  );
}

/** Draws a horizontal error bar at each `y`. */
export function plerrx(xmin: Vector, xmax: Vector, y: Vector): void {
  call("c_plerrx", () => counted({ xmin, xmax, y }));
}

/** Draws a vertical error bar at each `x`. */
export function plerry(x: Vector, ymin: Vector, ymax: Vector): void {
  call("c_plerry", () => counted({ x, ymin, ymax }));
}

/** Outlines bars of height `y` that start at, or with `PL_BIN_CENTRED` straddle, each `x`. */
export function plbin(x: Vector, y: Vector, opt: number): void {
  // Without expanding, the last bar takes its width from the one before.
  const guard = () => requireAtLeast("x", x, opt & PL_BIN_NOEXPAND ? 2 : 1);
  call("c_plbin", () => ({ ...counted({ x, y }), opt }), guard);
}

/** Counts `data` into `nbin` bins and outlines them, on new axes unless `PL_HIST_NOSCALING`. */
export function plhist(
  data: Vector,
  datmin: number,
  datmax: number,
  nbin: number,
  opt: number,
): void {
  call("c_plhist", () => ({ ...counted({ data }), datmin, datmax, nbin, opt }), () => {
    checkPieces("nbin", nbin, opt & PL_HIST_NOEXPAND ? 2 : 1);
    if (!(opt & PL_HIST_NOSCALING)) checkEnvironment([datmin, datmax], [0, 1], 0);
  });
}

/**
 * Creates a strip chart of four pens and returns its id. `xspec` and `yspec` are `plbox` options.
 * When x runs out the chart moves on by the fraction `xjump`, or with `acc` grows by it; with
 * `y_ascl` y follows the data. The legend goes at `xlpos`, `ylpos`, in fractions of the chart.
 */
export function plstripc(
  xspec: string,
  yspec: string,
  xmin: number,
  xmax: number,
  xjump: number,
  ymin: number,
  ymax: number,
  xlpos: number,
  ylpos: number,
  y_ascl: Flag,
  acc: Flag,
  colbox: number,
  collab: number,
  colline: Vector,
  styline: Vector,
  legline: readonly string[],
  labx: string,
  laby: string,
  labtop: string,
): number {
  return call("c_plstripc", () => ({
    ...intOutputs("id"),
    ...{ xspec, yspec, xmin, xmax, xjump, ymin, ymax, xlpos, ylpos, y_ascl, acc, colbox, collab },
    colline: ints("colline", colline),
    styline: ints("styline", styline),
    legline: strings("legline", legline),
    ...{ labx, laby, labtop },
  }), () => {
    for (const [name, list] of Object.entries({ colline, styline, legline })) {
      requireLength(name, list, PENS);
    }
    checkAxis("x", [xmin, xmax], xspec);
    checkAxis("y", [ymin, ymax], yspec);
    requireStarted();
  }).id;
}

/** Adds a point to one pen, from 0 to 3, of a strip chart. */
export function plstripa(id: number, pen: number, x: number, y: number): void {
  call("c_plstripa", { id, pen, x, y }, () => {
    if (pen < 0 || pen >= PENS) refuse(`pen must be from 0 to ${PENS - 1}, not ${pen}`);
    requireStarted();
  });
}

/** Frees a strip chart; its picture stays. */
export function plstripd(id: number): void {
  call("c_plstripd", { id });
}
