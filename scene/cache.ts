// Statistics are kept for as long as their data lives, so a new size or limit costs no recount.

import { type Numbers, rangeOf, type Survey } from "./numbers.ts";

/** Arrays that nothing writes to again: our own copies of the user's data, and cached results. */
const sealed = new WeakSet<object>();

/** Longer arrays that may change are not worth comparing with a copy. */
const LONGEST_COMPARED = 4096;
/** One array may serve a few windows, each with its own bins or levels. */
const ENTRIES_KEPT = 4;

type Key = unknown[];

/** Promises that `values` never changes, so that what is computed from it can be kept. */
export function seal<Values extends object>(values: Values): Values {
  sealed.add(values);
  return values;
}

export function isSealed(values: object): boolean {
  return sealed.has(values);
}

function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Spells `value` out as primitives and sealed arrays. False if it is too large for that. */
function spell(value: unknown, key: Key): boolean {
  if (typeof value !== "object" || value === null || sealed.has(value)) {
    key.push(value);
    return true;
  }
  const items = isArray(value) ? value : Object.entries(value);
  if (items.length > LONGEST_COMPARED) return false;
  key.push(items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "number") key.push(item);
    else if (!spell(item, key)) return false;
  }
  return true;
}

function isSameKey(one: Key, other: Key): boolean {
  return one.length === other.length && one.every((part, i) => Object.is(part, other[i]));
}

/** Seals a result's arrays, so that what is computed from them is kept in turn. */
function sealArrays(result: unknown): void {
  if (typeof result !== "object" || result === null) return;
  if (ArrayBuffer.isView(result)) seal(result);
  else Object.values(result).forEach(sealArrays);
}

/**
 * Remembers a pure function's results, if an argument holds a sealed array. Arguments are plain
 * data, and callers must not change a result.
 */
export function cached<Arguments extends unknown[], Result>(
  compute: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  const entriesByOwner = new WeakMap<object, { key: Key; result: Result }[]>();
  return (...given) => {
    const key: Key = [];
    const owner = spell(given, key) && key.find((part) => typeof part === "object" && part);
    if (!owner) return compute(...given);
    const entries = entriesByOwner.get(owner) ?? [];
    const known = entries.find((entry) => isSameKey(entry.key, key));
    if (known) return known.result;
    const result = compute(...given);
    sealArrays(result);
    entriesByOwner.set(owner, [{ key, result }, ...entries].slice(0, ENTRIES_KEPT));
    return result;
  };
}

/** `rangeOf`, remembered: the axes and the statistics all ask about the same arrays. */
export const surveyOf: (values: Numbers, floor: number) => Survey = cached(rangeOf);
