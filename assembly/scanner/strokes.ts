// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Lines have flat ends and bevelled corners, as PLplot draws them. Each segment is a rectangle, with
// a fifth corner that fills the bevel between it and the one before. A row of samples is inside it
// from the last edge that faces left to the first that faces right.

import {
  BLOCK_BYTES,
  blockAt,
  blockBits,
  bottomBlock,
  COLUMN_PIXELS,
  flagAt,
  flagBytesPerRow,
  flagOf,
  includeBlocks,
  left,
  POINTS,
  right,
  rowOffsets,
  SAMPLES_ACROSS,
  staggersAt,
  topBlock,
} from "./grid.ts";
import {
  bitsFrom,
  clampLanes,
  inBytePairs,
  loadByteMasks,
  loadByteStarts,
  loadOnes,
  loadRounder,
  rounded,
  spreadFirst,
  spreadLast,
} from "./lanes.ts";

/** A segment reaches this many pixels into the next, so that rounding leaves no crack. */
const OVERLAP: f32 = 0.002;
/** A level edge is tilted by this much, so that it too crosses every row somewhere. */
const LEAST_TILT: f32 = 1e-7;
const FAR: f32 = 1e30;

/** The direction of the previous segment. Zero at the start of a line. */
let priorX: f32 = 0;
let priorY: f32 = 0;

/**
 * A segment's edges, four to a vector: its front, bevel, back and one long side. Each crosses a row
 * at an offset in samples from the segment's start, plus a slope for each block below that start.
 * An edge's offset is in `LEFTS` or `RIGHTS` by the way it faces, and is far off in the other.
 */
const SLOPES: usize = memory.data(16, 16);
const LEFTS: usize = memory.data(16, 16);
const RIGHTS: usize = memory.data(16, 16);

/** @param distances Of the edges from the segment's start, along their outward normals. */
function setEdges(normalsX: v128, normalsY: v128, distances: v128): void {
  const facesLeft = i32x4.shr_s(normalsX, 31);
  const tilts = f32x4.pmax(f32x4.abs(normalsX), f32x4.splat(LEAST_TILT));
  const scales = f32x4.div(f32x4.splat(SAMPLES_ACROSS), v128.or(tilts, i32x4.shl(facesLeft, 31)));
  const offsets = f32x4.mul(distances, scales);
  const perBlock = f32x4.splat(-1 / f32(1 << blockBits));
  v128.store(SLOPES, f32x4.mul(f32x4.mul(normalsY, scales), perBlock));
  v128.store(LEFTS, v128.bitselect(offsets, f32x4.splat(-FAR), facesLeft));
  v128.store(RIGHTS, v128.bitselect(f32x4.splat(FAR), offsets, facesLeft));
  // The other long side lies as far the other way.
  const halfSpan = abs(f32x4.extract_lane(offsets, 3));
  store<f32>(LEFTS, -halfSpan, 12);
  store<f32>(RIGHTS, halfSpan, 12);
}

/** Fills the segment in some blocks of a column. It starts at x samples across and y blocks down. */
function fillColumn(column: i32, first: i32, end: i32, x: f32, y: f32): void {
  includeBlocks(first, end);
  const frontSlope = v128.load32_splat(SLOPES);
  const bevelSlope = v128.load32_splat(SLOPES, 4);
  const backSlope = v128.load32_splat(SLOPES, 8);
  const sideSlope = v128.load32_splat(SLOPES, 12);
  const frontLeft = v128.load32_splat(LEFTS);
  const bevelLeft = v128.load32_splat(LEFTS, 4);
  const backLeft = v128.load32_splat(LEFTS, 8);
  const sideLeft = v128.load32_splat(LEFTS, 12);
  const frontRight = v128.load32_splat(RIGHTS);
  const bevelRight = v128.load32_splat(RIGHTS, 4);
  const backRight = v128.load32_splat(RIGHTS, 8);
  const sideRight = v128.load32_splat(RIGHTS, 12);
  const byteMasks = loadByteMasks();
  const byteStarts = loadByteStarts();
  const ones = loadOnes();
  const rounder = loadRounder();
  const firstPixel = column * COLUMN_PIXELS;
  const least = f32x4.splat(f32(max(left - firstPixel, 0)) * SAMPLES_ACROSS);
  const most = f32x4.splat(f32(right - firstPixel) * SAMPLES_ACROSS);
  const start = f32x4.splat(x - f32(firstPixel) * SAMPLES_ACROSS);
  const flag = flagOf(column);
  const flagStep = flagBytesPerRow;
  const stop = blockAt(column, end);
  let flagged = flagAt(column, first);
  let down = f32x4.add(f32x4.splat(f32(first) - y), rowOffsets());
  for (let at = blockAt(column, first); at < stop; at += BLOCK_BYTES) {
    const side = f32x4.mul(down, sideSlope);
    let from = f32x4.add(side, sideLeft);
    let to = f32x4.add(side, sideRight);
    const front = f32x4.mul(down, frontSlope);
    from = f32x4.pmax(from, f32x4.add(front, frontLeft));
    to = f32x4.pmin(to, f32x4.add(front, frontRight));
    const bevel = f32x4.mul(down, bevelSlope);
    from = f32x4.pmax(from, f32x4.add(bevel, bevelLeft));
    to = f32x4.pmin(to, f32x4.add(bevel, bevelRight));
    const back = f32x4.mul(down, backSlope);
    from = f32x4.pmax(from, f32x4.add(back, backLeft));
    to = f32x4.pmin(to, f32x4.add(back, backRight));

    const origin = f32x4.add(start, staggersAt(at));
    const pairs = inBytePairs(
      rounded(f32x4.pmax(least, f32x4.add(origin, from)), rounder),
      rounded(clampLanes(f32x4.add(origin, to), least, most), rounder),
    );
    const bits = v128.andnot(
      bitsFrom(spreadFirst(pairs), byteStarts, byteMasks),
      bitsFrom(spreadLast(pairs), byteStarts, byteMasks),
    );
    v128.store(at, v128.or(v128.load(at), bits));
    store<u8>(flagged, load<u8>(flagged) | flag);
    flagged += flagStep;
    down = f32x4.add(down, ones);
  }
}

