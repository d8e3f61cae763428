import { type Argb, fade } from "../../devices/color.ts";
import { clamp } from "../../devices/geometry.ts";
import { between, type Numbers, tabulate } from "../../scene/numbers.ts";
import type { Symbols } from "../../scene/shapes.ts";

/** Where the dots of one group may lie. */
export interface StripRoom {
  left: number;
  right: number;
  /** The share of that width which there is at a value. Default: all of it. */
  shareAt?(value: number): number;
}

type Dots = Pick<Symbols, "size" | "color">;

/** Its multiples spread more evenly than chance does, and the picture is the same each time. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** One look for the dots of all the groups: the more there are, the smaller and fainter. */
export function dotsFor(groups: readonly Numbers[], color: Argb): Dots {
  const most = groups.reduce((most, { length }) => Math.max(most, length), 0);
  const sparseness = (100 / most) ** 0.25;
  return {
    size: clamp(4.5 * sparseness, 2, 5),
    color: fade(color, clamp(0.7 * sparseness, 0.25, 0.8)),
  };
}

/** A dot for each value, moved sideways so that few hide each other. */
export function strip(values: Numbers, { left, right, shareAt }: StripRoom, dots: Dots): Symbols {
  const x = tabulate(values.length, (i) => {
    const offset = (0.5 + i * GOLDEN_RATIO) % 1 - 0.5;
    return between(left, right, 0.5 + offset * (shareAt?.(values[i]) ?? 1));
  });
  return { type: "symbols", x, y: values, symbol: "circle", ...dots };
}
