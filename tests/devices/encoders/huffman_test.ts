import { inflateRawSync } from "node:zlib";
import { assert, assertEquals } from "@std/assert";
import { endBlock } from "../../../devices/encoders/huffman.ts";
import { sharedPacker } from "../../../devices/encoders/packer.ts";
import { codeForCounts, codeOfLengths } from "../../../devices/encoders/prefix_code.ts";
import { random, range } from "../../support/data.ts";

const LONGEST_COPY = 258;
const FURTHEST_COPY = 32_768;

type Step = number | { length: number; distance: number };

function assertInflates(steps: Step[]) {
  const expected: number[] = [];
  const packer = sharedPacker();
  packer.beginStream();
  for (const step of steps) {
    if (typeof step === "number") {
      expected.push(step);
      packer.addByte(step);
      continue;
    }
    for (let i = 0; i < step.length; i++) expected.push(expected[expected.length - step.distance]);
    packer.addCopy(step.length, step.distance);
  }
  assert(inflateRawSync(endBlock(packer, true)).equals(Uint8Array.from(expected)));
}

function fibonacci(count: number) {
  const numbers = [1, 2];
  while (numbers.length < count) numbers.push(numbers.at(-1)! + numbers.at(-2)!);
  return numbers;
}

const next = random();
const NOISE = range(FURTHEST_COPY).map(() => Math.floor(256 * next()));

Deno.test("zlib reads streams of no bytes, of one kind of byte and of every kind", () => {
  for (const bytes of [[], [0], [7, 7, 7], range(256), NOISE]) assertInflates(bytes);
});

Deno.test("zlib reads copies of every length and from every distance", () => {
  const lengths = range(LONGEST_COPY - 2, 1, 3).map((length) => ({ length, distance: 300 }));
  const distances = range(FURTHEST_COPY, 1, 1).map((distance) => ({ length: 3, distance }));
  assertInflates([...NOISE, ...lengths]);
  assertInflates([...NOISE, ...distances]);
});

Deno.test("zlib reads a stream whose best code would be too long", () => {
  const skewed = fibonacci(22).flatMap((count, byte) => range(count, 0, byte));
  assertInflates([...skewed, { length: 257, distance: FURTHEST_COPY }]);
});

Deno.test("commoner symbols have shorter codes, and unused ones none", () => {
  const { lengths } = codeForCounts(Int32Array.of(5, 0, 45, 13, 12, 16, 9));
  assertEquals(Array.from(lengths), [4, 0, 1, 3, 3, 3, 4]);
});

Deno.test("a code that is cut to 15 bits still uses every bit pattern", () => {
  const { lengths } = codeForCounts(Int32Array.from(fibonacci(40)));
  assert(lengths.every((length) => length >= 1 && length <= 15));
  assertEquals(lengths.reduce((sum, length) => sum + 2 ** -length, 0), 1);
});

Deno.test("codes count upwards by length and then by symbol, and are stored reversed", () => {
  const { bits } = codeOfLengths(Uint8Array.of(2, 1, 3, 0, 3));
  assertEquals(Array.from(bits), [0b01, 0b0, 0b011, 0, 0b111]);
});
