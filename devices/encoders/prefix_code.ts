// Huffman codes in the canonical form that deflate uses (RFC 1951, section 3.2.2).

export const LONGEST_CODE = 15;

/** For each symbol, its bits and how many they are. An unused symbol has none. */
export interface PrefixCode {
  /** Reversed, since deflate fills bytes from the bottom but writes a code from its top. */
  bits: Int32Array;
  lengths: Uint8Array;
}

/** The depth of each leaf in Huffman's tree, for weights in rising order. */
function leafDepths(leafWeights: readonly number[]): number[] {
  const leafCount = leafWeights.length;
  const nodeCount = 2 * leafCount - 1;
  const weights = [...leafWeights];
  const parents: number[] = [];
  // Branches are made in rising order too, so the lightest node is at the head of one of two queues.
  let nextLeaf = 0;
  let nextBranch = leafCount;
  const takeLightest = (): number => {
    const isBranchLighter = nextBranch < weights.length && weights[nextBranch] < weights[nextLeaf];
    return nextLeaf === leafCount || isBranchLighter ? nextBranch++ : nextLeaf++;
  };
  while (weights.length < nodeCount) {
    const first = takeLightest();
    const second = takeLightest();
    parents[first] = weights.length;
    parents[second] = weights.length;
    weights.push(weights[first] + weights[second]);
  }
  // The root is last, and every parent comes after its children.
  const depths = weights.map(() => 0);
  for (let node = nodeCount - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths.slice(0, leafCount);
}

function reversed(bits: number, count: number): number {
  let result = 0;
  for (let i = 0; i < count; i++) result = result << 1 | bits >> i & 1;
  return result;
}

/** The code that these lengths stand for: it counts upwards, by length and then by symbol. */
export function codeOfLengths(lengths: Uint8Array): PrefixCode {
  const bits = new Int32Array(lengths.length);
  let next = 0;
  for (let length = 1; length <= LONGEST_CODE; length++) {
    let symbol = lengths.indexOf(length);
    while (symbol >= 0) {
      bits[symbol] = reversed(next++, length);
      symbol = lengths.indexOf(length, symbol + 1);
    }
    next *= 2;
  }
  return { bits, lengths };
}

/** A short code for symbols that occur this often. At least two must occur. */
export function codeForCounts(counts: Int32Array): PrefixCode {
  const used = Array.from(counts.keys()).filter((symbol) => counts[symbol] > 0);
  used.sort((a, b) => counts[a] - counts[b]);
  const depths = leafDepths(used.map((symbol) => counts[symbol]));
  if (Math.max(...depths) > LONGEST_CODE) {
    // Rounding up brings the rarest symbols nearer to the rest, which makes the tree shallower.
    return codeForCounts(counts.map((count) => Math.ceil(count / 4)));
  }
  const lengths = new Uint8Array(counts.length);
  used.forEach((symbol, leaf) => lengths[symbol] = depths[leaf]);
  return codeOfLengths(lengths);
}
