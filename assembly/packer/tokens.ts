// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// A deflate block's bytes and copies are kept as tokens until its codes are known. A token's low
// nine bits, its "head", are a byte, or 256 plus a copy's length above the shortest. The rest are
// the copy's distance less one.

import { WIDEST_ROW } from "../limits";

const SHORTEST_COPY: i32 = 3;
const HEAD_BITS: i32 = 9;
const HEADS: i32 = 1 << HEAD_BITS;
const FIRST_COPY_HEAD: i32 = 256;
const DISTANCE_SYMBOLS: i32 = 30;
/** A block ends with the row in which it reaches this many tokens. */
const FULL_BLOCK: i32 = 1 << 17;
const MOST_TOKENS: i32 = FULL_BLOCK + 4 * WIDEST_ROW + 1;

const TOKENS: usize = memory.data(4 * MOST_TOKENS, 16);
/** A token takes at most 48 bits, and a block's header and end less than 256 bytes. */
export const OUTPUT: usize = memory.data(6 * MOST_TOKENS + 256, 16);
export const HEAD_COUNTS: usize = memory.data(4 * HEADS, 16);
export const DISTANCE_COUNTS: usize = memory.data(4 * DISTANCE_SYMBOLS, 16);
/** The caller fills these in. Each has its bits above a byte that says how many they are. */
export const HEAD_CODES: usize = memory.data(4 * HEADS, 16);
export const DISTANCE_CODES: usize = memory.data(4 * DISTANCE_SYMBOLS, 16);

let tokensEnd: usize = TOKENS;
let outputEnd: usize = OUTPUT;
/** The bits of the last byte, which is not yet full. */
let pending: u64 = 0;
let pendingCount: i32 = 0;

function forgetTokens(): void {
  tokensEnd = TOKENS;
  memory.fill(HEAD_COUNTS, 0, 4 * HEADS);
  memory.fill(DISTANCE_COUNTS, 0, 4 * DISTANCE_SYMBOLS);
}

export function beginStream(): void {
  forgetTokens();
  outputEnd = OUTPUT;
  pending = pendingCount = 0;
}

export function isBlockFull(): bool {
  return tokensEnd >= TOKENS + 4 * FULL_BLOCK;
}

/** Of a distance less one, the two highest bits choose the symbol and the rest follow it. */
function extraCountOf(excess: i32): i32 {
  return 32 - clz(excess >> 2);
}

function symbolOf(excess: i32): i32 {
  return 2 * extraCountOf(excess) + (excess >> extraCountOf(excess));
}

function tally(address: usize): void {
  store<i32>(address, load<i32>(address) + 1);
}

function addToken(token: i32): void {
  store<i32>(tokensEnd, token);
  tokensEnd += 4;
  tally(HEAD_COUNTS + 4 * (token & HEADS - 1));
}

export function addByte(byte: i32): void {
  addToken(byte & 255);
}

/** Repeats `length` bytes from `distance` bytes back. */
export function addCopy(length: i32, distance: i32): void {
  addToken(distance - 1 << HEAD_BITS | FIRST_COPY_HEAD + length - SHORTEST_COPY);
  tally(DISTANCE_COUNTS + 4 * symbolOf(distance - 1));
}

/** Writes up to 56 bits, filling each byte from its lowest bit. */
function putWide(bits: u64, count: i32): void {
  const joined = pending | bits << pendingCount;
  const total = pendingCount + count;
  // Eight bytes are written and only the full ones kept, which needs no branch.
  store<u64>(outputEnd, joined);
  outputEnd += total >> 3;
  pending = joined >> (total & ~7);
  pendingCount = total & 7;
}

export function put(bits: u32, count: i32): void {
  putWide(bits, count);
}

/** Writes the tokens in the caller's codes, and forgets them. */
export function writeTokens(): void {
  for (let at = TOKENS; at < tokensEnd; at += 4) {
    const token = load<i32>(at);
    const headCode = load<u32>(4 * (token & HEADS - 1), HEAD_CODES);
    let bits = u64(headCode >> 8);
    let count = i32(headCode & 255);
    if (token >= FIRST_COPY_HEAD) {
      const excess = token >> HEAD_BITS;
      const distanceCode = load<u32>(4 * symbolOf(excess), DISTANCE_CODES);
      bits |= u64(distanceCode >> 8) << count;
      count += distanceCode & 255;
      bits |= u64(excess & (1 << extraCountOf(excess)) - 1) << count;
      count += extraCountOf(excess);
    }
    putWide(bits, count);
  }
  forgetTokens();
}

/** How many full bytes the output has. The next will overwrite them. */
export function takeOutput(): i32 {
  const length = i32(outputEnd - OUTPUT);
  outputEnd = OUTPUT;
  return length;
}
