import { surveyOf } from "../../scene/cache.ts";
import { type Numbers, rangeOf, tabulate } from "../../scene/numbers.ts";

/** A range of values, as a way to turn them into shares of it and back. Neither way overflows. */
export class Span {
  readonly min: number;
  readonly max: number;
  /** Half of `max - min`, which unlike the whole is always finite. */
  readonly halfWidth: number;

  constructor(min: number, max: number) {
    this.min = min;
    this.max = max;
    this.halfWidth = max / 2 - min / 2;
  }

  /** 0 at `min` and 1 at `max`. If they are the same, every value is at 0.5. */
  shareOf(value: number): number {
    return this.halfWidth === 0 ? 0.5 : (value / 2 - this.min / 2) / this.halfWidth;
  }

  /** The inverse of `shareOf`, exact at both ends. */
  at(share: number): number {
    const width = this.halfWidth;
    return share < 0.5 ? this.min + 2 * share * width : this.max - 2 * (1 - share) * width;
  }
}

/** The range of the values that are finite and whose partner is too. With none it runs from ∞ to −∞. */
export function spanOfPaired(values: Numbers, partners: Numbers): Span {
  const range = surveyOf(partners, -Infinity).hasGaps
    ? rangeOf(tabulate(values.length, (i) => Number.isFinite(partners[i]) ? values[i] : NaN))
    : surveyOf(values, -Infinity);
  return new Span(range.min, range.max);
}
