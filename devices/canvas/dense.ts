/** A column this tall, in output pixels, is worth drawing as a bar. */
const LEAST_HEIGHT = 4;

/**
 * Splits a reduced line so that wherever it ran up and down within one column of pixels, it is one
 * upright stroke there. That inks the same pixels, and cairo is many times quicker at upright strokes
 * than at a tangle of nearly upright ones.
 */
export function withDenseColumnsAsBars(points: readonly number[], density: number): number[][] {
  const pieces: number[][] = [];
  let open: number[] = [];
  let followsBar = false;
  for (let first = 0, end = 0; first < points.length; first = end) {
    const column = Math.floor(points[first] * density);
    let top = Infinity, bottom = -Infinity;
    for (; end < points.length && Math.floor(points[end] * density) === column; end += 2) {
      top = Math.min(top, points[end + 1]);
      bottom = Math.max(bottom, points[end + 1]);
    }
    const isBar = end - first >= 6 && (bottom - top) * density >= LEAST_HEIGHT;
    if (!isBar) open.push(...points.slice(first, end));
    else {
      const isJoined = followsBar &&
        Math.abs(Math.floor(points[first - 2] * density) - column) === 1;
      const from = points[isJoined ? first - 1 : first + 1];
      if (!isJoined && open.length > 0) pieces.push([...open, points[first], from]);
      const x = (column + 0.5) / density;
      pieces.push([x, Math.min(top, from), x, Math.max(bottom, from)]);
      open = points.slice(end - 2, end);
    }
    followsBar = isBar;
  }
  return open.length > 2 ? [...pieces, open] : pieces;
}
