import { lazySymbols } from "../../ffi/lazy_symbols.ts";
import { libcPath } from "../../ffi/system.ts";
import { PlotError } from "../error.ts";

/** What the devices need from the C library: scratch files and the render lock. */
export const libc = lazySymbols(
  libcPath,
  {
    calloc: { parameters: ["usize", "usize"], result: "pointer" },
    free: { parameters: ["pointer"], result: "void" },
    strdup: { parameters: ["buffer"], result: "pointer" },

    memfd_create: { parameters: ["buffer", "u32"], result: "i32" },
    tmpfile: { parameters: [], result: "pointer" },
    fileno: { parameters: ["pointer"], result: "i32" },
    dup: { parameters: ["i32"], result: "i32" },
    fdopen: { parameters: ["i32", "buffer"], result: "pointer" },
    ftell: { parameters: ["pointer"], result: "isize" },
    fclose: { parameters: ["pointer"], result: "i32" },
    lseek: { parameters: ["i32", "i64", "i32"], result: "i64" },
    pread: { parameters: ["i32", "buffer", "usize", "i64"], result: "isize" },
    close: { parameters: ["i32"], result: "i32" },

    stdin: { name: Deno.build.os === "linux" ? "stdin" : "__stdinp", type: "pointer" },
    flockfile: { parameters: ["pointer"], result: "void" },
    funlockfile: { parameters: ["pointer"], result: "void" },
    hcreate: { parameters: ["usize"], result: "i32" },
    // Its ENTRY argument is two pointers, which 64-bit Unix passes as two arguments.
    hsearch: { parameters: ["pointer", "pointer", "i32"], result: "pointer" },
    pthread_mutexattr_init: { parameters: ["buffer"], result: "i32" },
    pthread_mutexattr_setrobust: { parameters: ["buffer", "i32"], result: "i32" },
    pthread_mutex_init: { parameters: ["pointer", "buffer"], result: "i32" },
    pthread_mutex_lock: { parameters: ["pointer"], result: "i32" },
    pthread_mutex_consistent: { parameters: ["pointer"], result: "i32" },
    pthread_mutex_unlock: { parameters: ["pointer"], result: "i32" },
  },
  (name, cause) => new PlotError(`This system's C library lacks ${name}.`, { cause }),
);
