import { fade, legibleOn, mix } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { COLOR, type Color } from "../color/color.ts";
import { BOOLEAN, listOf, number, type Schema } from "../input/checks.ts";
import { rangeOf, toNumbers, type Vector } from "../input/vector.ts";
import { placeText } from "../layout/decoration.ts";
import { drawFillKey } from "../marks/keys.ts";
import { requirePerPoint } from "../marks/points.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import { type RichText, STRING_OR_RICH } from "../text/rich.ts";
import { typeset } from "../text/typeset.ts";

/** The options of {@linkcode pie}. */
export interface PieOptions extends PlotOptions {
  /** Each slice's name in the legend. */
  labels?: readonly (string | RichText)[];
  /** A colour for each slice, repeated if there are too few. Default: the window's series colours. */
  colors?: readonly Color[];
  /** The hole in the middle, as a share of the radius. Default 0. */
  innerRadius?: number;
  /** Writes its percentage on each slice that has room. Default true. */
  percentages?: boolean;
}

const DEFAULTS = { innerRadius: 0, percentages: true, opacity: 1 };
const SCHEMA: Schema<PieOptions> = {
  ...PLOT_SCHEMA,
  labels: listOf(STRING_OR_RICH),
  colors: listOf(COLOR, 1),
  innerRadius: number(0, 0.95),
  percentages: BOOLEAN,
};
const CORNERS_PER_TURN = 360;

/**
 * Shares of a whole, clockwise from the top. A window that holds only pies has no axes.
 *
 * @example
 * ```ts
 * import { pie, window } from "@deno-plplot/plplot";
 *
 * window().add(pie([78, 21, 1], { labels: ["Nitrogen", "Oxygen", "Other"] })).save("air.png");
 * ```
 * @throws {PlotError} If a value is negative or infinite, or for an unknown option or a bad value.
 */
export function pie(values: Vector, options: PieOptions = {}): Plot<PieOptions> {
  return createPlot(options, {
    name: "pie",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const sizes = Array.from(toNumbers(values, "pie: values", copy));
      const bad = sizes.findIndex((size) => size < 0 || size === Infinity);
      if (bad >= 0) {
        throw new PlotError(
          `pie: values[${bad}] is ${sizes[bad]}, which cannot be a share of a whole.`,
        );
      }
      // Measured against the largest, so that the sum cannot overflow.
      const largest = rangeOf(sizes)[1];
      const total = sizes.reduce((sum, size) => sum + (size / largest || 0), 0);
      return sizes.map((size) => size / largest / total || 0);
    },
    check: (shares, { labels }) => requirePerPoint("pie", { labels }, shares.length),
    mark(shares, { colors, labels, innerRadius, percentages, opacity }, { style }) {
      const inks = shares.map((_, k) => style.series(colors?.[k % colors.length], "pie: colors"));
      const draw = ({ canvas, area, fontSize }: Frame): void => {
        const radius = 0.48 * Math.min(area.width, area.height);
        const at = (turn: number, reach: number): number[] => [
          area.left + area.width / 2 + reach * radius * Math.sin(2 * Math.PI * turn),
          area.top + area.height / 2 - reach * radius * Math.cos(2 * Math.PI * turn),
        ];
        let start = 0;
        const slices = shares.map((share, k) => ({
          share,
          from: (start += share) - share,
          ink: inks[k],
        }))
          .filter(({ share }) => share > 0);
        for (const { share, from, ink } of slices) {
          const steps = Math.ceil(share * CORNERS_PER_TURN);
          const turns = Array.from({ length: steps + 1 }, (_, i) => from + share * i / steps);
          const outline = [
            ...turns.map((turn) => at(turn, 1)),
            ...turns.toReversed().map((turn) => at(turn, innerRadius)),
          ];
          canvas.fill([outline.flat()], fade(ink, opacity));
        }
        const textReach = innerRadius ? (1 + innerRadius) / 2 : 0.66;
        for (const { share, from, ink } of slices) {
          const room = 2 * Math.PI * share * radius * textReach;
          if (share < 1 && room > 3) {
            canvas.stroke([...at(from, innerRadius), ...at(from, 1)], {
              color: style.paper,
              width: 1.5,
            });
          }
          const text = typeset(`${Math.round(100 * share)}%`, fontSize);
          if (!percentages || Math.min(room, (1 - innerRadius) * radius) < text.width + 2) continue;
          const [x, y] = at(from + share / 2, textReach);
          placeText(text, legibleOn(mix(style.paper, ink, opacity)), { x, y }).draw(canvas);
        }
      };
      return {
        draw,
        isSquare: true,
        hidesAxes: true,
        legend: inks.map((ink, k) => ({
          label: labels?.[k],
          drawKey: (canvas, box) => drawFillKey(canvas, box, fade(ink, opacity)),
        })),
      };
    },
  });
}
