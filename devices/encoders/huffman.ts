// The entropy coding of a deflate stream (RFC 1951), as one block with its own Huffman codes.
//
// There are two codes. The first has a symbol for each byte, for the block's end, and for each range
// of copy lengths; the second has one for each range of distances. Extra bits after a range's symbol
// say where in the range the value is.

import { BitWriter } from "./bit_writer.ts";
import { codeForCounts, codeOfLengths, LONGEST_CODE, type PrefixCode } from "./prefix_code.ts";

/**
 * A byte from 0 to 255, or a copy made by `copyToken`. The low nine bits, its "head", are the byte,
 * or 256 plus the copy's length above the shortest. The rest are the copy's distance less one.
 */
export type Token = number;

const SHORTEST_COPY = 3;
export const LONGEST_COPY = 258;
export const FURTHEST_COPY = 32_768;

const HEAD_BITS = 9;
const HEAD_MASK = (1 << HEAD_BITS) - 1;
const FIRST_COPY_HEAD = 256;

const END_OF_BLOCK = 256;
const FIRST_LENGTH_SYMBOL = 257;
const HEAD_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;

/** V8 optimises a function that is called often much sooner than one long loop. */
const BATCH_SIZE = 2048;

/** Repeats `length` bytes from `distance` bytes back. */
export function copyToken(length: number, distance: number): Token {
  return (distance - 1) << HEAD_BITS | (FIRST_COPY_HEAD + length - SHORTEST_COPY);
}

/** How a token's head is written. */
interface Spelling {
  symbol: number;
  extraBits: number;
  extraCount: number;
}

/** A length's three highest bits choose its symbol, and those below them are the extra bits. */
function spellHead(head: number): Spelling {
  if (head < FIRST_COPY_HEAD) return { symbol: head, extraBits: 0, extraCount: 0 };
  const excess = head - FIRST_COPY_HEAD;
  // The longest copy has the last symbol to itself.
  if (excess === LONGEST_COPY - SHORTEST_COPY) {
    return { symbol: HEAD_SYMBOLS - 1, extraBits: 0, extraCount: 0 };
  }
  const extraCount = 32 - Math.clz32(excess >> 3);
  return {
    symbol: FIRST_LENGTH_SYMBOL + 4 * extraCount + (excess >> extraCount),
    extraBits: excess & ((1 << extraCount) - 1),
    extraCount,
  };
}

/** For a distance less one, it is the two highest bits that choose the symbol. */
function distanceExtraCount(excess: number): number {
  return 32 - Math.clz32(excess >> 2);
}

function distanceSymbol(excess: number): number {
  const extraCount = distanceExtraCount(excess);
  return 2 * extraCount + (excess >> extraCount);
}

function tally(tokens: Int32Array, headCounts: Int32Array, distanceCounts: Int32Array): void {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    headCounts[token & HEAD_MASK]++;
    if (token >= FIRST_COPY_HEAD) distanceCounts[distanceSymbol(token >> HEAD_BITS)]++;
  }
}

function chooseCodes(
  batches: readonly Int32Array[],
): { headCode: PrefixCode; distanceCode: PrefixCode; copyCount: number } {
  const headCounts = new Int32Array(1 << HEAD_BITS);
  const distanceCounts = new Int32Array(DISTANCE_SYMBOLS);
  for (const batch of batches) tally(batch, headCounts, distanceCounts);
  const symbolCounts = new Int32Array(HEAD_SYMBOLS);
  headCounts.forEach((count, head) => symbolCounts[spellHead(head).symbol] += count);
  symbolCounts[END_OF_BLOCK] = 1;
  // A code needs at least two symbols.
  symbolCounts[0] ||= 1;
  distanceCounts[0] ||= 1;
  distanceCounts[1] ||= 1;
  return {
    headCode: codeForCounts(symbolCounts),
    distanceCode: codeForCounts(distanceCounts),
    copyCount: distanceCounts.reduce((sum, count) => sum + count),
  };
}

/** Each head's symbol joined to its extra bits, so that one step writes both. */
function codeOfWholeHeads(headCode: PrefixCode): PrefixCode {
  const bits = new Int32Array(1 << HEAD_BITS);
  const lengths = new Uint8Array(1 << HEAD_BITS);
  for (let head = 0; head < bits.length; head++) {
    const { symbol, extraBits, extraCount } = spellHead(head);
    bits[head] = headCode.bits[symbol] | extraBits << headCode.lengths[symbol];
    lengths[head] = headCode.lengths[symbol] + extraCount;
  }
  return { bits, lengths };
}

/**
 * The header gives the two codes by their lengths, written in a third code. In ours each length
 * takes four bits and the three symbols for repeats are unused: they would save only 100 bytes or so.
 */
function writeHeader(out: BitWriter, headCode: PrefixCode, distanceCode: PrefixCode): void {
  const repeatSymbols = 3;
  const lengthSymbols = LONGEST_CODE + 1;
  out.put(1, 1); // This is the last block,
  out.put(2, 2); // and it brings its own codes.
  // The size of each code, above the least that it may have.
  out.put(HEAD_SYMBOLS - 257, 5);
  out.put(DISTANCE_SYMBOLS - 1, 5);
  out.put(repeatSymbols + lengthSymbols - 4, 4);
  for (let i = 0; i < repeatSymbols; i++) out.put(0, 3);
  for (let i = 0; i < lengthSymbols; i++) out.put(4, 3);
  const { bits } = codeOfLengths(new Uint8Array(lengthSymbols).fill(4));
  for (const length of headCode.lengths) out.put(bits[length], 4);
  for (const length of distanceCode.lengths) out.put(bits[length], 4);
}

function writeTokens(
  out: BitWriter,
  tokens: Int32Array,
  { bits: headBits, lengths: headLengths }: PrefixCode,
  { bits: distanceBits, lengths: distanceLengths }: PrefixCode,
): void {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const head = token & HEAD_MASK;
    out.put(headBits[head], headLengths[head]);
    if (token < FIRST_COPY_HEAD) continue;
    const excess = token >> HEAD_BITS;
    const symbol = distanceSymbol(excess);
    const extraCount = distanceExtraCount(excess);
    out.put(distanceBits[symbol], distanceLengths[symbol]);
    out.put(excess & ((1 << extraCount) - 1), extraCount);
  }
}

/** A complete deflate stream for these tokens. */
export function encodeTokens(tokens: Int32Array): Uint8Array {
  const batches: Int32Array[] = [];
  for (let start = 0; start < tokens.length; start += BATCH_SIZE) {
    batches.push(tokens.subarray(start, start + BATCH_SIZE));
  }
  const { headCode, distanceCode, copyCount } = chooseCodes(batches);
  // A byte takes at most 15 bits, a copy 48, and the header and end less than 256 bytes.
  const out = new BitWriter(2 * tokens.length + 4 * copyCount + 256);
  writeHeader(out, headCode, distanceCode);
  const wholeHeads = codeOfWholeHeads(headCode);
  for (const batch of batches) writeTokens(out, batch, wholeHeads, distanceCode);
  out.put(headCode.bits[END_OF_BLOCK], headCode.lengths[END_OF_BLOCK]);
  return out.finish();
}
