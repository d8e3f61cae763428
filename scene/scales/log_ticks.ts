import { type Decimal, fixed, scientific, toNumber } from "./decimal.ts";
import { linearTicks, type TickRequest, type Ticks } from "./linear_ticks.ts";

const EVERY_DIGIT = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** Beyond this many decades, the ticks inside each would merge into a bar. */
const MOST_DECADES_WITH_DIGITS = 10;

export function logTicks(request: TickRequest): Ticks {
  const { low, high, count, interval, fixedPoint } = request;
  const decades = Math.log10(high) - Math.log10(low);
  const within = (digits: readonly number[], stride = 1): Decimal[] => {
    const found: Decimal[] = [];
    for (let exponent = Math.floor(Math.log10(low)); exponent <= Math.log10(high) + 1; exponent++) {
      if (exponent % stride !== 0) continue;
      found.push(...digits.map((digit) => ({ digits: BigInt(digit), exponent })));
    }
    const values = found.map(toNumber);
    return found.filter((_, i) =>
      values[i] >= low * (1 - 1e-12) && values[i] / (1 + 1e-12) <= high &&
      values[i] !== values[i - 1]
    );
  };

  // On a log axis an interval is a factor, in data units like everything else.
  const stride = interval
    ? Math.max(1, Math.round(Math.log10(interval)))
    : [1, 2, 3, 5, 10, 20, 50, 100].find((stride) => decades / stride <= count + 1) ?? 200;
  let major = within([1], stride);
  if (!interval && major.length < 3 && decades < 3) {
    const finer = [within([1, 2, 5]), within([1, 3])].find(({ length }) => length <= count + 2);
    if (decades < 1 && (finer?.length ?? 0) < 4) return linearTicks(request);
    if (finer && finer.length > major.length) major = finer;
  }
  if (major.length === 0) major = within([1]);

  const isModest = major.every(({ exponent }) => exponent >= -3 && exponent <= 4);
  return {
    major: major.map((tick) => ({
      value: toNumber(tick),
      label: isModest || fixedPoint ? fixed(tick) : scientific(tick),
    })),
    minor: () =>
      (stride === 1 && decades <= MOST_DECADES_WITH_DIGITS
        ? within(EVERY_DIGIT)
        : within([1], stride >= 20 ? stride / 5 : 1)).map(toNumber),
  };
}
