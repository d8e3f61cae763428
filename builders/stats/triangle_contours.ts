// Contours of values that vary linearly across each triangle. A triangle with a missing corner is a hole.

import { checkLimit } from "../../devices/limits.ts";
import { cached } from "../../scene/cache.ts";
import { countAtOrBelow } from "../../scene/numbers.ts";
import { type Mesh, nextSide, NO_SIDE, previousSide, twinsOf, withoutHoles } from "./mesh.ts";
import { PathList, type Paths } from "./paths.ts";

/** For each value, how many of the rising levels it reaches. */
function heightsOf(values: ArrayLike<number>, levels: ArrayLike<number>): Int32Array {
  const heights = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) heights[i] = countAtOrBelow(levels, values[i]);
  return heights;
}

class Tracer {
  readonly #mesh: Mesh;
  readonly #values: ArrayLike<number>;
  readonly #levels: ArrayLike<number>;
  readonly #heights: Int32Array;
  readonly #twins: Int32Array;
  readonly #rim: number[] = [];
  /** For each level, the sides that fall through it. A line that enters by one has high ground on its left. */
  readonly #falling: number[][];
  /** Marks of what the present line or band has passed. A side has two, for odd and even levels. */
  readonly #entered: Int32Array;
  readonly #walked: Int32Array;
  #mark = 0;

  constructor(
    mesh: Mesh,
    values: ArrayLike<number>,
    levels: ArrayLike<number>,
    heights: Int32Array,
    name: string,
  ) {
    this.#mesh = withoutHoles(mesh, values);
    this.#values = values;
    this.#levels = levels;
    this.#heights = heights;
    this.#twins = twinsOf(this.#mesh);
    const sideCount = this.#twins.length;
    this.#entered = new Int32Array(2 * sideCount);
    this.#walked = new Int32Array(sideCount);

    let segments = 0;
    for (let side = 0; side < sideCount; side++) {
      segments += Math.max(0, this.#heightAt(side) - this.#heightAt(nextSide(side)));
    }
    const advice = `use fewer levels or smoother data, which has ${segments} contour segments`;
    checkLimit("contourSegments", segments, `${name}: ${advice}`);

    this.#falling = Array.from(levels, () => []);
    for (let side = 0; side < sideCount; side++) {
      if (this.#twins[side] === NO_SIDE) this.#rim.push(side);
      for (let level = this.#heightAt(nextSide(side)); level < this.#heightAt(side); level++) {
        this.#falling[level].push(side);
      }
    }
  }

  /** The height at the start of a side. */
  #heightAt(side: number): number {
    return this.#heights[this.#mesh.corners[side]];
  }

  #crosses(side: number, level: number): boolean {
    return (this.#heightAt(side) > level) !== (this.#heightAt(nextSide(side)) > level);
  }

  #isEntered(side: number, level: number): boolean {
    return this.#entered[2 * side + level % 2] === this.#mark;
  }

  /** It is measured from the high end, so that a side and its twin give the very same point. */
  #addCrossing(paths: PathList, side: number, level: number): void {
    const { x, y, corners } = this.#mesh;
    const isFalling = this.#heightAt(side) > level;
    const high = corners[isFalling ? side : nextSide(side)];
    const low = corners[isFalling ? nextSide(side) : side];
    // Halves cannot overflow.
    const top = this.#values[high] / 2;
    const share = (top - this.#levels[level] / 2) / (top - this.#values[low] / 2) || 0;
    paths.add(
      x[high] + 2 * share * (x[low] / 2 - x[high] / 2),
      y[high] + 2 * share * (y[low] / 2 - y[high] / 2),
    );
  }

  /** Follows a level from a side until it closes, or returns the side of the rim that it leaves by. */
  #follow(paths: PathList, first: number, level: number): number {
    this.#addCrossing(paths, first, level);
    let entry = first;
    do {
      this.#entered[2 * entry + level % 2] = this.#mark;
      const exit = this.#crosses(nextSide(entry), level) ? nextSide(entry) : previousSide(entry);
      this.#addCrossing(paths, exit, level);
      entry = this.#twins[exit];
      if (entry === NO_SIDE) return exit;
    } while (!this.#isEntered(entry, level));
    return NO_SIDE;
  }