/** Fills the segment whose edges are set. It inks nothing beyond `reach` pixels from its middle line. */
function fillSegment(x: f32, y: f32, dx: f32, dy: f32, reach: f32): void {
  const blocksPerPixel = f32(1 << blockBits);
  const halfWidth = abs(dx) / 2 + reach;
  const firstColumn = max(left, i32(x + dx / 2 - halfWidth)) >> 3;
  const lastColumn = min(right - 1, i32(x + dx / 2 + halfWidth)) >> 3;
  const inverseDx = f32x4.splat(1 / copysign(abs(dx) + LEAST_TILT, dx));
  const sides = f32x4(-reach - x, f32(COLUMN_PIXELS) + reach - x, 0, 0);
  for (let column = firstColumn; column <= lastColumn; column++) {
    // Only the part of the segment that comes within reach of the column can ink it.
    const toSides = f32x4.add(f32x4.splat(f32(column * COLUMN_PIXELS)), sides);
    const shares = clampLanes(f32x4.mul(toSides, inverseDx), f32x4.splat(0), loadOnes());
    const enters = f32x4.extract_lane(shares, 0);
    const leaves = f32x4.extract_lane(shares, 1);
    const middleY = y + dy * (enters + leaves) / 2;
    const halfHeight = abs(dy * (leaves - enters)) / 2 + reach;
    const first = max(topBlock, i32((middleY - halfHeight) * blocksPerPixel));
    const end = min(bottomBlock - 1, i32((middleY + halfHeight) * blocksPerPixel)) + 1;
    if (first < end) fillColumn(column, first, end, x * SAMPLES_ACROSS, y * blocksPerPixel);
  }
}

function addSegment(x: f32, y: f32, dx: f32, dy: f32, length: f32, radius: f32): void {
  const alongX = dx / length;
  const alongY = dy / length;
  const isFirst = priorX === 0 && priorY === 0;
  const cosine: f32 = isFirst ? 1 : priorX * alongX + priorY * alongY;
  // Towards the outside of the turn.
  const side = copysign<f32>(1, priorY * alongX - priorX * alongY);
  const outX = -alongY * side;
  const outY = alongX * side;
  // The bevel's normal lies half the turn from `out`, and the back edge is square to the bevel.
  const halfCosine = sqrt(abs<f32>(1 + cosine) / 2);
  const halfSine = sqrt(abs<f32>(1 - cosine) / 2);
  const bevelX = halfCosine * outX - halfSine * alongX;
  const bevelY = halfCosine * outY - halfSine * alongY;
  const backX = -halfSine * outX - halfCosine * alongX;
  const backY = -halfSine * outY - halfCosine * alongY;
  setEdges(
    f32x4(alongX, bevelX, backX, outX),
    f32x4(alongY, bevelY, backY, outY),
    f32x4(length + OVERLAP, radius * halfCosine, radius * halfSine, radius),
  );
  fillSegment(x, y, dx, dy, radius + OVERLAP);
  priorX = alongX;
  priorY = alongY;
}

/** Adds the lines through the first `count` points. They go on from the last call's. */
export function addSegments(count: i32, radius: f32): void {
  for (let at = POINTS; at < POINTS + 8 * (count - 1); at += 8) {
    const x = load<f32>(at);
    const y = load<f32>(at, 4);
    const dx = load<f32>(at, 8) - x;
    const dy = load<f32>(at, 12) - y;
    const length = sqrt(dx * dx + dy * dy);
    if (length > 0) addSegment(x, y, dx, dy, length, radius);
    else if (isNaN(length)) priorX = priorY = 0;
  }
}
