// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Which squares of the band are so covered that no marker behind them would show.

import { clearnessAt, height, WHOLE, width } from "./band.ts";

/** A tile is looked at again each time that this many more markers have been painted on it. */
const CHECKED_EVERY: i32 = 4;
/** Tiles beyond each side of the band: one for the markers centred there, and one for its neighbours. */
const BORDER: i32 = 2;

// A tile's record has three 16-bit fields, which start at 0.
const TILE_BYTES: i32 = 8;
/** No more than the weight of any of its pixels. */
const COVER: usize = 0;
/** Likewise for it and its eight neighbours. */
const COVER_AROUND: usize = 2;
const HITS: usize = 4;

let tiles: usize = 0;
let tileBits: i32 = 0;
let tilesPerRow: i32 = 0;

/** Lays the tiles out from `start`, and returns where they end. None is narrower than `radius`. */
export function placeTiles(start: usize, radius: i32): usize {
  tiles = start;
  tileBits = max(2, 32 - clz(max(1, radius - 1)));
  tilesPerRow = (width >> tileBits) + 1 + 2 * BORDER;
  return start + TILE_BYTES * tilesPerRow * ((height >> tileBits) + 1 + 2 * BORDER);
}

function tileAt(across: i32, down: i32): usize {
  return tiles + TILE_BYTES * ((down + BORDER) * tilesPerRow + across + BORDER);
}

/** Whether a colour of this weight adds anything behind so much cover. */
function showsBehind(cover: i32, weight: i32): bool {
  return (WHOLE - cover) * weight >= WHOLE / 2;
}

/** Whether a marker that is centred on this pixel may show. */
export function mayShow(column: i32, row: i32, weight: i32): bool {
  return showsBehind(load<u16>(tileAt(column >> tileBits, row >> tileBits), COVER_AROUND), weight);
}

/** Notes how covered a tile is, unless a marker of this weight would still show in it. */
function checkTile(across: i32, down: i32, weight: i32): void {
  const right = min(width, across + 1 << tileBits);
  const bottom = min(height, down + 1 << tileBits);
  let least = WHOLE;
  for (let row = max(0, down << tileBits); row < bottom; row++) {
    for (let column = max(0, across << tileBits); column < right; column++) {
      least = min(least, WHOLE - clearnessAt(column, row));
      if (showsBehind(least, weight)) return;
    }
  }
  store<u16>(tileAt(across, down), least, COVER);
}

/** Looks again at a tile and its neighbours, beyond which a marker on it cannot reach. */
function checkAround(centreAcross: i32, centreDown: i32, weight: i32): void {
  let least = WHOLE;
  for (let down = centreDown - 1; down <= centreDown + 1; down++) {
    for (let across = centreAcross - 1; across <= centreAcross + 1; across++) {
      const tile = tileAt(across, down);
      if (showsBehind(load<u16>(tile, COVER), weight)) checkTile(across, down, weight);
      least = min(least, i32(load<u16>(tile, COVER)));
      if (showsBehind(least, weight)) return;
    }
  }
  store<u16>(tileAt(centreAcross, centreDown), least, COVER_AROUND);
}

/** Counts a marker that was painted with its centre on this pixel. */
export function noteMarker(column: i32, row: i32, weight: i32): void {
  const tile = tileAt(column >> tileBits, row >> tileBits);
  const hits = (i32(load<u16>(tile, HITS)) + 1) % CHECKED_EVERY;
  store<u16>(tile, hits, HITS);
  if (hits === 0) checkAround(column >> tileBits, row >> tileBits, weight);
}
