/** Frames, ticks and their labels, and the calendar behind time axes. */
import type { Flag, Labeller } from "../types.ts";
import { call, floatOutputs, intOutputs, NULL, refuse, show } from "./call.ts";
import { callback, lasting } from "./callbacks.ts";
import { checkAxis, checkEnvironment, MAX_TIME } from "./limits.ts";
import { plgvpw } from "./pages.ts";
import { requireBox, STREAM_OFFSETS, streamLevel, streamStruct } from "./stream_state.ts";

/**
 * Moves to the next subpage and sets up viewport, window and frame in one go. `just` 1 or 2 gives
 * equal scales. `axis` is -2 for nothing, -1 a bare frame, 0 ticks and labels, 1 with zero lines,
 * 2 or 3 with a grid; add 10, 20 or 30 for log axes, 40, 50 or 60 for time, 70 for custom labels.
 */
export function plenv(
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  just: number,
  axis: number,
): void {
  const guard = () => checkEnvironment([xmin, xmax], [ymin, ymax], axis);
  call("c_plenv", { xmin, xmax, ymin, ymax, just, axis }, guard);
}

/** Like {@linkcode plenv}, but on a divided page it clears the current subpage and stays there. */
export function plenv0(
  xmin: number,
  xmax: number,
  ymin: number,
  ymax: number,
  just: number,
  axis: number,
): void {
  const guard = () => checkEnvironment([xmin, xmax], [ymin, ymax], axis);
  call("c_plenv0", { xmin, xmax, ymin, ymax, just, axis }, guard);
}

type Ticks =
  & Record<"xopt" | "yopt", string>
  & Record<`${"x" | "y"}tick` | `n${"x" | "y"}sub`, number>;

function checkWindowAxes({ xopt, xtick, nxsub, yopt, ytick, nysub }: Ticks): void {
  if (streamLevel() < 3) return;
  const { p_xmin, p_xmax, p_ymin, p_ymax } = plgvpw();
  checkAxis("x", [p_xmin, p_xmax], xopt, xtick, nxsub);
  checkAxis("y", [p_ymin, p_ymax], yopt, ytick, nysub);
}

/**
 * Draws the frame, ticks, labels and grid that the option letters ask for, such as `"bcnst"`. A
 * tick interval or subdivision count of 0 lets PLplot choose.
 */
export function plbox(
  xopt: string,
  xtick: number,
  nxsub: number,
  yopt: string,
  ytick: number,
  nysub: number,
): void {
  call("c_plbox", { xopt, xtick, nxsub, yopt, ytick, nysub }, checkWindowAxes);
}

/** Like {@linkcode plbox}, with the axis lines crossing at `x0`, `y0`. */
export function plaxes(
  x0: number,
  y0: number,
  xopt: string,
  xtick: number,
  nxsub: number,
  yopt: string,
  ytick: number,
  nysub: number,
): void {
  call("c_plaxes", { x0, y0, xopt, xtick, nxsub, yopt, ytick, nysub }, checkWindowAxes);
}

/** Draws the three axes of a 3-D box, each with its options, title, interval and subdivisions. */
export function plbox3(
  xopt: string,
  xlabel: string,
  xtick: number,
  nxsub: number,
  yopt: string,
  ylabel: string,
  ytick: number,
  nysub: number,
  zopt: string,
  zlabel: string,
  ztick: number,
  nzsub: number,
): void {
  const horizontal = { xopt, xlabel, xtick, nxsub, yopt, ylabel, ytick, nysub };
  call("c_plbox3", { ...horizontal, zopt, zlabel, ztick, nzsub }, () => {
    const stream = streamLevel() === 3 && streamStruct();
    if (!stream) return;
    const at = (name: keyof typeof STREAM_OFFSETS) => stream.getFloat64(STREAM_OFFSETS[name]);
    requireBox();
    checkAxis("x", [at("domxmi"), at("domxma")], xopt, xtick, nxsub);
    checkAxis("y", [at("domymi"), at("domyma")], yopt, ytick, nysub);
    // On z, `d` asks for grid lines, which surfaces draw at the ticks.
    checkAxis("z", [at("ranmi"), at("ranma")], zopt.replace(/d/gi, "g"), ztick, nzsub);
  });
}

/** Has a function write the labels of axes with the `o` option, until `null` removes it. */
export function plslabelfunc(label_func: Labeller | null = null): void {
  const make = (labeller: Labeller) =>
    callback("LABEL_FUNC", (axis, value, buffer, size) => {
      const bytes = new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(buffer!, size)).fill(0);
      const label: unknown = labeller(axis, value);
      if (typeof label !== "string") refuse(`label_func must return a string, not ${show(label)}`);
      new TextEncoder().encodeInto(label, bytes.subarray(0, -1));
    });
  call("c_plslabelfunc", () => ({ label: lasting("label_func", label_func, make), data: NULL }));
}

