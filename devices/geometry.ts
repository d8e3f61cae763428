// Everything here is in logical pixels, from the top left of the page.

/** A rectangle in pixels, from the top left of the page. */
export interface Rect {
  /** The distance from the page's left edge. */
  left: number;
  /** The distance from the page's top edge. */
  top: number;
  /** The width. */
  width: number;
  /** The height. */
  height: number;
}

/** The corners of a polygon or polyline: x, y, x, y, … */
export type Points = ArrayLike<number>;

export function rightOf(rect: Rect): number {
  return rect.left + rect.width;
}

export function bottomOf(rect: Rect): number {
  return rect.top + rect.height;
}

/** The rectangle with these two opposite corners. */
export function rectBetween(x0: number, y0: number, x1: number, y1: number): Rect {
  const left = Math.min(x0, x1);
  const top = Math.min(y0, y1);
  return { left, top, width: Math.max(x0, x1) - left, height: Math.max(y0, y1) - top };
}

export function inflate(rect: Rect, by: number): Rect {
  const { left, top, width, height } = rect;
  return { left: left - by, top: top - by, width: width + 2 * by, height: height + 2 * by };
}

export function intersect(a: Rect, b: Rect): Rect {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const width = Math.max(0, Math.min(rightOf(a), rightOf(b)) - left);
  return { left, top, width, height: Math.max(0, Math.min(bottomOf(a), bottomOf(b)) - top) };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.left < rightOf(b) && b.left < rightOf(a) && a.top < bottomOf(b) && b.top < bottomOf(a);
}

export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.left && x <= rightOf(rect) && y >= rect.top && y <= bottomOf(rect);
}

/** Zero for a place inside. */
export function distanceTo(rect: Rect, x: number, y: number): number {
  const across = Math.max(rect.left - x, 0, x - rightOf(rect));
  const down = Math.max(rect.top - y, 0, y - bottomOf(rect));
  return Math.hypot(across, down);
}

/** Whether a place is inside an odd number of the rings. */
export function isInside(rings: readonly Points[], x: number, y: number): boolean {
  let crossings = 0;
  for (const ring of rings) {
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      if (ring[from + 1] > y === ring[to + 1] > y) continue;
      const share = (y - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
      if (x < ring[from] + share * (ring[to] - ring[from])) crossings++;
    }
  }
  return crossings % 2 === 1;
}

/** The rectangle around the points. A NaN is passed over. */
export function boundsOf(points: Points): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < points.length; i += 2) {
    if (points[i] < left) left = points[i];
    if (points[i] > right) right = points[i];
    if (points[i + 1] < top) top = points[i + 1];
    if (points[i + 1] > bottom) bottom = points[i + 1];
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** The smallest rectangle that holds both. */
export function enclose(a: Rect, b: Rect): Rect {
  return rectBetween(
    Math.min(a.left, b.left),
    Math.min(a.top, b.top),
    Math.max(rightOf(a), rightOf(b)),
    Math.max(bottomOf(a), bottomOf(b)),
  );
}

/** The rectangle around one or more rings or lines. */
export function boundsOfAll(rings: readonly Points[]): Rect {
  return rings.map(boundsOf).reduce(enclose);
}

/** The corners of the rectangle that has these two opposite ones. */
export function box(x0: number, y0: number, x1: number, y1: number): number[] {
  return [x0, y0, x1, y0, x1, y1, x0, y1];
}

export function cornersOf(rect: Rect): number[] {
  return box(rect.left, rect.top, rightOf(rect), bottomOf(rect));
}

/** The same points with x and y swapped. */
export function transposed(points: readonly number[]): number[] {
  return points.map((_, i) => points[i ^ 1]);
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** Where a line of this width must lie near `position` to cover whole pixels. */
export function crisp(position: number, width: number): number {
  return Math.max(1, Math.round(width)) % 2 ? Math.floor(position) + 0.5 : Math.round(position);
}

export const POINTS_PER_INCH = 72;
