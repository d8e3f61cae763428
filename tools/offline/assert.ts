// The functions of `@std/assert` that this project calls, over `node:assert`.

import nodeAssert from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";

function check(passed: boolean, describe: () => string, note?: string): void {
  if (!passed) nodeAssert.fail(note ? `${describe()}: ${note}` : describe());
}

// Node tells 0 from -0 and @std does not.
function withoutNegativeZero(value: unknown): unknown {
  if (value === 0) return 0;
  if (Array.isArray(value)) return value.map(withoutNegativeZero);
  if (value instanceof Float64Array) return value.map((item) => item + 0);
  if (value && Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, withoutNegativeZero(v)]));
  }
  return value;
}

function equal(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(a, b) ||
    isDeepStrictEqual(withoutNegativeZero(a), withoutNegativeZero(b));
}

export function assert(expression: unknown, note = ""): asserts expression {
  check(Boolean(expression), () => note || "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, note?: string): void {
  check(equal(actual, expected), () => `${inspect(actual)} is not ${inspect(expected)}`, note);
}

export function assertNotEquals<T>(actual: T, expected: T, note?: string): void {
  check(!equal(actual, expected), () => `Both values are ${inspect(actual)}`, note);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, note?: string): void {
  check(Object.is(actual, expected), () => `${inspect(actual)} is not ${inspect(expected)}`, note);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance: number = Math.abs(expected) * 1e-7,
  note?: string,
): void {
  const close = Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance;
  check(close, () => `${actual} is not within ${tolerance} of ${expected}`, note);
}

export function assertMatch(actual: string, expected: RegExp, note?: string): void {
  check(expected.test(actual), () => `${inspect(actual)} does not match ${expected}`, note);
}

export function assertStringIncludes(actual: string, expected: string, note?: string): void {
  check(actual.includes(expected), () => `${inspect(actual)} lacks ${inspect(expected)}`, note);
}

type ErrorClass<E extends Error> = abstract new (...args: never[]) => E;

function checkError<E extends Error>(
  error: unknown,
  type?: ErrorClass<E>,
  includes = "",
  note?: string,
): E {
  if (!type) return error as E;
  check(error instanceof type, () => `Expected ${type.name}, got ${inspect(error)}`, note);
  assertStringIncludes((error as E).message, includes, note);
  return error as E;
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  type?: ErrorClass<E>,
  includes?: string,
  note?: string,
): E {
  try {
    action();
  } catch (error) {
    return checkError(error, type, includes, note);
  }
  nodeAssert.fail(`Expected the function to throw${note ? `: ${note}` : ""}`);
}

export async function assertRejects<E extends Error>(
  action: () => PromiseLike<unknown>,
  type?: ErrorClass<E>,
  includes?: string,
  note?: string,
): Promise<E> {
  const pending = action();
  try {
    await pending;
  } catch (error) {
    return checkError(error, type, includes, note);
  }
  nodeAssert.fail(`Expected the function to reject${note ? `: ${note}` : ""}`);
}
