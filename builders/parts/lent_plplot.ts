import type { LentPen } from "../../devices/canvas/painter.ts";
import { type Argb, channels } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { bottomOf, rightOf } from "../../devices/geometry.ts";
import { pl } from "../../ffi/mod.ts";
import { pointAt } from "../../scene/projections/projection.ts";
import type { Domain } from "../../scene/scales/domain.ts";
import type { NativeView } from "../../scene/shapes.ts";
import type { Color } from "../color/color.ts";
import type { Palette } from "../color/palette.ts";
import { verify } from "../input/checks.ts";
import { callUser } from "../input/configurable.ts";
import type { CommonStage } from "../stage/stage.ts";
import { dashesOf, LINE_STYLE, LINE_WIDTH, type LineStyle } from "./stroke.ts";

/** Sets how a custom plot's next PLplot calls draw. It starts as a thin, solid foreground line. */
export interface Pen {
  /** Uses a colour, or the window's foreground if there is no colour of that name. */
  color(color: Color): this;
  /** Sets the width of lines, in pixels. */
  width(pixels: number): this;
  /** Sets the dash pattern of lines. */
  style(style: LineStyle): this;
}

type CustomDraw = (index: number, plplot: typeof pl, pen: Pen) => void;

/** Calls that would end, replace or rearrange the page that the window is drawing on. */
const PAGE_CALLS =
  /^pl(end1?|init|star|start|adv|bop|eop|env0?|ssub|sstrm|mkstrm|cpstrm|replot|sdev|sfnam|sfile|sfam|famadv|spage|smema?|sori|sdi[a-z]+|setopt|SetOpt|parseopts|spause|GetCursor|_cmd|sError)$/;

function withoutPageCalls(isLive: () => boolean): typeof pl {
  return new Proxy({} as typeof pl, {
    get(_, name): unknown {
      const member = pl[name as keyof typeof pl];
      if (typeof member !== "function" || !(PAGE_CALLS.test(String(name)) || !isLive())) {
        return member;
      }
      return (): never => {
        const reason = isLive() ? "the window owns the page" : "its draw function has returned";
        throw new PlotError(`A custom plot cannot call ${String(name)}: ${reason}.`);
      };
    },
  });
}

/** Whether PLplot's own window arithmetic is exact enough for a domain. */
function isOrdinary({ kind, min, max }: Domain): boolean {
  const span = Math.abs(max - min);
  return kind !== "log" && span > 1e-6 * Math.abs(min) && span > 1e-100 && span < 1e100;
}

function useDataUnits({ projection }: NativeView): void {
  const { area, scales } = projection;
  if (scales && isOrdinary(scales.x.domain) && isOrdinary(scales.y.domain)) {
    const { x, y } = scales;
    return pl.plwind(x.domain.min, x.domain.max, y.domain.min, y.domain.max);
  }
  pl.plwind(area.left, rightOf(area), bottomOf(area), area.top);
  pl.plstransform((x, y) => pointAt(projection, x, y));
}

/** Loads the window's colours into PLplot, with one more slot for the pen. */
function createPen(palette: Palette, lent: LentPen, requireLive: () => void): Pen {
  const columns = (colors: Argb[]): [number[], number[], number[], number[]] =>
    [0, 1, 2, 3].map((k) => colors.map((color) => channels(color)[k])) as ReturnType<
      typeof columns
    >;
  const table = Object.keys(palette.named).map((name) => palette.color(name, name));
  pl.plscmap0a(...columns([...table, palette.foreground, palette.foreground]));
  pl.plscmap1a(...columns([...palette.table()]));
  const slot = table.length + 1;
  let width = 1;
  let lineStyle: LineStyle = "solid";
  const pen: Pen = {
    color(color) {
      requireLive();
      pl.plscol0a(
        slot,
        ...channels(
          (typeof color === "string" ? palette.tryColor(color) : undefined) ?? palette.foreground,
        ),
      );
      pl.plcol0(slot);
      return pen;
    },
    width(pixels) {
      requireLive();
      verify(LINE_WIDTH, pixels, "pen: width");
      lent.width(width = pixels);
      return pen.style(lineStyle);
    },
    style(given) {
      requireLive();
      verify(LINE_STYLE, given, "pen: style");
      lent.dashes(dashesOf(lineStyle = given, width));
      return pen;
    },
  };
  pl.plcol0(slot);
  return pen.width(width);
}

/** Runs a user's PLplot calls in data units. */
export function drawWith(view: NativeView, draw: CustomDraw, stage: CommonStage): void {
  let isLive = true;
  const plplot = withoutPageCalls(() => isLive);
  useDataUnits(view);
  view.pen.fontSize(view.fontSize);
  try {
    const pen = createPen(stage.palette, view.pen, () => void (isLive || plplot.plcol0(0)));
    const result: unknown = callUser("custom: draw", () => draw(stage.index, plplot, pen));
    if (!(result instanceof Promise)) return;
    result.catch(() => {});
    throw new PlotError("custom: draw must finish before it returns, so it cannot be async.");
  } finally {
    isLive = false;
  }
}
