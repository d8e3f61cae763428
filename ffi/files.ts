// Files as PLplot sees them: through the C library, which needs no permission beyond FFI.

import { cString, libc } from "./system.ts";

const CHUNK_BYTES = 1 << 16;

/** The first `most` bytes of a file, or undefined if it cannot be opened. */
export function readWithLibc(path: string, most = Infinity): Uint8Array<ArrayBuffer> | undefined {
  const file = libc.fopen(cString(path), cString("rb"));
  if (!file) return undefined;
  try {
    let bytes = new Uint8Array(Math.min(most, CHUNK_BYTES));
    let length = 0;
    while (true) {
      const room = bytes.subarray(length);
      length += Number(libc.fread(room, 1n, BigInt(room.length), file));
      if (length < bytes.length || length === most) return bytes.subarray(0, length);
      // Not `transfer`: once any buffer is detached, V8 checks for that in every loop of the isolate.
      const larger = new Uint8Array(Math.min(most, 16 * length));
      larger.set(bytes);
      bytes = larger;
    }
  } finally {
    libc.fclose(file);
  }
}

/** The text of a file, or undefined if it cannot be opened. */
export function readTextWithLibc(path: string): string | undefined {
  const bytes = readWithLibc(path);
  return bytes && new TextDecoder().decode(bytes);
}

/** Whether a file can be written. It is left as it was, or as absent as it was. */
export function canWrite(path: string): boolean {
  const name = cString(path);
  // The "x" fails if the file exists, which tells one that was made here from one that must stay.
  const created = libc.fopen(name, cString("wbx"));
  const file = created ?? libc.fopen(name, cString("ab+"));
  if (file) libc.fclose(file);
  if (created) libc.remove(name);
  return file !== null;
}