  /** Turns about the end of a side of the rim until it meets the rim again. */
  #nextOnRim(side: number): number {
    let next = nextSide(side);
    while (this.#twins[next] !== NO_SIDE) next = nextSide(this.#twins[next]);
    return next;
  }

  linesAt(level: number): Paths {
    this.#mark++;
    const paths = new PathList();
    const falling = this.#falling[level];
    // Open lines go first, from the rim, so that whatever is left must be loops.
    for (const sides of [falling.filter((side) => this.#twins[side] === NO_SIDE), falling]) {
      for (const side of sides) {
        if (this.#isEntered(side, level)) continue;
        this.#follow(paths, side, level);
        paths.end(2);
      }
    }
    return paths.finish();
  }

  /** Walks along the rim while that is in the band, and along a contour where the rim leaves it. */
  #walkFromRim(paths: PathList, first: number, band: number): void {
    const { x, y, corners } = this.#mesh;
    const inside = band + 1;
    let side = first;
    while (this.#walked[side] !== this.#mark) {
      this.#walked[side] = this.#mark;
      if (this.#heightAt(side) === inside) paths.add(x[corners[side]], y[corners[side]]);
      const ahead = this.#heightAt(nextSide(side));
      side = ahead === inside
        ? this.#nextOnRim(side)
        : this.#follow(paths, side, ahead < inside ? band : band + 1);
    }
  }

  /** The outlines of what lies between this level and the next, each with the band on its left. */
  bandAbove(level: number): Paths {
    this.#mark++;
    const paths = new PathList();
    for (const side of this.#rim) {
      const start = this.#heightAt(side);
      const end = this.#heightAt(nextSide(side));
      if (Math.max(start, end) <= level || Math.min(start, end) > level + 1) continue;
      this.#walkFromRim(paths, side, level);
      paths.end(3);
    }
    const addLoop = (side: number, bound: number): void => {
      if (side === NO_SIDE || this.#isEntered(side, bound)) return;
      this.#follow(paths, side, bound);
      paths.end(3);
    };
    for (const side of this.#falling[level]) addLoop(side, level);
    // The upper level is followed the other way, with the low ground on its left.
    for (const side of this.#falling[level + 1]) addLoop(this.#twins[side], level + 1);
    return paths.finish();
  }
}

/**
 * For each of the rising levels, the lines around the ground that is at or above it. A closed line
 * ends on its first point.
 *
 * @param name What an error calls the plot.
 * @throws {PlotError} If there would be too many segments.
 */
function isolinesOf(
  mesh: Mesh,
  values: ArrayLike<number>,
  levels: ArrayLike<number>,
  name = "triContour",
): Paths[] {
  const tracer = new Tracer(mesh, values, levels, heightsOf(values, levels), name);
  return Array.from(levels, (_, level) => tracer.linesAt(level));
}

/**
 * For each two neighbouring levels, the outlines of the ground between them: anticlockwise, and
 * clockwise around holes. A band holds its lower level, and the last its upper one too. The first
 * level may be −∞ and the last ∞.
 *
 * @param name What an error calls the plot.
 * @throws {PlotError} If there would be too many segments.
 */
function bandsOf(
  mesh: Mesh,
  values: ArrayLike<number>,
  levels: ArrayLike<number>,
  name = "triContour",
): Paths[] {
  const bandCount = levels.length - 1;
  const heights = heightsOf(values, levels);
  for (let i = 0; i < values.length; i++) {
    if (values[i] === levels[bandCount]) heights[i] = bandCount;
  }
  const tracer = new Tracer(mesh, values, levels, heights, name);
  return Array.from({ length: bandCount }, (_, level) => tracer.bandAbove(level));
}

export const triangleIsolines: typeof isolinesOf = cached(isolinesOf);
export const triangleBands: typeof bandsOf = cached(bandsOf);
