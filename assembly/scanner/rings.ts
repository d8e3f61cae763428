// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// An edge flips the samples to its right, as far as the end of their column. Collecting carries that
// on along the row.

import {
  BLOCK_BYTES,
  blockAt,
  blockBits,
  bottomBlock,
  flagAt,
  flagOf,
  includeBlocks,
  isSharp,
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
} from "./lanes.ts";

/** A lane can be chosen by a variable only in memory. */
const LANES: usize = memory.data(16, 16);

/** Flips each row of a block by itself, for when they are in different columns. */
function flipRows(samples: v128, crosses: v128, block: i32): void {
  v128.store(LANES, samples);
  for (let rows = i32x4.bitmask(crosses); rows !== 0; rows &= rows - 1) {
    const sample = load<i32>(LANES + 4 * ctz(rows));
    const column = sample >> 5;
    const at = blockAt(column, block) + 4 * ctz(rows);
    store<i32>(at, load<i32>(at) ^ -1 << sample);
    store<u8>(flagAt(column, block), load<u8>(flagAt(column, block)) | flagOf(column));
  }
}

/** x is in samples and y in blocks. Shapes that share an edge get the same samples from it. */
function addEdge(upperX: f32, upperY: f32, lowerX: f32, lowerY: f32): void {
  const first = max(topBlock, i32(upperY));
  const end = min(bottomBlock - 1, i32(lowerY)) + 1;
  if (first >= end) return;
  includeBlocks(first, end);
  const start = f32x4.splat(upperX);
  const slope = f32x4.splat((lowerX - upperX) / (lowerY - upperY));
  const least = f32x4.splat(f32(left) * SAMPLES_ACROSS);
  const most = f32x4.splat(f32(right) * SAMPLES_ACROSS);
  const upper = f32x4.splat(upperY);
  const lower = f32x4.splat(lowerY);
  const sampleMask = i32x4.splat(isSharp ? -4 : -1);
  const byteMasks = loadByteMasks();
  const byteStarts = loadByteStarts();
  const ones = loadOnes();
  const rounder = loadRounder();
  let y = f32x4.add(f32x4.splat(f32(first)), rowOffsets());
  for (let block = first; block < end; block++, y = f32x4.add(y, ones)) {
    const crosses = v128.and(f32x4.gt(y, upper), f32x4.le(y, lower));
    const x = f32x4.add(start, f32x4.mul(f32x4.sub(y, upper), slope));
    const inSight = clampLanes(f32x4.add(x, staggersAt(block * BLOCK_BYTES)), least, most);
    const samples = v128.and(rounded(inSight, rounder), sampleMask);
    const column = i32x4.extract_lane(samples, 0) >> 5;
    const inColumn = i32x4.sub(samples, i32x4.splat(column << 5));
    if (v128.any_true(i32x4.shr_u(inColumn, 5))) {
      flipRows(samples, crosses, block);
      continue;
    }
    const bits = bitsFrom(spreadFirst(inBytePairs(inColumn, inColumn)), byteStarts, byteMasks);
    const at = blockAt(column, block);
    v128.store(at, v128.xor(v128.load(at), v128.and(bits, crosses)));
    store<u8>(flagAt(column, block), load<u8>(flagAt(column, block)) | flagOf(column));
  }
}

/** Adds the edges between the first `count` points. In the end every ring must be closed. */
export function addEdges(count: i32): void {
  const blocksPerPixel = f32(1 << blockBits);
  for (let at = POINTS; at < POINTS + 8 * (count - 1); at += 8) {
    const fromX = load<f32>(at) * SAMPLES_ACROSS;
    const fromY = load<f32>(at, 4) * blocksPerPixel;
    const toX = load<f32>(at, 8) * SAMPLES_ACROSS;
    const toY = load<f32>(at, 12) * blocksPerPixel;
    if (fromY < toY) addEdge(fromX, fromY, toX, toY);
    else if (toY < fromY) addEdge(toX, toY, fromX, fromY);
  }
}
