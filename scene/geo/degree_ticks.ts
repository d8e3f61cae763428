import type { Range } from "../numbers.ts";
import { checkInterval, type Ticks } from "../scales/linear_ticks.ts";
import { linearDomain } from "../scales/domain.ts";
import { finishTicks, type TickStyle } from "../scales/ticks.ts";
import { isLatitude, isLongitude, isWholeTurn, nearMeridian, TURN } from "./rings.ts";

export type Bearing = "longitude" | "latitude";

/** Each divides a whole turn. */
const WHOLE_STEPS = [1, 2, 5, 10, 15, 20, 30, 60, 90];

function stepFor(least: number): number {
  if (least > 0.5) return WHOLE_STEPS.find((step) => step >= least) ?? 90;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
}

/** Without the error that multiplying by a decimal step leaves. */
function tidy(degrees: number): number {
  return Number(degrees.toFixed(9)) + 0;
}

function decimalsOf(degrees: number): number {
  return degrees.toFixed(9).replace(/0+$/, "").split(".")[1].length;
}

function labelOf(degrees: number, bearing: Bearing, decimals: number): string {
  const size = Math.abs(degrees);
  if (size === 0 || size === 180) return `${size}°`;
  const sides = bearing === "longitude" ? "WE" : "SN";
  return `${size.toFixed(decimals)}°${sides[degrees > 0 ? 1 : 0]}`;
}

function multiplesIn({ min, max }: Range, step: number): number[] {
  const first = Math.ceil(min / step - 1e-6);
  const length = Math.floor(max / step + 1e-6) - first + 1;
  return Array.from({ length }, (_, k) => tidy((first + k) * step));
}

/** About `count` meridians or parallels within a range. Each meridian is given once, in −180…180. */
export function degreeTicks(
  bearing: Bearing,
  range: Range,
  count: number,
  { name, style }: { name: string; style: TickStyle },
): Ticks {
  const step = style.tickInterval || stepFor((range.max - range.min) / count);
  checkInterval({ low: range.min, high: range.max, count, name }, step);
  const usual = (values: readonly number[]): number[] => {
    const named = bearing === "latitude"
      ? values.filter(isLatitude)
      : values.filter(isLongitude).map((value) => tidy(nearMeridian(value, 0)))
        .map((value) => value === -180 ? 180 : value);
    return [...new Set(named)].sort((a, b) => a - b);
  };
  const within = isWholeTurn(range) ? { min: -TURN / 2, max: TURN / 2 } : range;
  const values = usual(style.ticks ?? multiplesIn(within, step));
  const decimals = Math.max(0, ...values.map(decimalsOf));
  const major = values.map((value) => ({ value, label: labelOf(value, bearing, decimals) }));
  const parts = typeof style.minorTicks === "number" ? style.minorTicks + 1 : 2;
  const minor = (): number[] => style.ticks ? [] : usual(multiplesIn(within, step / parts));
  return finishTicks({ major, minor }, linearDomain(-180, 180), { format: style.format });
}
