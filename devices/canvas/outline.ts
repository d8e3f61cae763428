// Most of PLplot's devices cannot clip to an outline, so for them the geometry itself is cut.

import { boundsOf, inflate, overlaps, type Points, type Rect, rectBetween } from "../geometry.ts";

/** A side of the outline, from its upper end to its lower. */
interface Edge {
  topX: number;
  topY: number;
  bottomX: number;
  bottomY: number;
  bounds: Rect;
}

/** The part of the inside that lies between two edges and two levels. */
interface Trapezoid {
  left: Edge;
  right: Edge;
  top: number;
  bottom: number;
}

/** Gives level and upright shapes an area, so that they can overlap others. */
const HAIR = 1e-9;

function edgesOf(ring: Points): Edge[] {
  const edges: Edge[] = [];
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const upper = ring[from + 1] < ring[to + 1] ? from : to;
    const lower = from + to - upper;
    edges.push({
      topX: ring[upper],
      topY: ring[upper + 1],
      bottomX: ring[lower],
      bottomY: ring[lower + 1],
      bounds: inflate(rectBetween(ring[from], ring[from + 1], ring[to], ring[to + 1]), HAIR),
    });
  }
  return edges;
}

function xAt({ topX, topY, bottomX, bottomY }: Edge, y: number): number {
  return topX + (y - topY) / (bottomY - topY) * (bottomX - topX);
}

function spansLevel(edge: Edge, y: number): boolean {
  return edge.topY <= y && y < edge.bottomY;
}

/** How far along a segment it crosses an edge, from 0 to 1, or NaN if it does not. */
function crossingShare(edge: Edge, x: number, y: number, dx: number, dy: number): number {
  const edgeX = edge.bottomX - edge.topX;
  const edgeY = edge.bottomY - edge.topY;
  const turn = dx * edgeY - dy * edgeX;
  const alongSegment = ((edge.topX - x) * edgeY - (edge.topY - y) * edgeX) / turn;
  const alongEdge = ((edge.topX - x) * dy - (edge.topY - y) * dx) / turn;
  const meets = alongSegment > 0 && alongSegment < 1 && alongEdge >= 0 && alongEdge <= 1;
  return meets ? alongSegment : NaN;
}

/** The levels of all corners and of all places where two edges cross, from the top. */
function levelsOf(edges: readonly Edge[]): number[] {
  const levels = new Set<number>();
  const fromTop = edges.toSorted((a, b) => a.topY - b.topY);
  fromTop.forEach(({ topX, topY, bottomX, bottomY }, i) => {
    levels.add(topY).add(bottomY);
    for (let k = i + 1; k < fromTop.length && fromTop[k].topY < bottomY; k++) {
      const share = crossingShare(fromTop[k], topX, topY, bottomX - topX, bottomY - topY);
      if (share > 0) levels.add(topY + share * (bottomY - topY));
    }
  });
  return [...levels].sort((a, b) => a - b);
}

function trapezoidsOf(edges: readonly Edge[]): Trapezoid[] {
  const trapezoids: Trapezoid[] = [];
  const latestByLeftEdge = new Map<Edge, Trapezoid>();
  const levels = levelsOf(edges);
  for (let i = 1; i < levels.length; i++) {
    const top = levels[i - 1];
    const bottom = levels[i];
    const middle = (top + bottom) / 2;
    const sides = edges
      .filter((edge) => spansLevel(edge, middle))
      .sort((a, b) => xAt(a, middle) - xAt(b, middle));
    for (let k = 0; k + 1 < sides.length; k += 2) {
      const above = latestByLeftEdge.get(sides[k]);
      if (above?.right === sides[k + 1] && above.bottom === top) {
        above.bottom = bottom;
        continue;
      }
      const trapezoid = { left: sides[k], right: sides[k + 1], top, bottom };
      trapezoids.push(trapezoid);
      latestByLeftEdge.set(trapezoid.left, trapezoid);
    }
  }
  return trapezoids;
}

/** The part of a ring where `depth`, which must be linear, is not negative. */
function keepSide(ring: Points, depth: (x: number, y: number) => number): number[] {
  const kept: number[] = [];
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const fromDepth = depth(ring[from], ring[from + 1]);
    const toDepth = depth(ring[to], ring[to + 1]);
    if (fromDepth < 0 !== toDepth < 0) {
      const share = fromDepth / (fromDepth - toDepth);
      kept.push(ring[from] + share * (ring[to] - ring[from]));
      kept.push(ring[from + 1] + share * (ring[to + 1] - ring[from + 1]));
    }
    if (toDepth >= 0) kept.push(ring[to], ring[to + 1]);
  }
  return kept;
}

function cutToTrapezoid(ring: Points, { left, right, top, bottom }: Trapezoid): number[] {
  const belowTop = keepSide(ring, (_, y) => y - top);
  const band = keepSide(belowTop, (_, y) => bottom - y);
  const pastLeft = keepSide(band, (x, y) => x - xAt(left, y));
  return keepSide(pastLeft, (x, y) => xAt(right, y) - x);
}

/** What is inside an odd number of rings, as something to cut lines and polygons to. */
export class Outline {
  readonly #edges: Edge[];
  #trapezoids: Trapezoid[] | undefined;

  constructor(rings: readonly Points[]) {
    this.#edges = rings.flatMap(edgesOf);
  }

  contains(x: number, y: number): boolean {
    let isInside = false;
    for (const edge of this.#edges) {
      if (spansLevel(edge, y) && xAt(edge, y) < x) isInside = !isInside;
    }
    return isInside;
  }

  #edgesNear(bounds: Rect): Edge[] {
    return this.#edges.filter((edge) => overlaps(edge.bounds, bounds));
  }

  /** The stretches of a line that are inside. */
  cutLine(points: Points): Points[] {
    const near = this.#edgesNear(boundsOf(points));
    if (near.length === 0) return this.contains(points[0], points[1]) ? [points] : [];
    const stretches: number[][] = [];
    let isPenDown = false;
    for (let i = 0; i + 2 < points.length; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      const dx = points[i + 2] - x;
      const dy = points[i + 3] - y;
      const crossings = near.map((edge) => crossingShare(edge, x, y, dx, dy))
        .filter((share) => share > 0)
        .sort((a, b) => a - b);
      let from = 0;
      for (const to of [...crossings, 1]) {
        const isInside = this.contains(x + dx * (from + to) / 2, y + dy * (from + to) / 2);
        if (isInside && !isPenDown) stretches.push([x + dx * from, y + dy * from]);
        if (isInside) stretches.at(-1)!.push(x + dx * to, y + dy * to);
        isPenDown = isInside;
        from = to;
      }
    }
    return stretches;
  }

  /** The part of a polygon that is inside, in pieces that share edges. */
  cutPolygon(ring: Points): Points[] {
    const bounds = boundsOf(ring);
    if (this.#edgesNear(bounds).length === 0) return this.contains(ring[0], ring[1]) ? [ring] : [];
    this.#trapezoids ??= trapezoidsOf(this.#edges);
    return this.#trapezoids
      .filter(({ top, bottom }) => bottom > bounds.top && top < bounds.top + bounds.height)
      .map((trapezoid) => cutToTrapezoid(ring, trapezoid))
      .filter((piece) => piece.length >= 6);
  }
}
