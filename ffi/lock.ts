// PLplot's state is process-wide, so threads must take turns, with no set-up and no permission
// beyond FFI. They find one another through PLplot itself. Its variable `plplotLibDir` names a last
// folder to search for data, and only its Tcl binding sets it; here it points to a block of memory
// that starts with the name of a folder that does not exist, and goes on with the lock.

import { PlplotError } from "./error.ts";
import { MUTEX, MUTEX_BYTES } from "./mutex.ts";
import { addressIn } from "./open_library.ts";
import { cString, libc } from "./system.ts";

/** Changes with the block's layout, so that two versions of the package cannot misread it. */
const MARKER = "/deno-plplot-lock-1";
const NOTE_COUNT = 64;

const MUTEX_OFFSET = 32;
const HELD_OFFSET = MUTEX_OFFSET + MUTEX_BYTES;
const NOTES_OFFSET = HELD_OFFSET + 4;
const BLOCK_BYTES = NOTES_OFFSET + 4 * NOTE_COUNT;

/**
 * What runs under the lock.
 *
 * @param notes Numbers that every thread sees, for a holder to say what it has left open.
 * @param orphaned Whether the last holder ended while holding it, so that all that is still open.
 */
export type LockedAction<T> = (notes: Int32Array, orphaned: boolean) => T;

function memoryAt(block: Deno.PointerObject, bytes: number, offset = 0): ArrayBuffer {
  return Deno.UnsafePointerView.getArrayBuffer(block, bytes, offset);
}

function mutexIn(block: Deno.PointerObject): Deno.PointerObject {
  return Deno.UnsafePointer.offset(block, MUTEX_OFFSET)!;
}

function createBlock(): Deno.PointerObject {
  const block = libc.calloc(BigInt(BLOCK_BYTES), 1n)!;
  new Uint8Array(memoryAt(block, MUTEX_OFFSET)).set(cString(MARKER));
  MUTEX.create(mutexIn(block));
  return block;
}

/** Finds or makes the block that every user of a library shares. It is never freed. */
function sharedBlock(path: string): Deno.PointerObject {
  const variable = addressIn(path, "plplotLibDir");
  // Every PLplot has it, so this library is about to be refused, or cannot draw.
  if (!variable) return createBlock();
  const slot = new BigUint64Array(memoryAt(variable, 8));
  if (Atomics.load(slot, 0) === 0n) {
    const fresh = createBlock();
    if (Atomics.compareExchange(slot, 0, 0n, Deno.UnsafePointer.value(fresh)) !== 0n) {
      MUTEX.discard(mutexIn(fresh));
      libc.free(fresh);
    }
  }
  const block = Deno.UnsafePointer.create(Atomics.load(slot, 0))!;
  if (Deno.UnsafePointerView.getCString(block) === MARKER) return block;
  throw new PlplotError(`${path} is in use by another binding, with which no lock can be shared`);
}

/** The one lock of a PLplot library, which is released if its holder's thread ends. */
export class ProcessLock {
  readonly #mutex: Deno.PointerObject;
  /** 1 while an action is in progress, which it stays if the thread ends first. */
  readonly #held: Int32Array;
  readonly #notes: Int32Array;

  constructor(path: string) {
    const block = sharedBlock(path);
    this.#mutex = mutexIn(block);
    this.#held = new Int32Array(memoryAt(block, 4, HELD_OFFSET));
    this.#notes = new Int32Array(memoryAt(block, 4 * NOTE_COUNT, NOTES_OFFSET));
  }

  /** Runs `action` while no other thread holds the lock, and leaves any orphan to a later `hold`. */
  whileIdle<T>(action: (isOutermost: boolean) => T): T {
    const isOutermost = MUTEX.lock(this.#mutex);
    try {
      return action(isOutermost);
    } finally {
      if (isOutermost) MUTEX.unlock(this.#mutex);
    }
  }

  hold<T>(action: LockedAction<T>): T {
    return this.whileIdle((isOutermost) => {
      if (!isOutermost) return action(this.#notes, false);
      const orphaned = this.#held[0] === 1;
      this.#held[0] = 1;
      try {
        return action(this.#notes, orphaned);
      } finally {
        this.#held[0] = 0;
      }
    });
  }
}
