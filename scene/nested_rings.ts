// Outlines that lie within each other, as the levels of a contour plot do, and share stretches of
// the outermost. Filling two together would cancel those, but PDF viewers show them as hairlines.

import type { Places, Rings } from "./shapes.ts";

/** An open stretch of a ring, and the numbers of the corners at its two ends. */
interface Chain {
  x: number[];
  y: number[];
  start: number;
  end: number;
}

const NO_CORNER = -1;

/** Calls `use` with the indices of the two ends of each side of one ring. */
function forEachSide(
  { starts }: Rings,
  ring: number,
  use: (from: number, to: number) => void,
): void {
  for (let from = starts[ring + 1] - 1, to = starts[ring]; to < starts[ring + 1]; from = to++) {
    use(from, to);
  }
}

function reversed({ x, y, start, end }: Chain): Chain {
  return { x: x.toReversed(), y: y.toReversed(), start: end, end: start };
}

/** Whether the way from the end of one chain into the next goes straight back along itself. */
function turnsBack(one: Chain, next: Chain): boolean {
  const backX = one.x.at(-2)! - next.x[0];
  const backY = one.y.at(-2)! - next.y[0];
  const onX = next.x[1] - next.x[0];
  const onY = next.y[1] - next.y[0];
  const slack = 1e-6 * (Math.abs(backX * onY) + Math.abs(backY * onX));
  return Math.abs(backX * onY - backY * onX) <= slack && backX * onX + backY * onY > 0;
}

/** Puts chains end to end, in loops. An even number of them end at each corner. */
function loopsOf(chains: readonly Chain[]): Chain[][] {
  const ends = chains.flatMap((chain) => [{ at: chain.start, chain }, { at: chain.end, chain }]);
  const byCorner = Map.groupBy(ends, ({ at }) => at);
  const unused = new Set(chains);
  const loops: Chain[][] = [];
  for (const first of unused) {
    unused.delete(first);
    const loop = [first];
    for (let at = first.end; at !== first.start; at = loop[loop.length - 1].end) {
      const { chain } = byCorner.get(at)!.find(({ chain }) => unused.has(chain))!;
      unused.delete(chain);
      loop.push(chain.start === at ? chain : reversed(chain));
    }
    loops.push(loop);
  }
  return loops;
}

/** The outermost outline, which tells where the others run along it. */
export class OuterRings {
  /** A number for each different corner, by x and then y. */
  readonly #corners = new Map<number, Map<number, number>>();
  readonly #matched = new Map<Rings, Int32Array>();
  readonly #count: number;

  constructor({ x, y }: Rings) {
    this.#count = x.length;
    for (let i = 0; i < x.length; i++) {
      if (!this.#corners.has(x[i])) this.#corners.set(x[i], new Map());
      this.#corners.get(x[i])!.set(y[i], i);
    }
  }

  /** Which corner of this outline each point is, if any. */
  #cornersOf(rings: Rings): Int32Array {
    const known = this.#matched.get(rings);
    if (known) return known;
    const { x, y } = rings;
    const corners = new Int32Array(x.length);
    for (let i = 0; i < x.length; i++) corners[i] = this.#corners.get(x[i])?.get(y[i]) ?? NO_CORNER;
    this.#matched.set(rings, corners);
    return corners;
  }

  /** The sides of some rings, with NaN between stretches, less those with so many ends on this outline. */
  sidesWithin(rings: Rings, endsOnIt: 1 | 2): Places {
    const corners = this.#cornersOf(rings);
    const x: number[] = [];
    const y: number[] = [];
    for (let ring = 0; ring < rings.starts.length - 1; ring++) {
      let isOpen = false;
      forEachSide(rings, ring, (from, to) => {
        const isKept = Number(corners[from] >= 0) + Number(corners[to] >= 0) < endsOnIt;
        if (isKept && !isOpen) {
          x.push(NaN, rings.x[from]);
          y.push(NaN, rings.y[from]);
        }
        if (isKept) {
          x.push(rings.x[to]);
          y.push(rings.y[to]);
        }
        isOpen = isKept;
      });
    }
    return { x, y };
  }

  /** The sides that join two corners of this outline, by the index of their ends, grouped by which two. */
  #sidesAlong(rings: Rings, corners: Int32Array): Map<number, number[]> {
    const sides = new Map<number, number[]>();
    for (let ring = 0; ring < rings.starts.length - 1; ring++) {
      forEachSide(rings, ring, (from, to) => {
        if (corners[from] === NO_CORNER || corners[to] === NO_CORNER) return;
        const key = corners[from] * this.#count + corners[to];
        if (!sides.has(key)) sides.set(key, []);
        sides.get(key)!.push(to);
      });
    }
    return sides;
  }

  /** The outline of what is inside `outer` but not `inner`, without the sides that they share. */
  between(outer: Rings, inner: Rings): Rings {
    const parts = [outer, inner].map((rings) => {
      const corners = this.#cornersOf(rings);
      return { rings, corners, sides: this.#sidesAlong(rings, corners), cuts: new Set<number>() };
    });
    const [ofOuter, ofInner] = parts;
    for (const [key, ends] of ofInner.sides) {
      const twins = ofOuter.sides.get(key) ?? [];
      for (let k = 0; k < Math.min(ends.length, twins.length); k++) {
        ofInner.cuts.add(ends[k]);
        ofOuter.cuts.add(twins[k]);
      }
    }
    const most = outer.x.length + inner.x.length;
    const band = { x: new Float64Array(most), y: new Float64Array(most) };
    const starts = [0];
    let count = 0;
    const add = ({ x, y }: Places, from: number, to: number): void => {
      for (let i = from; i < to; i++) {
        band.x[count] = x[i];
        band.y[count++] = y[i];
      }
    };
    const chains: Chain[] = [];
    for (const { rings, corners, cuts } of parts) {
      for (let ring = 0; ring < rings.starts.length - 1; ring++) {
        const pieces = cutRing(rings, ring, corners, cuts);
        if (pieces) pieces.forEach((piece) => chains.push(piece));
        else {
          add(rings, rings.starts[ring], rings.starts[ring + 1]);
          starts.push(count);
        }
      }
    }
    for (const loop of loopsOf(chains)) {
      loop.forEach((chain, k) =>
        add(chain, turnsBack(loop.at(k - 1)!, chain) ? 1 : 0, chain.x.length - 1)
      );
      starts.push(count);
    }
    return {
      x: band.x.subarray(0, count),
      y: band.y.subarray(0, count),
      starts: new Uint32Array(starts),
    };
  }
}

/** What is left of a ring without the sides that end at `cuts`. Undefined if that is all of it. */
function cutRing(
  { x, y, starts }: Rings,
  ring: number,
  corners: Int32Array,
  cuts: ReadonlySet<number>,
): Chain[] | undefined {
  const first = starts[ring];
  const length = starts[ring + 1] - first;
  let offset = 0;
  while (offset < length && (corners[first + offset] === NO_CORNER || !cuts.has(first + offset))) {
    offset++;
  }
  if (offset === length) return undefined;
  const chains: Chain[] = [];
  for (let k = 0; k < length; k++) {
    const i = first + (offset + k) % length;
    if (cuts.has(i)) chains.push({ x: [], y: [], start: corners[i], end: corners[i] });
    const chain = chains[chains.length - 1];
    chain.x.push(x[i]);
    chain.y.push(y[i]);
    chain.end = corners[i];
  }
  return chains.filter((chain) => chain.x.length > 1);
}
