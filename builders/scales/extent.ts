import { PlotError } from "../../devices/error.ts";
import { clamp } from "../../devices/geometry.ts";
import { type Coordinates, type Numbers, rangeOf } from "../input/vector.ts";

/** The values that an axis spans. `min` is at its start, so it is the greater on a reversed axis. */
export interface Domain {
  kind: "linear" | "log" | "time" | "category";
  min: number;
  max: number;
  /** The number of each category. */
  categories: ReadonlyMap<string, number>;
  /** Whether ticks should keep to whole numbers. */
  isDiscrete: boolean;
}

export interface ExtentOptions {
  min?: number | Date;
  max?: number | Date;
  scale?: "linear" | "log" | "time";
  reverse?: boolean;
}

/** "padded" leaves a margin beyond the data; "tight" lets the axis end exactly on it. */
type Fit = "padded" | "tight";

const MARGIN = 0.05;
export const DAY = 86_400_000;
/** A little inside the range of `Date`, so that calendar arithmetic at the ends cannot overflow. */
const FURTHEST_TIME = 8.6e15;

/** Gathers what the plots on one axis need, and then settles the axis's domain. */
export class Extent {
  readonly isLog: boolean;
  /** Set by a plot whose positions are counts or indices. */
  isDiscrete = false;
  /** Set by a plot that reads from the top down. */
  prefersReverse = false;
  /** Whether any value was missing or could not be shown. */
  hasGaps = false;
  readonly #name: string;
  readonly #options: ExtentOptions;
  readonly #categories = new Map<string, number>();
  readonly #ranges = { padded: [Infinity, -Infinity], tight: [Infinity, -Infinity] };
  #hasDates: boolean;
  #omitted = 0;
  #domain: Domain | undefined;

  /** @param name What messages call it, such as "x axis". */
  constructor(name: string, options: ExtentOptions) {
    this.#name = name;
    this.#options = options;
    this.isLog = options.scale === "log";
    this.#hasDates = options.min instanceof Date || options.max instanceof Date;
    for (const end of ["min", "max"] as const) {
      if (this.isLog && +(options[end] ?? 1) <= 0) {
        throw new PlotError(
          `The ${name} is logarithmic, so its ${end} must be above 0, not ${options[end]}.`,
        );
      }
    }
  }

  /** Notes what kind of positions these are, and returns them as numbers on this axis. */
  register({ kind, values, categories }: Coordinates): Numbers {
    if (kind === "time") this.#hasDates = true;
    if (kind === "index") this.isDiscrete = true;
    if (!categories) return values;
    const numbers = categories.map((category) => {
      if (!this.#categories.has(category)) this.#categories.set(category, this.#categories.size);
      return this.#categories.get(category)!;
    });
    return Float64Array.from(values, (own) => numbers[own] ?? NaN);
  }

  /** Registers positions and makes room for them. */
  place(coordinates: Coordinates, fit: Fit = "padded"): Numbers {
    const values = this.register(coordinates);
    this.add(values, fit);
    return values;
  }

  /** Counts the values that the axis cannot show, for a warning, and returns the range of the rest. */
  countOmitted(values: Numbers): [min: number, max: number] {
    const floor = this.isLog ? 0 : -Infinity;
    const [min, max, hasGaps] = rangeOf(values, floor);
    if (!hasGaps) return [min, max];
    this.hasGaps = true;
    for (let i = 0; i < values.length; i++) {
      if (values[i] <= floor || values[i] === Infinity) this.#omitted++;
    }
    return [min, max];
  }

  /** Makes room for data. */
  add(values: Numbers, fit: Fit = "padded"): void {
    for (const end of this.countOmitted(values)) this.include(end, fit);
  }

  /** Makes room for a value that is not data, such as a baseline, if the axis can show it. */
  include(value: number, fit: Fit = "padded"): void {
    if (!Number.isFinite(value) || this.isLog && value <= 0) return;
    const range = this.#ranges[fit];
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  }

  get #reason(): string {
    return this.isLog ? "zero, negative or infinite" : "infinite";
  }

