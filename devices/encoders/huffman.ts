// The entropy coding of a deflate stream (RFC 1951), as one block with its own Huffman codes.

/** A byte from 0 to 255, or a copy made by `copyToken`. */
export type Token = number;

export const LONGEST_COPY = 258;
export const FURTHEST_COPY = 32_768;

const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const LONGEST_CODE = 15;

/** Repeats `length` bytes from `distance` bytes back. */
export function copyToken(length: number, distance: number): Token {
  return distance << 9 | length;
}

/** How many extra bits follow the symbol for `value`, when each doubling has 2 ** `fineness` symbols. */
function extraBits(value: number, fineness: number): number {
  return Math.max(0, 31 - Math.clz32(value) - fineness);
}

function symbolOf(value: number, fineness: number): number {
  const extra = extraBits(value, fineness);
  return (extra << fineness) + (value >> extra);
}

function lengthSymbol(length: number): number {
  return length === LONGEST_COPY ? 285 : 257 + symbolOf(length - 3, 2);
}

function codeLengths(counts: Int32Array): Uint8Array {
  const leaves = Array.from(counts.keys()).filter((symbol) => counts[symbol] > 0)
    .sort((a, b) => counts[a] - counts[b]);
  // Merged nodes are made in rising order, so two queues take the place of a heap.
  const weights = leaves.map((symbol) => counts[symbol]);
  const parents: number[] = [];
  for (let leaf = 0, node = leaves.length; weights.length < 2 * leaves.length - 1;) {
    let weight = 0;
    for (let k = 0; k < 2; k++) {
      const child = leaf < leaves.length && !(weights[node] < weights[leaf]) ? leaf++ : node++;
      parents[child] = weights.length;
      weight += weights[child];
    }
    weights.push(weight);
  }
  const depths = weights.map(() => 0);
  for (let i = weights.length - 2; i >= 0; i--) depths[i] = depths[parents[i]] + 1;
  if (Math.max(...depths) > LONGEST_CODE) return codeLengths(counts.map((count) => count + 3 >> 2));
  const lengths = new Uint8Array(counts.length);
  leaves.forEach((symbol, i) => lengths[symbol] = depths[i]);
  return lengths;
}

/** The canonical codes, bit-reversed because deflate writes them from the top. */
function codesOf(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code <<= 1) {
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1)
    ) {
      for (let bit = 0; bit < length; bit++) codes[symbol] = codes[symbol] << 1 | code >> bit & 1;
      code++;
    }
  }
  return codes;
}

class BitWriter {
  readonly bytes: Uint8Array;
  length = 0;
  #pending = 0;
  #count = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Writes up to 15 bits. */
  put(bits: number, count: number): void {
    const pending = this.#pending | bits << this.#count;
    const total = this.#count + count;
    // All three bytes are written and only the full ones kept, which needs no branch.
    this.bytes[this.length] = pending;
    this.bytes[this.length + 1] = pending >> 8;
    this.bytes[this.length + 2] = pending >> 16;
    this.length += total >> 3;
    this.#pending = pending >> (total & ~7);
    this.#count = total & 7;
  }
}

/** The code lengths go out as four bits each: packing them would save only about 100 bytes. */
function writeHeader(out: BitWriter, lengths: readonly Uint8Array[]): void {
  const [isLast, isDynamic, lengthSymbols] = [1, 2, 19];
  out.put(isLast | isDynamic << 1, 3);
  out.put(LITERAL_SYMBOLS - 257 | DISTANCE_SYMBOLS - 1 << 5 | lengthSymbols - 4 << 10, 14);
  for (let i = 0; i < lengthSymbols; i++) out.put(i < 3 ? 0 : 4, 3);
  const codes = codesOf(new Uint8Array(16).fill(4));
  for (const list of lengths) for (const length of list) out.put(codes[length], 4);
}

/** A complete deflate stream for these tokens. */
export function encodeTokens(tokens: Int32Array): Uint8Array {
  const [literalCounts, distanceCounts] = [
    new Int32Array(LITERAL_SYMBOLS),
    new Int32Array(DISTANCE_SYMBOLS),
  ];
  // A code needs at least two symbols.
  literalCounts[0] =
    literalCounts[END_OF_BLOCK] =
    distanceCounts[0] =
    distanceCounts[1] =
      1;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    literalCounts[token < 256 ? token : lengthSymbol(token & 511)]++;
    if (token >= 256) distanceCounts[symbolOf((token >> 9) - 1, 1)]++;
  }
  const [literalLengths, distanceLengths] = [literalCounts, distanceCounts].map(codeLengths);
  const [literalCodes, distanceCodes] = [literalLengths, distanceLengths].map(codesOf);
  const copies = distanceCounts.reduce((sum, count) => sum + count);
  const out = new BitWriter(2 * tokens.length + 4 * copies + 256);
  writeHeader(out, [literalLengths, distanceLengths]);
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token < 256) {
      out.put(literalCodes[token], literalLengths[token]);
      continue;
    }
    const length = token & 511, distance = (token >> 9) - 1;
    const first = lengthSymbol(length), second = symbolOf(distance, 1);
    const lengthBits = length === LONGEST_COPY ? 0 : extraBits(length - 3, 2);
    const distanceBits = extraBits(distance, 1);
    out.put(literalCodes[first], literalLengths[first]);
    out.put(length - 3 & (1 << lengthBits) - 1, lengthBits);
    out.put(distanceCodes[second], distanceLengths[second]);
    out.put(distance & (1 << distanceBits) - 1, distanceBits);
  }
  out.put(literalCodes[END_OF_BLOCK], literalLengths[END_OF_BLOCK]);
  out.put(0, 7);
  return out.bytes.subarray(0, out.length);
}
