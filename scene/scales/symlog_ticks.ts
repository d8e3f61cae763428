import { withExponent, type Words } from "../text/rich.ts";
import { evenOf } from "../transform.ts";
import { type Decimal, fixed, toNumber } from "./decimal.ts";
import type { Domain } from "./domain.ts";
import { linearTicks, type TickRequest, type Ticks } from "./linear_ticks.ts";
import { Scale } from "./scale.ts";
import { unevenTicks } from "./uneven_ticks.ts";

const ZERO: Decimal = { digits: 0n, exponent: 0 };
const STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200];
/** Beyond this many decades, the ticks inside each would merge into a bar. */
const MOST_DECADES_WITH_DIGITS = 12;
/** The first power of ten may be this much nearer to zero than to the next. */
const NEAREST_TO_ZERO = 0.5;

function powerOf({ digits, exponent }: Decimal): Words {
  if (digits === 0n) return "0";
  return withExponent(digits < 0n ? "−10" : "10", fixed({ digits: BigInt(exponent), exponent: 0 }));
}

/** Zero, and powers of ten on both sides of it. */
export function symlogTicks(request: TickRequest, domain: Domain): Ticks {
  const { low, high, count, interval, fixedPoint } = request;
  const linearWidth = domain.linearWidth!;
  const furthest = Math.max(-low, high);
  if (furthest <= linearWidth) return linearTicks(request);
  const decadesTo = (value: number): number => evenOf(value, { linearWidth }) / Math.LN10;
  const decades = decadesTo(high) - decadesTo(low);
  const within = (digits: readonly number[], stride: number): Decimal[] => {
    const above: Decimal[] = [];
    const first = Math.floor(Math.log10(linearWidth));
    for (let exponent = first; exponent <= Math.log10(furthest) + 1; exponent++) {
      if (exponent % stride !== 0 || decadesTo(10 ** exponent) < NEAREST_TO_ZERO * stride) continue;
      above.push(...digits.map((digit) => ({ digits: BigInt(digit), exponent })));
    }
    const below = above.map((tick) => ({ ...tick, digits: -tick.digits })).reverse();
    return [...below, ZERO, ...above].filter((tick) =>
      toNumber(tick) >= low && toNumber(tick) <= high
    );
  };

  const stride = interval
    ? Math.max(1, Math.round(Math.log10(interval)))
    : STRIDES.find((stride) => decades / stride <= count + 2) ?? STRIDES.at(-1)!;
  const major = within([1], stride);
  if (!interval && major.length < 3) {
    return decades < 0.5 ? linearTicks(request) : unevenTicks(request, new Scale(domain, 0, 1));
  }
  const isModest = major.every(({ exponent }) => exponent >= -3 && exponent <= 4);
  const hasDigits = stride === 1 && decades <= MOST_DECADES_WITH_DIGITS;
  return {
    major: major.map((tick) => ({
      value: toNumber(tick),
      label: isModest || fixedPoint ? fixed(tick) : powerOf(tick),
    })),
    minor: () =>
      within(hasDigits ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1], stride >= 20 ? stride / 5 : 1).map(
        toNumber,
      ),
  };
}
