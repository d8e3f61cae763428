import type { Points, Rect } from "../geometry.ts";
import { clipSegment, limitsOf } from "./clip.ts";
import { type Polylines, withRoom } from "./polylines.ts";

/** What a path has kept. */
export interface TracedLines extends Polylines {
  /** For each point, how far along its unreduced line it lies. Empty unless it was asked for. */
  distances: Float64Array;
}

/** A column is reduced to this many points: its first, highest, lowest and last. */
const KEPT_IN_COLUMN = 4;
/** Once a column has this many, the rest of it is only skimmed. */
const CROWDED_COLUMN = 8;
/** A line that turns up or down this often within a column is noise there. */
const NOISY_TURNS = 2;
/** Any other is reduced only over this many columns' width in height, or a curve's side would go flat. */
const TALLEST_SMOOTH = 2;
/** Points are taken this many at a time, so that memory does not grow with the data. */
const BATCH = 1024;

/**
 * Collects a line as its points arrive, clipped to a rectangle. Of consecutive points that fall in
 * one narrow column it keeps the first, the highest, the lowest and the last, which paint the same
 * pixels as all of them; so a line costs what its width does, however many points it has.
 */
export class Path {
  readonly #lows: Points;
  readonly #highs: Points;
  readonly #columnsPerPixel: number;
  readonly #measures: boolean;
  #points: Float64Array = new Float64Array(8);
  #distances: Float64Array = new Float64Array(0);
  /** How many pairs `#points` holds. */
  #count = 0;
  readonly #starts = [0];
  /** The column that the line is in, and the index of its first point there. */
  #column = NaN;
  #columnStart = 0;
  /** How often it has been seen to turn up or down in that column. */
  #turns = 0;
  /** The last point given, if that lies outside. Otherwise NaN. */
  #outsideX = NaN;
  #outsideY = NaN;

