// Ticks are counted in exact decimals, so that no label shows the noise of binary fractions.

import { rich, type RichText, superscript } from "../text/rich.ts";

/** `digits` × 10 to the `exponent`. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

const MINUS = "−";

/** The shortest decimal that reads back as `value`, or one rounded to `precision` digits. */
export function toDecimal(value: number, precision?: number): Decimal {
  const rounded = precision ? +value.toPrecision(precision) : value;
  const [mantissa, power] = (Number.isFinite(rounded) ? rounded : value).toExponential().split("e");
  const places = mantissa.split(".")[1]?.length ?? 0;
  return { digits: BigInt(mantissa.replace(".", "")), exponent: +power - places };
}

export function toNumber({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}

/** The greatest whole number of `step`s that is not above `value`. */
export function floorDivide(value: Decimal, step: Decimal): bigint {
  const shift = value.exponent - step.exponent;
  const top = value.digits * 10n ** BigInt(Math.max(0, shift));
  const bottom = step.digits * 10n ** BigInt(Math.max(0, -shift));
  return top / bottom - (top % bottom < 0n ? 1n : 0n);
}

/** Written out with `places` digits after the point, by default as many as it has. */
export function fixed({ digits, exponent }: Decimal, places = -exponent): string {
  places = Math.max(0, places);
  const size = digits < 0n ? -digits : digits;
  const text = (size * 10n ** BigInt(exponent + places)).toString().padStart(places + 1, "0");
  const number = places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text;
  return digits < 0n ? MINUS + number : number;
}

/** The mantissa and power of a decimal that is not zero. */
function split({ digits, exponent }: Decimal): [mantissa: string, power: string] {
  const text = (digits < 0n ? -digits : digits).toString();
  const mantissa = `${text[0]}.${text.slice(1)}`.replace(/\.?0*$/, "");
  return [
    (digits < 0n ? MINUS : "") + mantissa,
    `${exponent + text.length - 1}`.replace("-", MINUS),
  ];
}

/** As 2.5×10⁸. With `bare`, a mantissa of 1 is left out. */
export function scientific(value: Decimal, bare = false): string | RichText {
  if (value.digits === 0n) return "0";
  const [mantissa, power] = split(value);
  return rich`${bare && mantissa === "1" ? "" : `${mantissa}×`}10${superscript(power)}`;
}

/** Labels for a set of values, all in one notation: fixed unless that is much longer. */
export function labelAll(values: readonly Decimal[], fixedPoint = false): (string | RichText)[] {
  const places = Math.max(0, ...values.map(({ exponent }) => -exponent));
  const plain = values.map((value) => fixed(value, places));
  const longest = (labels: string[]): number => Math.max(0, ...labels.map((label) => label.length));
  const largest = Math.max(0, ...values.map((value) => Math.abs(toNumber(value))));
  const isExtreme = largest >= 1e8 || largest < 1e-4;
  const short = values.filter(({ digits }) => digits !== 0n).map((value) =>
    split(value).join("×10")
  );
  return !fixedPoint && isExtreme && longest(short) <= longest(plain)
    ? values.map((value) => scientific(value))
    : plain;
}

/** Labels for any values, with the fewest digits that are faithful and tell them apart. */
export function labelValues(values: readonly number[], fixedPoint = false): (string | RichText)[] {
  const distinct = new Set(values).size;
  const span = Math.max(...values) - Math.min(...values);
  const suffices = (precision: number): boolean => {
    const rounded = values.map((value) => +value.toPrecision(precision));
    return new Set(rounded).size === distinct &&
      rounded.every((near, i) => Math.abs(near - values[i]) <= 1e-3 * (span || Math.abs(near)));
  };
  let precision = 4;
  while (precision < 17 && !suffices(precision)) precision++;
  const decimals = values.map((value) => {
    const isNoise = Math.abs(value) < 1e-15 * span && values.some((other) => other < 0) &&
      span < Infinity;
    const exact = toDecimal(isNoise && !values.includes(0) ? 0 : value, Math.max(15, precision));
    return exact.digits.toString().length <= 7 ? exact : toDecimal(value, precision);
  });
  const exponents = decimals.filter(({ digits }) => digits).map(({ exponent }) => exponent);
  // Values of very different sizes read better each on its own than padded with zeros.
  if (Math.max(...exponents) - Math.min(...exponents) <= 2) return labelAll(decimals, fixedPoint);
  return decimals.map((value) => labelAll([value], fixedPoint)[0]);
}
