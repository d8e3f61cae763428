import { direct } from "./direct.ts";
import { PlplotError } from "./error.ts";
import { libraryPath } from "./library.ts";
import { fromCString, libc } from "./system.ts";

/** PLplot writes its message with no bound; the longest quote a string of about 1,000 bytes. */
const MESSAGE_BYTES = 16384;

let report: { code: Int32Array<ArrayBuffer>; message: Uint8Array<ArrayBuffer> } | undefined;

/** C memory that is never freed, because a stream may outlive the Worker that armed it. */
function allocateReport(): NonNullable<typeof report> {
  libraryPath(); // Explains a missing permission before libc trips over it.
  const size = Int32Array.BYTES_PER_ELEMENT + MESSAGE_BYTES;
  const block = Deno.UnsafePointerView.getArrayBuffer(libc.calloc(BigInt(size), 1n)!, size);
  const code = new Int32Array(block, 0, 1);
  return { code, message: new Uint8Array(block, code.byteLength) };
}

/**
 * Has the current stream record the operations it abandons instead of printing them. PLplot forgets
 * this when the stream ends.
 */
export function armAbort(): void {
  report ??= allocateReport();
  direct.plsError(report.code, report.message);
}

/** Returns and clears PLplot's reason for the last operation abandoned on an armed stream. */
export function takeAbort(): string | undefined {
  if (!report?.code[0]) return undefined;
  report.code[0] = 0;
  return fromCString(report.message).replace(/, aborting operation\s*$/, "").trim();
}

/** Throws, once, the last operation abandoned on an armed stream. */
export function throwIfAborted(): void {
  const reason = takeAbort();
  if (reason !== undefined) throw new PlplotError(reason);
}