  /**
   * @param columnsPerPixel With NaN, every point is kept.
   * @param measures Whether to keep distances, which dashes need.
   */
  constructor(bounds: Rect, columnsPerPixel: number, measures: boolean) {
    [this.#lows, this.#highs] = limitsOf(bounds);
    this.#columnsPerPixel = columnsPerPixel;
    this.#measures = measures;
  }

  /** How narrow the columns are. NaN if every point counts, as it does for the length of dashes. */
  get columnsPerPixel(): number {
    return this.#measures ? NaN : this.#columnsPerPixel;
  }

  /** Continues the line through x, y pairs. A NaN breaks it. */
  add(points: Points, length: number = points.length): void {
    for (let at = 0; at < length;) {
      const isComingIn = !Number.isNaN(this.#outsideX);
      const end = isComingIn ? at : this.#takeInside(points, at, Math.min(length, at + 2 * BATCH));
      if (end > at) at = end;
      else {
        this.#crossTo(points[at], points[at + 1]);
        at += 2;
      }
    }
  }

  /** Lifts the pen. */
  gap(): void {
    this.#outsideX = this.#outsideY = NaN;
    if (!this.#isPenDown) return;
    this.#count = this.#reduceColumn(this.#count);
    this.#starts.push(this.#count);
    this.#columnStart = this.#count;
    this.#column = NaN;
  }

  /** Ends the line, and gives all of it in bulk. */
  lines(): TracedLines {
    this.gap();
    return {
      points: this.#points.subarray(0, 2 * this.#count),
      starts: new Uint32Array(this.#starts),
      distances: this.#distances,
    };
  }

  get #lineStart(): number {
    return this.#starts[this.#starts.length - 1];
  }

  get #isPenDown(): boolean {
    return this.#count > this.#lineStart;
  }

  /** Takes points from `start`, stopping before any that is outside, and returns where they end. */
  #takeInside(given: Points, start: number, end: number): number {
    const points = this.#points = withRoom(this.#points, 2 * this.#count + end - start);
    if (this.#measures) this.#distances = withRoom(this.#distances, points.length / 2);
    const left = this.#lows[0];
    const top = this.#lows[1];
    const right = this.#highs[0];
    const bottom = this.#highs[1];
    const columnsPerPixel = this.#columnsPerPixel;
    const measures = this.#measures;
    let column = this.#column;
    let count = this.#count;
    let at = start;
    for (; at < end; at += 2) {
      const x = given[at];
      const y = given[at + 1];
      if (!(x >= left && x <= right && y >= top && y <= bottom)) break;
      const nextColumn = Math.floor(x * columnsPerPixel);
      if (nextColumn !== column) {
        if (count - this.#columnStart > KEPT_IN_COLUMN) count = this.#reduceColumn(count);
        this.#columnStart = count;
        this.#turns = 0;
        column = nextColumn;
      }
      points[2 * count] = x;
      points[2 * count + 1] = y;
      if (measures) this.#measure(count);
      count++;
      if (count - this.#columnStart >= CROWDED_COLUMN && !measures) {
        this.#column = column;
        this.#count = this.#reduceColumn(count);
        return this.#skimColumn(given, at + 2, end);
      }
    }
    this.#column = column;
    this.#count = count - this.#columnStart > BATCH ? this.#reduceColumn(count) : count;
    return at;
  }

  /**
   * Of the points from `start` that stay in the present column, takes only the highest, the lowest
   * and the last. Returns where they end.
   */
  #skimColumn(given: Points, start: number, end: number): number {
    const left = Math.max(this.#lows[0], this.#column / this.#columnsPerPixel);
    const right = Math.min(this.#highs[0], (this.#column + 1) / this.#columnsPerPixel);
    const firstY = this.#points[2 * this.#columnStart + 1];
    const leeway = this.#turns < NOISY_TURNS ? TALLEST_SMOOTH / this.#columnsPerPixel : Infinity;
    const highestAllowed = Math.max(this.#lows[1], firstY - leeway);
    const lowestAllowed = Math.min(this.#highs[1], firstY + leeway);
    let top = Infinity;
    let bottom = -Infinity;
    let highest = start;
    let lowest = start;
    let at = start;
    for (; at < end && given[at] >= left && given[at] < right; at += 2) {
      const y = given[at + 1];
      if (y >= top && y <= bottom) continue;
      if (!(y >= highestAllowed && y <= lowestAllowed)) break;
      if (y < top) {
        top = y;
        highest = at;
      }
      if (y > bottom) {
        bottom = y;
        lowest = at;
      }
    }
    if (at === start) return at;
    const earlier = Math.min(highest, lowest);
    const later = Math.max(highest, lowest);
    this.#append(given, earlier);
    if (later > earlier) this.#append(given, later);
    if (at - 2 > later) this.#append(given, at - 2);
    return at;
  }

  #append(given: Points, at: number): void {
    this.#points[2 * this.#count] = given[at];
    this.#points[2 * this.#count + 1] = given[at + 1];
    this.#count++;
  }

  #measure(index: number): void {
    const points = this.#points;
    if (index === this.#lineStart) {
      this.#distances[index] = 0;
      return;
    }
    const dx = points[2 * index] - points[2 * index - 2];
    const dy = points[2 * index + 1] - points[2 * index - 1];
    this.#distances[index] = this.#distances[index - 1] + Math.sqrt(dx * dx + dy * dy);
  }

  /** Reduces the present column, which ends at `count`, and returns where it ends then. */
  #reduceColumn(count: number): number {
    const first = this.#columnStart;
    if (count - first <= KEPT_IN_COLUMN) return count;
    const points = this.#points;
    const last = count - 1;
    let highest = first;
    let lowest = first;
    let top = points[2 * first + 1];
    let bottom = top;
    for (let index = first + 1; index <= last; index++) {
      const y = points[2 * index + 1];
      if (y < top) {
        top = y;
        highest = index;
      } else if (y > bottom) {
        bottom = y;
        lowest = index;
      }
    }
    if (this.#turns < NOISY_TURNS) this.#turns += this.#countTurns(first, last);
    if (this.#turns < NOISY_TURNS && (bottom - top) * this.#columnsPerPixel > TALLEST_SMOOTH) {
      this.#columnStart = last;
      return count;
    }
    const earlier = Math.min(highest, lowest);
    const later = Math.max(highest, lowest);
    let kept = first + 1;
    if (earlier > first) this.#move(earlier, kept++);
    if (later > earlier && later < last) this.#move(later, kept++);
    this.#move(last, kept++);
    return kept;
  }

  #countTurns(first: number, last: number): number {
    const points = this.#points;
    let turns = 0;
    let direction = 0;
    for (let index = first; index < last; index++) {
      const step = points[2 * index + 3] - points[2 * index + 1];
      if (step * direction < 0) turns++;
      if (step !== 0) direction = step;
    }
    return turns;
  }

  #move(from: number, to: number): void {
    this.#points[2 * to] = this.#points[2 * from];
    this.#points[2 * to + 1] = this.#points[2 * from + 1];
    if (this.#measures) this.#distances[to] = this.#distances[from];
  }

  /** Takes a segment that does not lie wholly inside. */
  #crossTo(x: number, y: number): void {
    if (Number.isNaN(x + y)) return this.gap();
    const wasPenDown = this.#isPenDown;
    const fromX = wasPenDown ? this.#points[2 * this.#count - 2] : this.#outsideX;
    const fromY = wasPenDown ? this.#points[2 * this.#count - 1] : this.#outsideY;
    const ends = [fromX, fromY, x, y];
    const shows = !Number.isNaN(fromX) && clipSegment(ends, this.#lows, this.#highs);
    if (shows) this.#takeInside(ends, wasPenDown ? 2 : 0, 4);
    if (shows && ends[2] === x && ends[3] === y) {
      this.#outsideX = this.#outsideY = NaN;
      return;
    }
    this.gap();
    this.#outsideX = x;
    this.#outsideY = y;
  }
}