/** Fixes tick labels at `prec` decimals, or with `setp` off lets PLplot choose. */
export function plprec(setp: Flag, prec: number): void {
  call("c_plprec", { setp, prec });
}

/** Sets how many digits an x label may have before it takes an exponent, and its field width. */
export function plsxax(digmax: number, digits: number): void {
  call("c_plsxax", { digmax, digits });
}

/** Like {@linkcode plsxax}, for y. */
export function plsyax(digmax: number, digits: number): void {
  call("c_plsyax", { digmax, digits });
}

/** Like {@linkcode plsxax}, for z. */
export function plszax(digmax: number, digits: number): void {
  call("c_plszax", { digmax, digits });
}

/** The digit limit of x labels and the width of the last ones drawn. */
export function plgxax(): Record<"p_digmax" | "p_digits", number> {
  return call("c_plgxax", intOutputs("p_digmax", "p_digits"));
}

/** Like {@linkcode plgxax}, for y. */
export function plgyax(): Record<"p_digmax" | "p_digits", number> {
  return call("c_plgyax", intOutputs("p_digmax", "p_digits"));
}

/** Like {@linkcode plgxax}, for z. */
export function plgzax(): Record<"p_digmax" | "p_digits", number> {
  return call("c_plgzax", intOutputs("p_digmax", "p_digits"));
}

/** Sets major ticks to `scale` times `def` millimetres; a `def` of 0 keeps the base length. */
export function plsmaj(def: number, scale: number): void {
  call("c_plsmaj", { def, scale });
}

/** Like {@linkcode plsmaj}, for minor ticks. */
export function plsmin(def: number, scale: number): void {
  call("c_plsmin", { def, scale });
}

/** Sets the `strftime`-like format of labels on time axes. */
export function pltimefmt(fmt: string): void {
  call("c_pltimefmt", { fmt });
}

function checkMonth(month: number): void {
  if (month < 0 || month >= 12) refuse(`month must be from 0 to 11, not ${month}`);
}

/** PLplot exits if asked about time before `plinit` has chosen the default calendar. */
function ensureCalendar(): void {
  if (streamLevel() > 0 || streamStruct()?.getPointer(STREAM_OFFSETS.qsasconfig)) return;
  plconfigtime(0, 0, 0, 0, false, 0, 0, 0, 0, 0, 0);
}

/**
 * Defines continuous time: `scale` days a unit, from an epoch given as the modified Julian date
 * `offset1 + offset2` or, with `ifbtime_offset`, as a date. `ccontrol` bit 0 selects the Julian
 * calendar and bit 1 leap seconds. A `scale` of 0 restores seconds since 1970.
 */
export function plconfigtime(
  scale: number,
  offset1: number,
  offset2: number,
  ccontrol: number,
  ifbtime_offset: Flag,
  year: number,
  month: number,
  day: number,
  hour: number,
  min: number,
  sec: number,
): void {
  const date = { year, month, day, hour, min, sec };
  call("c_plconfigtime", { scale, offset1, offset2, ccontrol, ifbtime_offset, ...date }, () => {
    if (scale === 0 || !ifbtime_offset) return;
    checkMonth(month);
    const seconds = [year * 366 * 86400, day * 86400, hour * 3600, min * 60, sec];
    if (seconds.some((part) => Math.abs(part) > MAX_TIME)) {
      refuse("the epoch is beyond PLplot's calendar");
    }
  });
}

/** The continuous time of a date whose `month` counts from 0 and `day` from 1. */
export function plctime(
  year: number,
  month: number,
  day: number,
  hour: number,
  min: number,
  sec: number,
): number {
  return call("c_plctime", { year, month, day, hour, min, sec, ...floatOutputs("ctime") }, () => {
    checkMonth(month);
    ensureCalendar();
  }).ctime;
}

/** The date of a continuous time; the inverse of {@linkcode plctime}. */
export function plbtime(
  ctime: number,
): Record<"year" | "month" | "day" | "hour" | "min" | "sec", number> {
  const date = { ...intOutputs("year", "month", "day", "hour", "min"), ...floatOutputs("sec") };
  return call("c_plbtime", { ...date, ctime }, () => {
    if (Math.abs(ctime) > MAX_TIME) refuse(`${ctime} is beyond PLplot's calendar`);
    ensureCalendar();
  });
}
