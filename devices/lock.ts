// PLplot's state is process-wide, so Workers must take turns, with no set-up and no permission
// beyond FFI. They share a robust mutex, which the kernel releases if its holder is terminated.

import { cString } from "../ffi/system.ts";
import { PlotError } from "./error.ts";
import { libc } from "./native/libc.ts";

const MUTEX_BYTES = 64;
const NOTE_COUNT = 64;
const ENTER = 1;
const ROBUST = 1;
const OWNER_DIED = 130;

interface Lock {
  /** Returns whether the last holder was terminated while holding it. */
  acquire(): boolean;
  release(): void;
  /** Numbers that every thread sees, for a holder to say what it has left open. */
  notes: Int32Array;
}

/** Finds or makes the block of memory that all threads share, in libc's one global hash table. */
function sharedBlock(): Deno.PointerObject {
  const fresh = libc.calloc(BigInt(MUTEX_BYTES + NOTE_COUNT * 4), 1n);
  const attributes = new BigUint64Array(4);
  libc.pthread_mutexattr_init(attributes);
  if (Deno.build.os === "linux") libc.pthread_mutexattr_setrobust(attributes, ROBUST);
  libc.pthread_mutex_init(fresh, attributes);
  const key = libc.strdup(cString("deno-plplot render lock"));

  // The table is not thread-safe; C's stdin has the one lock that all threads already agree on.
  const stdin = new Deno.UnsafePointerView(libc.stdin!).getPointer();
  libc.flockfile(stdin);
  libc.hcreate(8n);
  const entry = libc.hsearch(key, fresh, ENTER);
  libc.funlockfile(stdin);

  if (!entry) throw new PlotError("Cannot create the render lock.");
  const block = new Deno.UnsafePointerView(entry).getPointer(8)!;
  if (!Deno.UnsafePointer.equals(block, fresh)) [fresh, key].forEach((own) => libc.free(own));
  return block;
}

function unixLock(): Lock {
  const mutex = sharedBlock();
  return {
    acquire(): boolean {
      if (libc.pthread_mutex_lock(mutex) !== OWNER_DIED) return false;
      libc.pthread_mutex_consistent(mutex);
      return true;
    },
    release: () => void libc.pthread_mutex_unlock(mutex),
    notes: new Int32Array(
      Deno.UnsafePointerView.getArrayBuffer(mutex, NOTE_COUNT * 4, MUTEX_BYTES),
    ),
  };
}

function windowsLock(): Lock {
  const { symbols } = Deno.dlopen("kernel32.dll", {
    CreateMutexA: { parameters: ["pointer", "i32", "buffer"], result: "pointer" },
    WaitForSingleObject: { parameters: ["pointer", "u32"], result: "u32" },
    ReleaseMutex: { parameters: ["pointer"], result: "i32" },
  });
  const mutex = symbols.CreateMutexA(null, 0, cString(`deno-plplot-${Deno.pid}`));
  return {
    acquire: () => symbols.WaitForSingleObject(mutex, 0xffffffff) !== 0,
    release: () => void symbols.ReleaseMutex(mutex),
    notes: new Int32Array(NOTE_COUNT),
  };
}

let lock: Lock | undefined;
let depth = 0;

/**
 * Runs `action` while no other thread renders. Calls may nest. `orphaned` says that the last holder
 * was terminated, so that whatever `notes` records is still open.
 */
export function withLock<T>(action: (notes: Int32Array, orphaned: boolean) => T): T {
  lock ??= Deno.build.os === "windows" ? windowsLock() : unixLock();
  const orphaned = depth === 0 && lock.acquire();
  depth++;
  try {
    return action(lock.notes, orphaned);
  } finally {
    if (--depth === 0) lock.release();
  }
}
