// The entropy coding of a deflate stream (RFC 1951), in blocks with their own Huffman codes.
//
// There are two codes. The first has a symbol for each byte, for the block's end, and for each range
// of copy lengths; the second has one for each range of distances. Extra bits after a range's symbol
// say where in the range the value is.

import type { Packer } from "./packer.ts";
import { codeForCounts, codeOfLengths, LONGEST_CODE, type PrefixCode } from "./prefix_code.ts";

const SHORTEST_COPY = 3;
const LONGEST_COPY = 258;

/** The packer counts "heads": the bytes, and then the lengths of copies from the shortest. */
const HEADS = 512;
const FIRST_COPY_HEAD = 256;

const WITH_OWN_CODES = 2;
const END_OF_BLOCK = 256;
const FIRST_LENGTH_SYMBOL = 257;
const HEAD_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;

/** How a head is written. */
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

const SPELLINGS = Array.from({ length: HEADS }, (_, head) => spellHead(head));

function codeForHeads(headCounts: Int32Array): PrefixCode {
  const symbolCounts = new Int32Array(HEAD_SYMBOLS);
  for (let head = 0; head < HEADS; head++) symbolCounts[SPELLINGS[head].symbol] += headCounts[head];
  symbolCounts[END_OF_BLOCK] = 1;
  // A code needs at least two symbols.
  symbolCounts[0] ||= 1;
  return codeForCounts(symbolCounts);
}

function codeForDistances(counts: Int32Array): PrefixCode {
  counts[0] ||= 1;
  counts[1] ||= 1;
  return codeForCounts(counts);
}

/** As the packer takes a code: its bits, above a byte that says how many they are. */
function packed(bits: number, count: number): number {
  return bits << 8 | count;
}

/**
 * The header gives the two codes by their lengths, written in a third code. In ours each length
 * takes four bits and the three symbols for repeats are unused: they would save only 100 bytes or so.
 */
function writeHeader(out: Packer, headCode: PrefixCode, distanceCode: PrefixCode): void {
  const repeatSymbols = 3;
  const lengthSymbols = LONGEST_CODE + 1;
  out.put(WITH_OWN_CODES, 2);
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

/** Writes the packer's tokens as a block, and returns the bytes that are now complete. */
export function endBlock(packer: Packer, isLast: boolean): Uint8Array {
  const { buffer } = packer.memory;
  const table = ({ value }: WebAssembly.Global, length: number): Int32Array =>
    new Int32Array(buffer, value, length);
  const headCode = codeForHeads(table(packer.HEAD_COUNTS, HEADS));
  const distanceCode = codeForDistances(table(packer.DISTANCE_COUNTS, DISTANCE_SYMBOLS));

  // Each head's symbol is joined to its extra bits, so that one step writes both.
  table(packer.HEAD_CODES, HEADS).set(SPELLINGS.map(({ symbol, extraBits, extraCount }) => {
    const length = headCode.lengths[symbol];
    return packed(headCode.bits[symbol] | extraBits << length, length + extraCount);
  }));
  table(packer.DISTANCE_CODES, DISTANCE_SYMBOLS)
    .set(distanceCode.bits.map((bits, symbol) => packed(bits, distanceCode.lengths[symbol])));

  packer.put(Number(isLast), 1);
  writeHeader(packer, headCode, distanceCode);
  packer.writeTokens();
  packer.put(headCode.bits[END_OF_BLOCK], headCode.lengths[END_OF_BLOCK]);
  // Zeros fill the last byte.
  if (isLast) packer.put(0, 7);
  return new Uint8Array(buffer, packer.OUTPUT.value, packer.takeOutput()).slice();
}
