import { type Argb, channels } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { bottomOf, rightOf } from "../../devices/geometry.ts";
import type { LentPen } from "../../devices/canvas/painter.ts";
import { pl } from "../../ffi/mod.ts";
import type { Color } from "../color/color.ts";
import type { Style } from "../color/style.ts";
import { type Bounds, boundsOf, sidesOf } from "../input/bounds.ts";
import { either, FUNCTION, number, type Schema, verify } from "../input/checks.ts";
import { callUser } from "../input/configurable.ts";
import { drawLineKey } from "../marks/keys.ts";
import { dashesOf, LINE_STYLE, LINE_WIDTH, type LineStyle } from "../marks/stroke.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { Domain } from "../scales/extent.ts";

/** Sets how a custom plot's next PLplot calls draw. It starts as a thin, solid foreground line. */
export interface Pen {
  /** Uses a colour, or the window's foreground if there is no colour of that name. */
  color(color: Color): this;
  /** Sets the width of lines, in pixels. */
  width(pixels: number): this;
  /** Sets the dash pattern of lines. */
  style(style: LineStyle): this;
}

/** The options of {@linkcode custom}. */
export interface CustomOptions extends PlotOptions {
  /** The range that it wants the axes to cover, or a function that gives it at each render. */
  bounds?: Bounds | (() => Bounds);
  /**
   * Draws in data units, clipped to the plot area. PLplot's colour maps 0 and 1 hold the window's
   * colour table and colour map.
   *
   * @param index The plot's place in the window's drawing order, from 0.
   * @param plplot The `pl` of `@deno-plplot/plplot/ffi`, less the calls that begin or end a page.
   */
  draw?: (index: number, plplot: typeof pl, pen: Pen) => void;
}

const BOUNDS = boundsOf(number());
const SCHEMA: Schema<CustomOptions> = {
  ...PLOT_SCHEMA,
  bounds: either(FUNCTION, BOUNDS),
  draw: FUNCTION,
};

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

function useDataUnits({ x, y, area }: Frame): void {
  if (isOrdinary(x.domain) && isOrdinary(y.domain)) {
    return pl.plwind(x.domain.min, x.domain.max, y.domain.min, y.domain.max);
  }
  pl.plwind(area.left, rightOf(area), bottomOf(area), area.top);
  pl.plstransform((atX, atY) => [x.at(atX), y.at(atY)]);
}

/** Loads the window's colours into PLplot, with one more slot for the pen. */
function createPen(style: Style, lent: LentPen, requireLive: () => void): Pen {
  const columns = (colors: Argb[]): [number[], number[], number[], number[]] =>
    [0, 1, 2, 3].map((k) => colors.map((color) => channels(color)[k])) as ReturnType<
      typeof columns
    >;
  const table = Object.keys(style.named).map((name) => style.color(name, name));
  pl.plscmap0a(...columns([...table, style.foreground, style.foreground]));
  pl.plscmap1a(...columns([...style.table()]));
  const slot = table.length + 1;
  let [width, lineStyle]: [number, LineStyle] = [1, "solid"];
  const pen: Pen = {
    color(color) {
      requireLive();
      pl.plscol0a(
        slot,
        ...channels(
          (typeof color === "string" ? style.tryColor(color) : undefined) ?? style.foreground,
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

/**
 * A plot that you draw yourself, with PLplot's own functions.
 *
 * @example
 * ```ts
 * import { custom, window } from "@deno-plplot/plplot";
 *
 * const triangle = custom({
 *   bounds: { xMin: 0, xMax: 4, yMin: 0, yMax: 4 },
 *   draw(_index, pl, pen) {
 *     pen.color("salmon");
 *     pl.plfill([1, 3, 2], [1, 1, 3]);
 *   },
 * });
 * window().add(triangle).save("triangle.png");
 * ```
 * @throws {PlotError} If there is no `draw`, or for an unknown option or a bad value.
 */
export function custom(options: CustomOptions): Plot<CustomOptions> {
  return createPlot(options, {
    name: "custom",
    schema: SCHEMA,
    defaults: { opacity: 1 },
    read: () => true,
    check: (_, { draw }) => verify(FUNCTION, draw, "custom: draw"),
    mark(_, { bounds = {}, draw, label, opacity }, { style, x, y }) {
      const wanted = typeof bounds === "function"
        ? callUser("custom: bounds", bounds) ?? {}
        : bounds;
      verify(BOUNDS, wanted, "custom: bounds");
      sidesOf(wanted).forEach((side, i) => (i < 2 ? x : y).include(side ?? NaN, "tight"));
      const drawWith = (frame: Frame, lent: LentPen): void => {
        let isLive = true;
        const plplot = withoutPageCalls(() => isLive);
        useDataUnits(frame);
        lent.fontSize(frame.fontSize);
        try {
          const pen = createPen(style, lent, () => void (isLive || plplot.plcol0(0)));
          const result: unknown = callUser("custom: draw", () => draw!(frame.index, plplot, pen));
          if (!(result instanceof Promise)) return;
          result.catch(() => {});
          throw new PlotError("custom: draw must finish before it returns, so it cannot be async.");
        } finally {
          isLive = false;
        }
      };
      return {
        draw: (frame) =>
          frame.canvas.group(
            opacity,
            () => frame.canvas.lend(frame.area, (lent) => drawWith(frame, lent)),
          ),
        legend: [{
          label,
          drawKey: (canvas, box) => drawLineKey(canvas, box, { color: style.foreground, width: 1 }),
        }],
      };
    },
  });
}
