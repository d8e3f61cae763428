// The entropy coding of a deflate stream (RFC 1951), as one block with its own Huffman codes.

/** A byte from 0 to 255, or a copy made by `copyToken`. */
export type Token = number;

export const LONGEST_COPY = 258;
export const FURTHEST_COPY = 32_768;

const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const LONGEST_CODE = 15;

/** The bit that tells a copy from a byte. */
const COPY = 256;

/** Repeats `length` bytes from `distance` bytes back. */
export function copyToken(length: number, distance: number): Token {
  return distance - 1 << 9 | COPY | length - 3;
}

/** For a token's low nine bits: its symbol, and the number and value of the extra bits after it. */
function headOf(kind: number): { symbol: number; extra: number; bits: number } {
  if (kind < COPY || kind === 511) return { symbol: kind < COPY ? kind : 285, extra: 0, bits: 0 };
  const value = kind - COPY, extra = Math.max(0, 29 - Math.clz32(value));
  return { symbol: 257 + 4 * extra + (value >> extra), extra, bits: value & (1 << extra) - 1 };
}

function distanceSymbol(value: number): number {
  const extra = 30 - Math.clz32(value | 2);
  return 2 * extra + (value >> extra);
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
  readonly #view: DataView;
  #length = 0;
  #pending = 0;
  #count = 0;

  constructor(capacity: number) {
    this.#view = new DataView(new ArrayBuffer(capacity));
  }

  /** Writes up to 20 bits. */
  put(bits: number, count: number): void {
    const pending = this.#pending | bits << this.#count;
    const total = this.#count + count;
    // Four bytes are written and only the full ones kept, which needs no branch.
    this.#view.setInt32(this.#length, pending, true);
    this.#length += total >> 3;
    this.#pending = pending >> (total & ~7);
    this.#count = total & 7;
  }

  finish(): Uint8Array {
    this.put(0, 7);
    return new Uint8Array(this.#view.buffer, 0, this.#length);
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

/** How often each token's low nine bits occur, and each distance symbol. */
function tally(tokens: Int32Array, kinds: Int32Array, distanceCounts: Int32Array): void {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    kinds[token & 511]++;
    if (token >= COPY) distanceCounts[distanceSymbol(token >> 9)]++;
  }
}

/** `heads` and `distances` hold each code above five bits that give its length. */
function writeTokens(
  tokens: Int32Array,
  heads: Int32Array,
  distances: Int32Array,
  out: BitWriter,
): void {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i], head = heads[token & 511];
    out.put(head >> 5, head & 31);
    if (token < COPY) continue;
    const symbol = distanceSymbol(token >> 9), code = distances[symbol];
    const extra = symbol < 4 ? 0 : (symbol >> 1) - 1;
    out.put(code >> 5, code & 31);
    out.put(token >> 9 & (1 << extra) - 1, extra);
  }
}

/** A complete deflate stream for these tokens. */
export function encodeTokens(tokens: Int32Array): Uint8Array {
  const [kinds, literalCounts, distanceCounts] = [512, LITERAL_SYMBOLS, DISTANCE_SYMBOLS].map((
    size,
  ) => new Int32Array(size));
  // V8 optimises a function that is called often much sooner than one long loop.
  const batches = Array.from(
    { length: Math.ceil(tokens.length / 2048) },
    (_, i) => tokens.subarray(2048 * i, 2048 * (i + 1)),
  );
  for (const batch of batches) tally(batch, kinds, distanceCounts);
  kinds.forEach((count, kind) => literalCounts[headOf(kind).symbol] += count);
  // A code needs at least two symbols.
  for (const symbol of [0, END_OF_BLOCK]) literalCounts[symbol] ||= 1;
  for (const symbol of [0, 1]) distanceCounts[symbol] ||= 1;
  const [literalLengths, distanceLengths] = [literalCounts, distanceCounts].map(codeLengths);
  const [literalCodes, distanceCodes] = [literalLengths, distanceLengths].map(codesOf);
  const heads = kinds.map((_, kind) => {
    const { symbol, extra, bits } = headOf(kind);
    return (literalCodes[symbol] | bits << literalLengths[symbol]) << 5 |
      literalLengths[symbol] + extra;
  });

  const copies = distanceCounts.reduce((sum, count) => sum + count);
  const out = new BitWriter(2 * tokens.length + 5 * copies + 256);
  writeHeader(out, [literalLengths, distanceLengths]);
  const distances = distanceCodes.map((code, symbol) => code << 5 | distanceLengths[symbol]);
  for (const batch of batches) writeTokens(batch, heads, distances, out);
  out.put(literalCodes[END_OF_BLOCK], literalLengths[END_OF_BLOCK]);
  return out.finish();
}
