import type { Layer } from "../layer.ts";
import type { Polylines } from "../polylines.ts";
import { type Coverage, SAMPLES_ACROSS } from "./coverage.ts";

/** A long segment is taken in pieces about this many pixels long, so that buried ones are skipped. */
const PIECE_LENGTH = 24;
/** Even if nothing is buried, a longer piece would gather errors of rounding along its edges. */
const LONGEST_PIECE = 200;

const corners = new Float64Array(10);

/**
 * Adds lines to a coverage, with flat ends and bevelled corners as PLplot draws them. Each segment
 * is a rectangle, with a fifth corner that fills the bevel between it and the one before.
 *
 * @param width In the layer's pixels.
 * @param isWatched Whether the coverage looks for what is buried.
 */
export function addStroke(
  coverage: Coverage,
  { density, originX, originY }: Layer,
  { points, starts }: Polylines,
  width: number,
  isWatched: boolean,
): void {
  const radius = width / 2;
  const { rowsPerPixel } = coverage;
  const pieceLength = isWatched ? Math.max(PIECE_LENGTH, 4 * width) : LONGEST_PIECE;
  for (let line = 0; line + 1 < starts.length; line++) {
    let x = points[2 * starts[line]] * density - originX;
    let y = points[2 * starts[line] + 1] * density - originY;
    // From the middle of the previous segment to its right side, as seen going along it.
    let priorSideX = 0;
    let priorSideY = 0;
    for (let at = 2 * starts[line] + 2, end = 2 * starts[line + 1]; at < end; at += 2) {
      const dx = points[at] * density - originX - x;
      const dy = points[at + 1] * density - originY - y;
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length < 1e-6) continue;
      const sideX = -dy * (radius / length);
      const sideY = dx * (radius / length);
      // Of the two corners at the previous segment's end, the outer one lies behind this segment.
      const lead = priorSideX * dx + priorSideY * dy;
      const outward = lead > 0 ? -1 : 1;
      corners[8] = x + outward * priorSideX;
      corners[9] = y + outward * priorSideY;
      const pieces = length > pieceLength ? Math.ceil(length / pieceLength) | 0 : 1;
      const stepX = pieces > 1 ? dx / pieces : dx;
      const stepY = pieces > 1 ? dy / pieces : dy;
      const halfWidth = Math.abs(stepX) / 2 + radius + 0.01;
      const halfHeight = Math.abs(stepY) / 2 + radius + 0.01;
      for (let piece = 0; piece < pieces; piece++) {
        const middleX = x + stepX / 2;
        const middleY = y + stepY / 2;
        // A segment about as long as the pen is wide is quicker to look for than to draw.
        const isBuried = isWatched && length < 2 * width && coverage.covers(
          (middleX - halfWidth) * SAMPLES_ACROSS | 0,
          (middleY - halfHeight) * rowsPerPixel + 0.5 | 0,
          (middleX + halfWidth) * SAMPLES_ACROSS + 1 | 0,
          (middleY + halfHeight) * rowsPerPixel + 0.5 | 0,
        );
        const shows = !isBuried && coverage.reserve(
          middleX - halfWidth | 0,
          middleY - halfHeight | 0,
          middleX + halfWidth + 1 | 0,
          middleY + halfHeight + 1 | 0,
        );
        if (shows) {
          corners[0] = x + sideX;
          corners[1] = y + sideY;
          corners[2] = x + stepX + sideX;
          corners[3] = y + stepY + sideY;
          corners[4] = x + stepX - sideX;
          corners[5] = y + stepY - sideY;
          corners[6] = x - sideX;
          corners[7] = y - sideY;
          coverage.addConvex(corners, piece === 0 && lead !== 0 ? 10 : 8);
        }
        x += stepX;
        y += stepY;
      }
      priorSideX = sideX;
      priorSideY = sideY;
    }
  }
}
