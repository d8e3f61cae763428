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

/** The value between two others that has the fewest digits, and of those the nearest to zero. */
function roundestBetween(one: number, other: number): number | undefined {
  const low = Math.min(one, other);
  const high = Math.max(one, other);
  if (low <= 0 && high >= 0) return 0;
  if (!Number.isFinite(high - low)) return undefined;
  const first = Math.floor(Math.log10(Math.max(-low, high)));
  for (let exponent = first + 1; exponent > first - MOST_DIGITS; exponent--) {
    for (const digits of [5n, 2n, 1n]) {
      const found = multiples(low, high, { digits, exponent }).map(toNumber);
      if (found.length > 0) return found.at(high < 0 ? -1 : 0);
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
    const value = from <= to ? roundestBetween(shares.invert(from), shares.invert(to)) : undefined;
    if (value === undefined) return [];
    const share = Math.max(from, Math.min(to, shares.at(value)));
    return [...ticksBetween(from, share - gap), value, ...ticksBetween(share + gap, to)];
  };
  const ends = [shares.at(low), shares.at(high)];
  const values = [...new Set(ticksBetween(Math.min(...ends), Math.max(...ends)))];
  // Each has only the decimals that it needs, since they are of different sizes.
  const major = values.sort((a, b) => a - b).flatMap((value) => ticksAt([value], fixedPoint));
  return { major, minor: () => [] };
}
