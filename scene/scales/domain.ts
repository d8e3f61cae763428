import type { Range } from "../numbers.ts";

/** The values that an axis spans. `min` is at its start, so it is the greater on a reversed axis. */
export interface Domain {
  kind: "linear" | "log" | "time" | "category";
  min: number;
  max: number;
  /** The number of each category. */
  categories: ReadonlyMap<string, number>;
  /** Whether ticks should keep to whole numbers. */
  isDiscrete: boolean;
  /** Whether its times are times of day, whose dates mean nothing. */
  isDateless?: boolean;
}

/** In milliseconds, the unit of a time axis. */
export const DAY = 86_400_000;

export function linearDomain(min: number, max: number): Domain {
  return { kind: "linear", min, max, categories: new Map(), isDiscrete: false };
}

/** The ends in rising order. */
export function risingEnds({ min, max }: Range): Range {
  return { min: Math.min(min, max), max: Math.max(min, max) };
}
