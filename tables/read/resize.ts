/** Below this many bytes, an old buffer is left to the garbage collector. */
const WORTH_FREEING = 16 << 20;

/**
 * A buffer of another size, with as much of the contents as fits. The old one must not be used
 * again. Transferring frees it at once, but from then on V8 checks for detached buffers in every
 * loop of the isolate, so small ones are copied.
 */
export function resized(buffer: ArrayBuffer, bytes: number): ArrayBuffer {
  if (buffer.byteLength >= WORTH_FREEING) return buffer.transfer(bytes);
  const copy = new Uint8Array(bytes);
  copy.set(new Uint8Array(buffer, 0, Math.min(bytes, buffer.byteLength)));
  return copy.buffer;
}
