// A mutex in C memory that the system releases when the thread holding it ends.

import { libcPath, systemSymbols } from "./system.ts";

/** Enough for either kind: a `pthread_mutex_t` and a key, or a handle. */
export const MUTEX_BYTES = 72;
/** Where the key lies, after the largest `pthread_mutex_t`, which is macOS's. */
export const KEY_OFFSET = 64;
export const PTHREAD_MUTEX_ERRORCHECK = Deno.build.os === "linux" ? 2 : 1;
const INFINITE = 0xffffffff;

/** How one kind of system makes and uses the mutex at an address. */
export interface MutexKind {
  create(memory: Deno.PointerObject): void;
  /** Undoes `create`, for a mutex that was never used. */
  discard(memory: Deno.PointerObject): void;
  /** Waits for it. Returns whether `unlock` must follow, which it must not if this thread had it. */
  lock(memory: Deno.PointerObject): boolean;
  unlock(memory: Deno.PointerObject): void;
}

/** glibc before 2.34 has most of these in a library of their own, which it still provides. */
const PTHREAD_PATH = libcPath() === "libc.so.6" ? "libpthread.so.0" : libcPath();
/** `pthread_key_t` is a `long` on macOS. */
const KEY = Deno.build.os === "darwin" ? "u64" : "u32";

const pthread = systemSymbols(PTHREAD_PATH, {
  pthread_mutexattr_init: { parameters: ["buffer"], result: "i32" },
  pthread_mutexattr_settype: { parameters: ["buffer", "i32"], result: "i32" },
  pthread_mutex_init: { parameters: ["pointer", "buffer"], result: "i32" },
  pthread_mutex_lock: { parameters: ["pointer"], result: "i32" },
  pthread_mutex_unlock: { parameters: ["pointer"], result: "i32" },
  unlockAddress: { name: "pthread_mutex_unlock", type: "pointer" },
  pthread_key_create: { parameters: ["pointer", "function"], result: "i32" },
  pthread_key_delete: { parameters: [KEY], result: "i32" },
  pthread_setspecific: { parameters: [KEY, "pointer"], result: "i32" },
});

function keyOf(memory: Deno.PointerObject): number | bigint {
  const view = new Deno.UnsafePointerView(memory);
  return KEY === "u64" ? view.getBigUint64(KEY_OFFSET) : view.getUint32(KEY_OFFSET);
}

/**
 * macOS has no robust mutexes. Instead each thread that locks gives the mutex to a thread-specific
 * key, whose destructor is `pthread_mutex_unlock`. The mutex checks errors, so that does nothing
 * when a thread ends without holding it.
 */
const POSIX: MutexKind = {
  create(memory) {
    const attributes = new BigUint64Array(4);
    pthread.pthread_mutexattr_init(attributes);
    pthread.pthread_mutexattr_settype(attributes, PTHREAD_MUTEX_ERRORCHECK);
    pthread.pthread_mutex_init(memory, attributes);
    const key = Deno.UnsafePointer.offset(memory, KEY_OFFSET);
    pthread.pthread_key_create(key, pthread.unlockAddress);
  },
  discard: (memory) => void pthread.pthread_key_delete(keyOf(memory)),
  lock(memory) {
    pthread.pthread_setspecific(keyOf(memory), memory);
    return pthread.pthread_mutex_lock(memory) === 0;
  },
  unlock: (memory) => void pthread.pthread_mutex_unlock(memory),
};

const kernel32 = systemSymbols("kernel32.dll", {
  CreateMutexW: { parameters: ["pointer", "i32", "pointer"], result: "pointer" },
  CloseHandle: { parameters: ["pointer"], result: "i32" },
  WaitForSingleObject: { parameters: ["pointer", "u32"], result: "u32" },
  ReleaseMutex: { parameters: ["pointer"], result: "i32" },
});

function handleOf(memory: Deno.PointerObject): Deno.PointerValue {
  return new Deno.UnsafePointerView(memory).getPointer();
}

/** A Windows mutex lets its holder lock it again, and does not say that it did. */
let isHeldHere = false;

/** Windows hands an abandoned mutex to the next thread. */
const WINDOWS: MutexKind = {
  create(memory) {
    const slot = new BigUint64Array(Deno.UnsafePointerView.getArrayBuffer(memory, 8));
    slot[0] = Deno.UnsafePointer.value(kernel32.CreateMutexW(null, 0, null));
  },
  discard: (memory) => void kernel32.CloseHandle(handleOf(memory)),
  lock(memory) {
    if (isHeldHere) return false;
    kernel32.WaitForSingleObject(handleOf(memory), INFINITE);
    return isHeldHere = true;
  },
  unlock(memory) {
    isHeldHere = false;
    kernel32.ReleaseMutex(handleOf(memory));
  },
};

export const MUTEX: MutexKind = Deno.build.os === "windows" ? WINDOWS : POSIX;
