// Where equal steps in value are far from equal on the page, each gap takes the roundest number that fits.

import { toNumber } from "./decimal.ts";
import { multiples, type TickRequest, type Ticks, ticksAt } from "./linear_ticks.ts";

/** Between values and shares of an axis's length. */
export interface ShareScale {
  at(value: number): number;
  invert(share: number): number;
}

/** Ticks may be this much closer than evenly spaced ones would be, since most end up further apart. */
const CLOSEST = 0.7;
/** A double has no more digits than this. */
const MOST_DIGITS = 17;
/** A tick's last digit must be worth this share of the least gap, or it looks arbitrary. */
const LEAST_STEP = 0.4;

/** The value between two others that has the fewest digits, and the step that it is a multiple of. */
function roundestBetween(one: number, other: number): { value: number; step: number } | undefined {
  const low = Math.min(one, other);
  const high = Math.max(one, other);
  if (!Number.isFinite(high - low)) return undefined;
  if (low <= 0 && high >= 0) return { value: 0, step: Infinity };
  const first = Math.floor(Math.log10(Math.max(-low, high)));
  for (let exponent = first; exponent > first - MOST_DIGITS; exponent--) {
    for (const digits of [5n, 2n, 1n]) {
      const found = multiples(low, high, { digits, exponent }).map(toNumber);
      const value = found.at(high < 0 ? -1 : 0);
      if (value !== undefined) return { value, step: toNumber({ digits, exponent }) };
    }
  }
  return undefined;
}

export function unevenTicks(
  { low, high, count, fixedPoint }: TickRequest,
  shares: ShareScale,
): Ticks {
  const gap = CLOSEST / count;
  const ticksBetween = (from: number, to: number): number[] => {
    const round = from <= to ? roundestBetween(shares.invert(from), shares.invert(to)) : undefined;
    if (!round) return [];
    const { value, step } = round;
    const share = Math.max(from, Math.min(to, shares.at(value)));
    const isFine = [-step, step].every((by) =>
      Math.abs(shares.at(value + by) - share) < LEAST_STEP * gap
    );
    if (isFine) return [];
    return [...ticksBetween(from, share - gap), value, ...ticksBetween(share + gap, to)];
  };
  const ends = [shares.at(low), shares.at(high)];
  const values = [...new Set(ticksBetween(Math.min(...ends), Math.max(...ends)))];
  // Each has only the decimals that it needs, since they are of different sizes.
  const major = values.sort((a, b) => a - b).flatMap((value) => ticksAt([value], fixedPoint));
  return { major, minor: () => [] };
}
