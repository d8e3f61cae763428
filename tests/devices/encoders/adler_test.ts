import { deflateSync } from "node:zlib";
import { assertEquals } from "@std/assert";
import { Checksum, MOST_PIXELS } from "../../../devices/encoders/adler.ts";
import { random, range } from "../../support/data.ts";
import { bytesOf } from "./pixel_bytes.ts";

/** A zlib stream ends with its checksum. */
function zlibChecksum(bytes: number[]) {
  const stream = deflateSync(Uint8Array.from(bytes));
  return stream.readUInt32BE(stream.length - 4);
}

Deno.test("any mixture of zeros, pixels and runs has zlib's checksum", () => {
  const next = random();
  for (const channels of [3, 4] as const) {
    const checksum = new Checksum(channels);
    const bytes: number[] = [];
    assertEquals(checksum.value, zlibChecksum(bytes));
    for (const count of range(30, 9)) {
      const pixels = Int32Array.from(
        range(Math.min(count, MOST_PIXELS) + 1),
        () => next() * 2 ** 32,
      );
      const rest = pixels.subarray(1);
      checksum.addPixels(pixels, 1, pixels.length);
      checksum.addRun(pixels[0], rest.length);
      checksum.addZeroByte();
      bytes.push(...bytesOf(rest, channels), ...bytesOf(rest.fill(pixels[0]), channels), 0);
      assertEquals(checksum.value, zlibChecksum(bytes));
    }
  }
});

Deno.test("the longest stretches of the largest bytes do not overflow", () => {
  const white = new Int32Array(MOST_PIXELS).fill(-1);
  const checksum = new Checksum(4);
  for (let i = 0; i < 100; i++) {
    checksum.addPixels(white, 0, MOST_PIXELS);
    checksum.addRun(-1, MOST_PIXELS);
  }
  assertEquals(checksum.value, zlibChecksum(new Array(800 * MOST_PIXELS).fill(255)));
});
