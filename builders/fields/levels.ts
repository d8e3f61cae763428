import { clamp } from "../../devices/geometry.ts";
import { LIMITS } from "../../devices/limits.ts";
import { type Check, either, integer, listOf, number } from "../input/checks.ts";
import { type Numbers, rangeOf } from "../input/vector.ts";
import { toDecimal, toNumber } from "../scales/decimal.ts";
import { multiples, roundStep } from "../scales/linear_ticks.ts";

/** Contour levels: the values themselves, or the most bands to divide the data into at round values. */
export type Levels = number | ArrayLike<number>;

export const LEVELS: Check = either(integer(1, LIMITS.levels), listOf(number(), 0, LIMITS.levels));

const USUAL_COUNT = 12;

function roundLevels(low: number, high: number, count: number): number[] {
  if (low === high) {
    const slack = Math.max(Math.abs(low) / 20, Number.MIN_VALUE);
    [low, high] = low === 0 ? [-1, 1] : [low - slack, low + slack].map(finite);
    count = 2;
  }
  const step = roundStep(low, high, count);
  // Steps of 2.5 halve the jump from 2 to 5, which would otherwise leave few bands.
  const finer = { digits: 25n, exponent: step.exponent - 1 };
  const fits = step.digits === 5n && (high - low) / toNumber(finer) <= count &&
    toNumber(finer) > Math.max(-low, high) * 1e-14;
  return multiples(low, high, fits ? finer : step, true).map((level) => finite(toNumber(level)));
}

function finite(value: number): number {
  return clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);
}

function logLevels(low: number, high: number, count: number): number[] {
  const decades = Math.log10(high) - Math.log10(low);
  const digits = 3 * decades <= count ? [1, 2, 5] : [1];
  const stride = Math.max(1, Math.ceil(decades / count));
  const all: number[] = [];
  for (let power = Math.floor(Math.log10(low)) - stride; !(all.at(-1)! >= high); power += stride) {
    all.push(...digits.map((digit) => finite(toNumber({ ...toDecimal(digit), exponent: power }))));
  }
  return all.slice(
    all.findLastIndex((level) => level <= low),
    all.findIndex((level) => level >= high) + 1,
  );
}

/** Distinct rising levels. Chosen ones are round, and reach past both ends of the data or `range`. */
export function levelsFor(
  values: Numbers,
  levels: Levels = USUAL_COUNT,
  range: { colorMin?: number; colorMax?: number; colorScale?: string } = {},
): number[] {
  if (typeof levels !== "number") return [...new Set(Array.from(levels))].sort((a, b) => a - b);
  const isLog = range.colorScale === "log";
  const [least, most] = rangeOf(values, isLog ? 0 : -Infinity);
  if (least > most) return [];
  const [low, high] = [range.colorMin ?? least, range.colorMax ?? most].sort((a, b) => a - b);
  const chosen = isLog && low > 0 && high / low > 10
    ? logLevels(low, high, levels)
    : roundLevels(low, high, levels);
  return [...new Set(chosen)];
}
