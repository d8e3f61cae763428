// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Some rows of pixels on which markers are gathered from the front to the back. A pixel is four sums
// of 16 bits: blue, green and red, each times its weight, and then the weight.

/** The weight of a colour that hides what is under it. */
export const WHOLE: i32 = 256;
const PIXEL_BYTES: i32 = 8;
/** Markers are added this many pixels at a time. */
const STEP: i32 = 8;

export let width: i32 = 0;
export let height: i32 = 0;
/** Where the first pixel is, and how far it is to the one below. */
let origin: usize = 0;
let rowBytes: i32 = 0;

/**
 * Lays the band out from `start`, and returns where it ends. Each row has `overhang` spare pixels at
 * both ends, so that a marker need not be cut there.
 */
export function placeBand(start: usize, columns: i32, rows: i32, overhang: i32): usize {
  width = columns;
  height = rows;
  origin = start + PIXEL_BYTES * overhang;
  rowBytes = PIXEL_BYTES * (columns + 2 * overhang + STEP);
  return start + rows * rowBytes;
}

/** How much a pixel still lets through, up to `WHOLE`. */
export function clearnessAt(column: i32, row: i32): i32 {
  return WHOLE - load<u16>(origin + row * rowBytes + PIXEL_BYTES * column, 6);
}

function weightsOf(one: v128, other: v128): v128 {
  return i16x8.narrow_i32x4_u(i64x2.shr_u(one, 48), i64x2.shr_u(other, 48));
}

/** Adds a colour to two pixels, at the gains that fill the two halves of `gains`. */
function addTo(at: usize, sums: v128, colors: v128, gains: v128): void {
  v128.store(at, i16x8.add(sums, i16x8.mul(colors, gains)));
}

/**
 * Puts a marker behind what has gathered.
 *
 * @param mask Four integers: its left and top from the centre, its steps across and its rows. Then
 * how much it covers of each pixel, in 15 bits.
 */
export function addMarker(column: i32, row: i32, mask: usize, color: u32, weight: i32): void {
  const top = row + load<i32>(mask, 4);
  const maskRowBytes = 16 * load<i32>(mask, 8);
  const firstRow = max(0, -top);
  const endRow = min(load<i32>(mask, 12), height - top);
  const weights = i16x8.splat(i16(min(weight << 7, 0x7fff)));
  const wholes = i16x8.splat(i16(WHOLE));
  const colors = i16x8.extend_low_i8x16_u(i32x4.splat(color & 0xffffff | 1 << 24));
  let shares = mask + 16 + firstRow * maskRowBytes;
  let rowStart = origin + (top + firstRow) * rowBytes + PIXEL_BYTES * (column + load<i32>(mask));
  for (let y = firstRow; y < endRow; y++, rowStart += rowBytes) {
    const end = shares + maskRowBytes;
    for (let at = rowStart; shares < end; shares += 16, at += PIXEL_BYTES * STEP) {
      const first = v128.load(at);
      const second = v128.load(at, 16);
      const third = v128.load(at, 32);
      const fourth = v128.load(at, 48);
      const taken = i16x8.narrow_i32x4_u(weightsOf(first, second), weightsOf(third, fourth));
      const strengths = i16x8.q15mulr_sat_s(v128.load(shares), weights);
      const gains = i16x8.q15mulr_sat_s(strengths, i16x8.sub(wholes, taken));
      const left = i16x8.shuffle(gains, gains, 0, 0, 1, 1, 2, 2, 3, 3);
      const right = i16x8.shuffle(gains, gains, 4, 4, 5, 5, 6, 6, 7, 7);
      addTo(at, first, colors, i32x4.shuffle(left, left, 0, 0, 1, 1));
      addTo(at + 16, second, colors, i32x4.shuffle(left, left, 2, 2, 3, 3));
      addTo(at + 32, third, colors, i32x4.shuffle(right, right, 0, 0, 1, 1));
      addTo(at + 48, fourth, colors, i32x4.shuffle(right, right, 2, 2, 3, 3));
    }
  }
}

/** Writes a row as premultiplied pixels of four bytes, and up to three more after it. */
export function writeRow(row: i32, target: usize): void {
  const factors = i16x8(1, 1, 1, 255, 1, 1, 1, 255);
  const halves = i16x8.splat(128);
  let from = origin + row * rowBytes;
  for (let at = target; at < target + 4 * width; at += 16, from += 32) {
    const one = i16x8.shr_u(i16x8.add(i16x8.mul(v128.load(from), factors), halves), 8);
    const other = i16x8.shr_u(i16x8.add(i16x8.mul(v128.load(from, 16), factors), halves), 8);
    v128.store(at, i8x16.narrow_i16x8_u(one, other));
  }
}
