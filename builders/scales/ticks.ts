import { LIMITS } from "../../devices/limits.ts";
import type { AxisOptions } from "../axis.ts";
import { either, number, verify } from "../input/checks.ts";
import { callUser } from "../input/configurable.ts";
import { between } from "../input/vector.ts";
import { STRING_OR_RICH } from "../text/rich.ts";
import type { Domain } from "./extent.ts";
import { linearTicks, type Tick, type TickRequest, type Ticks, ticksAt } from "./linear_ticks.ts";
import { logTicks } from "./log_ticks.ts";
import { timeTicks, timeTicksAt } from "./time_ticks.ts";

const LABEL = either(STRING_OR_RICH, number());

function generate(domain: Domain, options: AxisOptions, request: TickRequest): Ticks {
  const { low, high, interval } = request;
  const timeZone = options.timeZone ?? "UTC";
  const isInside = (value: number): boolean => value >= low && value <= high;
  const chosen = options.ticks &&
    [...new Set(Array.from(options.ticks, Number))].filter(isInside).sort((a, b) => a - b);
  if (domain.kind === "category") {
    const all = [...domain.categories].map(([label, value]) => ({ value, label }))
      .filter(({ value }) => chosen?.includes(value) ?? isInside(value));
    const stride = Math.max(Math.round(interval ?? 1), Math.ceil(all.length / LIMITS.ticks), 1);
    return { major: all.filter((_, i) => i % stride === 0), minor: () => [] };
  }
  if (chosen) {
    const isTime = domain.kind === "time";
    const major = isTime ? timeTicksAt(chosen, timeZone) : ticksAt(chosen, options.fixedPoint);
    return { major, minor: () => [] };
  }
  if (domain.kind === "log") return logTicks(request);
  return domain.kind === "time"
    ? timeTicks(request, timeZone)
    : linearTicks(request, domain.isDiscrete);
}

/** `count` evenly spaced values in each gap between ticks, and in one more gap at each end. */
function subdivide(ticks: readonly Tick[], count: number, isLog: boolean): number[] {
  const values = ticks.map(({ value }) => value);
  if (values.length < 2) return [];
  const beyond = (end: number, next: number): number =>
    isLog ? end * (end / next) : end + (end - next);
  const ends = [beyond(values[0], values[1]), ...values, beyond(values.at(-1)!, values.at(-2)!)];
  return ends.slice(1).flatMap((to, i) =>
    Array.from({ length: count }, (_, k) => between(ends[i], to, (k + 1) / (count + 1)))
  );
}

/**
 * The ticks of an axis that has room for about `count` labels. `minor` is what `minorTicks` asks
 * for, or else what suits the axis.
 */
export function ticksOf(domain: Domain, options: AxisOptions, count: number, name: string): Ticks {
  const [low, high] = [Math.min(domain.min, domain.max), Math.max(domain.min, domain.max)];
  const { tickInterval, fixedPoint, format, minorTicks } = options;
  const request = { low, high, count, name, interval: tickInterval || undefined, fixedPoint };
  const { major, minor } = generate(domain, options, request);
  const formatted = major.map(({ value, label }) => {
    if (!format) return { value, label };
    const own = callUser(`${name}: format`, () => format(value, String(label)));
    verify(LABEL, own, `${name}: the result of format`);
    return { value, label: typeof own === "number" ? String(own) : own };
  });
  return {
    major: formatted,
    minor(): number[] {
      const isCounted = typeof minorTicks === "number";
      const taken = new Set(major.map(({ value }) => value));
      return (isCounted ? subdivide(major, minorTicks, domain.kind === "log") : minor())
        .filter((value) => value >= low && value <= high && !taken.has(value));
    },
  };
}
