// The system's zlib, which cairo has loaded already. `node:zlib` does the same work, but takes
// longer to import than a small plot takes to draw, so it is only the fallback.

import { cString } from "../../ffi/system.ts";
import { PlotError } from "../error.ts";
import { systemLibrary } from "../native/library.ts";

const library = systemLibrary("z", 1, {
  deflateInit2_: {
    parameters: ["buffer", "i32", "i32", "i32", "i32", "i32", "buffer", "i32"],
    result: "i32",
  },
  deflate: { parameters: ["buffer", "i32"], result: "i32" },
  deflateEnd: { parameters: ["buffer"], result: "i32" },
  crc32: { parameters: ["usize", "buffer", "u32"], result: "usize" },
});
const zlib = library.symbols;

/** A `z_stream` on 64-bit Unix, as an array of eight-byte fields. */
const STREAM = { fields: 14, nextIn: 0, availIn: 1, nextOut: 3, availOut: 4, totalOut: 5 };
const [DEFLATED, WINDOW_BITS, MEMORY_LEVEL, FINISH, STREAM_END] = [8, 15, 8, 4, 1];

/** zlib's level and strategy. */
export interface Effort {
  level: number;
  strategy: number;
}

export const RUNS_ONLY: Effort = { level: 1, strategy: 3 };
export const QUICK: Effort = { level: 1, strategy: 0 };
export const THOROUGH: Effort = { level: 6, strategy: 0 };

function usesSystem(): boolean {
  return Deno.build.os !== "windows" && library.isInstalled();
}

function address(bytes: Uint8Array): bigint {
  return Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes));
}

export function deflate(input: Uint8Array, { level, strategy }: Effort): Uint8Array {
  if (!usesSystem()) {
    return process.getBuiltinModule("node:zlib").deflateSync(input, { level, strategy });
  }
  const output = new Uint8Array(input.length + (input.length >> 7) + 1024);
  const stream = new BigUint64Array(new ArrayBuffer(8 * STREAM.fields));
  const version = cString("1");
  zlib.deflateInit2_(
    stream,
    level,
    DEFLATED,
    WINDOW_BITS,
    MEMORY_LEVEL,
    strategy,
    version,
    stream.byteLength,
  );
  stream[STREAM.nextIn] = address(input);
  stream[STREAM.availIn] = BigInt(input.length);
  stream[STREAM.nextOut] = address(output);
  stream[STREAM.availOut] = BigInt(output.length);
  const status = zlib.deflate(stream, FINISH);
  zlib.deflateEnd(stream);
  if (status !== STREAM_END) {
    throw new PlotError(`zlib could not compress ${input.length} bytes (status ${status}).`);
  }
  return output.subarray(0, Number(stream[STREAM.totalOut]));
}

export function crc32(bytes: Uint8Array): number {
  if (!usesSystem()) return process.getBuiltinModule("node:zlib").crc32(bytes);
  return Number(zlib.crc32(0n, bytes, bytes.length));
}
