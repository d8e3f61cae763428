import { evenlySpaced } from "../numbers.ts";
import type { Domain } from "./domain.ts";
import { checkInterval, type Ticks } from "./linear_ticks.ts";
import { finishTicks, ticksOf, type TickStyle } from "./ticks.ts";

const USUAL_COUNT = 8;
const GREATEST_DENOMINATOR = 36;

function shortDecimal(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** As a fraction of π where it is a simple one. */
function inRadians(angle: number): string {
  if (angle === 0) return "0";
  for (let below = 1; below <= GREATEST_DENOMINATOR; below++) {
    const above = angle / Math.PI * below;
    if (Math.abs(above - Math.round(above)) > 1e-9) continue;
    return `${Math.round(above) === 1 ? "" : Math.round(above)}π${below === 1 ? "" : `/${below}`}`;
  }
  return shortDecimal(angle);
}

/** The ticks round a circle whose domain is one whole turn: 360, 2π, or its categories. */
export function angleTicks(domain: Domain, style: TickStyle, name: string): Ticks {
  if (domain.kind === "category") return ticksOf(domain, style, USUAL_COUNT, name);
  const period = domain.max;
  const multiplesOf = (step: number): number[] => {
    checkInterval({ low: 0, high: period, count: USUAL_COUNT, name }, step);
    const count = Math.max(1, Math.ceil(period / step - 1e-9));
    return Array.from(evenlySpaced(0, (count - 1) * step, count));
  };
  const step = style.tickInterval || period / USUAL_COUNT;
  const inFirstTurn = (angle: number): number => angle - period * Math.floor(angle / period);
  const values = style.ticks
    ? [...new Set(style.ticks.map(inFirstTurn))].sort((a, b) => a - b)
    : multiplesOf(step);
  const labelOf = period === 360 ? (angle: number) => `${shortDecimal(angle)}°` : inRadians;
  const major = values.map((value) => ({ value, label: labelOf(value) }));
  const minor = (): number[] => style.ticks ? [] : multiplesOf(step).map((at) => at + step / 2);
  return finishTicks({ major, minor }, domain, style);
}
