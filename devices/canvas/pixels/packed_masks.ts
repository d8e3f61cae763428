// Masks in the form that `addMarker`, in assembly/crowd/band.ts, describes.

import type { Mask } from "./mask.ts";

/** A row is packed in steps of this many pixels, of two bytes each. */
const STEP = 8;
const HEADER_BYTES = 16;
const FULL_SHARE = 0x7fff;

/** The part of a mask's square that it touches. */
interface Trim {
  left: number;
  top: number;
  steps: number;
  rows: number;
}

function trimOf({ radius, spans }: Mask): Trim {
  const side = 2 * radius + 1;
  const box = { left: side, top: side, right: 0, bottom: 0 };
  for (let row = 0; row < side; row++) {
    if (spans[2 * row + 1] === 0) continue;
    box.left = Math.min(box.left, spans[2 * row]);
    box.right = Math.max(box.right, spans[2 * row + 1]);
    box.top = Math.min(box.top, row);
    box.bottom = row + 1;
  }
  if (box.bottom === 0) return { left: 0, top: 0, steps: 0, rows: 0 };
  const steps = Math.ceil((box.right - box.left) / STEP);
  return { left: box.left, top: box.top, steps, rows: box.bottom - box.top };
}

function bytesOf({ steps, rows }: Trim): number {
  return HEADER_BYTES + 2 * STEP * steps * rows;
}

function tableBytesOf(masks: readonly Mask[]): number {
  return 16 * Math.ceil(masks.length / 4);
}

/** How many bytes `packMasks` writes. */
export function packedLengthOf(masks: readonly Mask[]): number {
  return masks.reduce((sum, mask) => sum + bytesOf(trimOf(mask)), tableBytesOf(masks));
}

/** Writes the address of each mask from `start`, and then the masks. */
export function packMasks(masks: readonly Mask[], buffer: ArrayBufferLike, start: number): void {
  const integers = new Int32Array(buffer);
  const shorts = new Uint16Array(buffer);
  let address = start + tableBytesOf(masks);
  masks.forEach((mask, id) => {
    const { radius, shares } = mask;
    const side = 2 * radius + 1;
    const trim = trimOf(mask);
    integers[start / 4 + id] = address;
    integers.set([trim.left - radius, trim.top - radius, trim.steps, trim.rows], address / 4);
    let at = (address + HEADER_BYTES) / 2;
    for (let row = trim.top; row < trim.top + trim.rows; row++) {
      for (let column = trim.left; column < trim.left + STEP * trim.steps; column++) {
        shorts[at++] = column < side ? Math.min(shares[row * side + column] << 7, FULL_SHARE) : 0;
      }
    }
    address += bytesOf(trim);
  });
}
