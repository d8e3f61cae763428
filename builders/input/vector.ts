import { PlotError } from "../../devices/error.ts";
import { type Check, describe, isList, verify } from "./checks.ts";

/** An array or typed array of numbers. `null` or `NaN` is a missing value. */
export type Vector = ArrayLike<number | null | undefined>;

/** Places along an axis: numbers, `Date`s, or strings that name categories. */
export type Positions = ArrayLike<number | Date | string | null | undefined>;

/** Numbers that have been checked, with NaN for the missing ones. */
export type Numbers = ArrayLike<number>;

/** Positions that have been checked. Dates are epoch milliseconds; categories are numbered. */
export interface Coordinates {
  kind: "number" | "index" | "time" | "category";
  values: Numbers;
  categories?: readonly string[];
}

const LIST: Check = { expected: "an array or a typed array", accepts: isList };

export const VECTOR: Check = {
  ...LIST,
  inspect: (value, name) => void toNumbers(value, name, false),
};

export const POSITIONS: Check = {
  ...LIST,
  inspect: (value, name) => void toCoordinates(value, name, false),
};

/** Checks each item of `list` and writes it to `target` from `offset`. */
export function copyNumbers(
  list: ArrayLike<unknown>,
  name: string,
  target: Float64Array,
  offset: number,
): void {
  if (isPlainTypedArray(list)) return target.set(list, offset);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item === "number") target[offset + i] = item;
    else if (item === null || item === undefined) target[offset + i] = NaN;
    else if (typeof item === "bigint") target[offset + i] = Number(item);
    else throw new PlotError(`${name}[${i}] must be a number or null, not ${describe(item)}.`);
  }
}

function isPlainTypedArray(list: ArrayLike<unknown>): list is Numbers {
  return ArrayBuffer.isView(list) && typeof list[0] !== "bigint" && list.length > 0;
}

/** Without `copy`, a typed array is used as it is. */
export function toNumbers(value: unknown, name: string, copy: boolean): Numbers {
  verify(LIST, value, name);
  const list = value as ArrayLike<unknown>;
  if (!copy && isPlainTypedArray(list)) return list;
  const numbers = new Float64Array(list.length);
  copyNumbers(list, name, numbers, 0);
  return numbers;
}

export function indices(length: number): Coordinates {
  const values = new Uint32Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return { kind: "index", values };
}

export function toCoordinates(value: unknown, name: string, copy: boolean): Coordinates {
  const first = Array.isArray(value) ? value.find((item) => isPresent(item)) : undefined;
  const isTime = first instanceof Date;
  if (!isTime && typeof first !== "string") {
    return { kind: "number", values: toNumbers(value, name, copy) };
  }
  const numbered = new Map<string, number>();
  const values = Float64Array.from(value as unknown[], (item, i) => {
    if (!isPresent(item)) return NaN;
    if (isTime && item instanceof Date) return +item;
    if (isTime || typeof item !== "string") {
      const expected = isTime ? "a Date" : "a string";
      throw new PlotError(
        `${name}[${i}] must be ${expected} like the rest, not ${describe(item)}.`,
      );
    }
    if (!numbered.has(item)) numbered.set(item, numbered.size);
    return numbered.get(item)!;
  });
  return isTime
    ? { kind: "time", values }
    : { kind: "category", values, categories: [...numbered.keys()] };
}

function isPresent(item: unknown): boolean {
  return item !== null && item !== undefined && !Number.isNaN(item);
}

/** Reads positions that may be null, for the index, and that must number `length`. */
export function toCoordinatesFor(
  value: unknown,
  name: string,
  copy: boolean,
  length: number,
  other: string,
): Coordinates {
  if (value === null || value === undefined) return indices(length);
  const coordinates = toCoordinates(value, name, copy);
  requireLength(coordinates.values, name, length, other);
  return coordinates;
}

/** `other` completes "… but", as in "y has". */
export function requireLength(
  list: ArrayLike<unknown>,
  name: string,
  length: number,
  other: string,
): void {
  if (list.length === length) return;
  throw new PlotError(`${name} has ${list.length} values but ${other} ${length}.`);
}

/** Widens `range` to the finite values above `floor` in a stretch, and counts the others. */
function widen(
  range: Float64Array,
  values: Numbers,
  from: number,
  to: number,
  floor: number,
): number {
  let min = range[0], max = range[1], gaps = 0;
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (!(value > floor && value < Infinity)) gaps++;
    else {
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  range[0] = min;
  range[1] = max;
  return gaps;
}

/** The least and greatest finite values above `floor`, or ∞ and −∞; and whether there are others. */
export function rangeOf(
  values: Numbers,
  floor = -Infinity,
): [min: number, max: number, hasGaps: boolean] {
  const range = Float64Array.of(Infinity, -Infinity);
  let gaps = 0;
  // V8 optimises a function that is called often much sooner than one long loop.
  for (let from = 0; from < values.length; from += 2048) {
    gaps += widen(range, values, from, Math.min(values.length, from + 2048), floor);
  }
  return [range[0], range[1], gaps > 0];
}

/** The point `share` of the way from `from` to `to`, even when their difference overflows. */
export function between(from: number, to: number, share: number): number {
  if (share === 0 || share === 1) return share ? to : from;
  const span = to - from;
  return Number.isFinite(span) ? from + span * share : from * (1 - share) + to * share;
}

/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => between(from, to, i && i / (count - 1)));
}
