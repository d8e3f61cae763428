// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Paints a dense cloud of markers. devices/canvas/pixels/crowd.ts is its only caller.

import { WIDEST_ROW } from "../limits.ts";
import { addMarker, placeBand, writeRow } from "./band.ts";
import { mayShow, noteMarker, placeTiles } from "./tiles.ts";

export const STAMPS_HELD: i32 = 1024;
/** Where the caller puts stamps: for each, its column, row, mask and colour. */
export const STAMPS: usize = memory.data(16 * STAMPS_HELD, 16);
/** Where it finds a finished row. */
export const ROW: usize = memory.data(4 * WIDEST_ROW + 16, 16);

let start: usize = 0;
let end: usize = 0;

/** Where the caller puts the masks: first the address of each, and then the masks themselves. */
export function masksAt(): usize {
  return __heap_base + 15 & ~15;
}

/** Lays out a band after the masks, and returns how much memory that takes in all. */
export function layOut(maskBytes: i32, width: i32, height: i32, radius: i32): usize {
  start = masksAt() + maskBytes;
  end = placeTiles(placeBand(start, width, height, 2 * radius), radius);
  return end;
}

export function clear(): void {
  memory.fill(start, 0, end - start);
}

/** Takes stamps from the last to the first. The band's first pixel is at `left` and `top`. */
export function gather(count: i32, left: i32, top: i32): void {
  for (let at = 16 * (count - 1); at >= 0; at -= 16) {
    const column = load<i32>(at, STAMPS) - left;
    const row = load<i32>(at + 4, STAMPS) - top;
    const color = load<u32>(at + 12, STAMPS);
    const weight = i32((color >>> 24) + (color >>> 31));
    if (!mayShow(column, row, weight)) continue;
    addMarker(column, row, load<u32>(masksAt() + 4 * load<i32>(at + 8, STAMPS)), color, weight);
    noteMarker(column, row, weight);
  }
}

export function finishRow(row: i32): void {
  writeRow(row, ROW);
}