  get #title(): string {
    return `${this.isLog ? "logarithmic " : ""}${this.#name}`;
  }

  /** Says how many values were left out, if any were. */
  get omission(): string | undefined {
    if (this.#omitted === 0) return undefined;
    const count = this.#omitted === 1 ? "1 value that is" : `${this.#omitted} values that are`;
    return `${count} ${this.#reason} on the ${this.#title}`;
  }

  /** Says so if the range that was asked for holds none of the data. */
  get miss(): string | undefined {
    const { min, max } = this.domain;
    const [least, most] = this.#dataRange;
    if (least > most || most >= Math.min(min, max) && least <= Math.max(min, max)) return undefined;
    return `All the data is outside the range of the ${this.#name}.`;
  }

  get #dataRange(): [number, number] {
    const { padded, tight } = this.#ranges;
    return [Math.min(padded[0], tight[0]), Math.max(padded[1], tight[1])];
  }

  #kind(): Domain["kind"] {
    const { scale } = this.#options;
    if (this.#categories.size === 0) return scale ?? (this.#hasDates ? "time" : "linear");
    if (!this.#hasDates && (scale ?? "linear") === "linear") return "category";
    const other = this.isLog ? "a log scale" : "dates";
    throw new PlotError(`The ${this.#name} cannot have both categories and ${other}.`);
  }

  /** Half the width to give an axis whose data is all at one value. */
  #slack(kind: Domain["kind"], value: number): number {
    if (kind === "time") return DAY;
    if (kind === "category" || this.isDiscrete) return Math.max(0.5, MARGIN * Math.abs(value));
    return value === 0 ? 1 : Math.max(MARGIN * Math.abs(value), Number.MIN_VALUE);
  }

  #ends(kind: Domain["kind"]): [number, number] {
    const { padded, tight } = this.#ranges;
    const given = [this.#options.min, this.#options.max].map((end) =>
      end === undefined ? end : +end
    );
    let low = given[0] ?? this.#dataRange[0];
    let high = given[1] ?? this.#dataRange[1];
    const free = given.map((end) => end === undefined);
    if (!free[0] && !free[1] && low !== high) return [low, high];
    if (free[0] && free[1] && low > high) {
      return this.isLog ? [1, 10] : [0, kind === "time" ? DAY : 1];
    }

    if (low < high) {
      const margin = this.isLog
        ? Math.exp(MARGIN * (Math.log(high) - Math.log(low)))
        : Math.max(MARGIN * high - MARGIN * low, kind === "category" ? 0.25 : 0);
      if (free[0] && padded[0] < tight[0]) low = this.isLog ? low / margin : low - margin;
      if (free[1] && padded[1] > tight[1]) high = this.isLog ? high * margin : high + margin;
      return [low, high];
    }
    // One value, or a fixed end with all the data beyond it.
    const value = free[0] ? high : low;
    const slack = this.#slack(kind, value);
    const [below, above] = this.isLog ? [value / 10, value * 10] : [value - slack, value + slack];
    return free[0] === free[1] ? [below, above] : free[0] ? [below, value] : [value, above];
  }

  /** Settled on first use, so read it only after every plot has been added. */
  get domain(): Domain {
    if (this.#domain) return this.#domain;
    if (this.#omitted > 0 && this.#dataRange[0] === Infinity) {
      throw new PlotError(
        `No values remain to draw on the ${this.#title}: all ${this.#omitted} are ${this.#reason}.`,
      );
    }
    const kind = this.#kind();
    const least = this.isLog ? Number.MIN_VALUE : -Number.MAX_VALUE;
    let [min, max] = this.#ends(kind).map((end) => clamp(end, least, Number.MAX_VALUE));
    // Only a range squeezed against the end of the doubles can still be empty.
    if (min === max) {
      [min, max] = [min, min === Number.MIN_VALUE ? 2 * min : min / 2].sort((a, b) => a - b);
    }
    if (kind === "time" && Math.max(Math.abs(min), Math.abs(max)) > FURTHEST_TIME) {
      throw new PlotError(
        `The ${this.#name} runs from ${min} to ${max} ms, beyond the range of dates.`,
      );
    }
    const isFixed = this.#options.min !== undefined && this.#options.max !== undefined;
    if (this.#options.reverse ?? (this.prefersReverse && !isFixed)) [min, max] = [max, min];
    return this.#domain = {
      kind,
      min,
      max,
      categories: this.#categories,
      isDiscrete: this.isDiscrete,
    };
  }
}
