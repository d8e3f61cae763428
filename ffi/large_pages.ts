// The first write to each page of a new array costs more than filling the page does. Linux gives
// pages of 2 MB in place of 4 kB to memory that asks for them, as numpy's large arrays do.

import { libcPath, systemSymbols } from "./system.ts";

const MADV_HUGEPAGE = 14;
const LARGE_PAGE_BYTES = 2n << 20n;
/** Any array this long holds a whole large page. */
const LEAST_BYTES = 4 << 20;

const memory = systemSymbols(libcPath(), {
  madvise: { parameters: ["pointer", "usize", "i32"], result: "i32" },
});

/** It is only a hint, so it is dropped where it would need a prompt for permission. */
function preferLargePages(array: Float64Array<ArrayBuffer>): void {
  if (Deno.build.os !== "linux") return;
  if (Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return;
  const first = Deno.UnsafePointer.value(Deno.UnsafePointer.of(array));
  const end = first + BigInt(array.byteLength);
  const start = (first + LARGE_PAGE_BYTES - 1n) / LARGE_PAGE_BYTES * LARGE_PAGE_BYTES;
  const length = (end - start) / LARGE_PAGE_BYTES * LARGE_PAGE_BYTES;
  memory.madvise(Deno.UnsafePointer.create(start), length, MADV_HUGEPAGE);
}

/** `new Float64Array(length)`, for arrays that may be as long as a user's data. */
export function allocateDoubles(length: number): Float64Array<ArrayBuffer> {
  const array = new Float64Array(length);
  if (array.byteLength >= LEAST_BYTES) preferLargePages(array);
  return array;
}
