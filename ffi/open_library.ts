// Deno closes an isolate's libraries when the isolate ends: after each test file, each Worker and
// each restart of `--watch`. pango cannot be loaded twice, and PLplot's state must outlive any one
// thread, so every library gets one more reference, from the system's loader, that is never let go.

import { cString, libcPath, systemSymbols } from "./system.ts";

const RTLD_LAZY = 1;

const LOADER = {
  dlopen: { parameters: ["buffer", "i32"], result: "pointer" },
  dladdr: { parameters: ["pointer", "buffer"], result: "i32" },
} as const;

const libcLoader = systemSymbols(libcPath(), LOADER);
/** Where glibc kept them before 2.34. */
const libdl = systemSymbols("libdl.so.2", LOADER);
const kernel32 = systemSymbols("kernel32.dll", {
  LoadLibraryW: { parameters: ["buffer"], result: "pointer" },
});

let loader: typeof libdl | undefined;

function unixLoader(): typeof libdl {
  return loader ??= addressIn(libcPath(), "dlopen") ? libcLoader : libdl;
}

function wideString(text: string): Uint16Array<ArrayBuffer> {
  return Uint16Array.from(`${text}\0`.split(""), (unit) => unit.charCodeAt(0));
}

/** Loads a library for the life of the process, or throws the loader's reason. */
export function openForGood(path: string): void {
  const library = Deno.dlopen(path, {});
  if (Deno.build.os === "windows") kernel32.LoadLibraryW(wideString(path));
  else unixLoader().dlopen(cString(path), RTLD_LAZY);
  library.close();
}

/**
 * The address of a function or variable in a library that stays loaded or, except on Windows, in
 * one that it depends on. Null if there is none.
 */
export function addressIn(path: string, name: string): Deno.PointerValue {
  const library = Deno.dlopen(path, { [name]: { type: "pointer", optional: true } });
  library.close();
  return library.symbols[name] ?? null;
}

/** The file that an address was loaded from, where the system says. */
export function fileAt(address: Deno.PointerValue): string | undefined {
  if (Deno.build.os === "windows") return undefined;
  // A `Dl_info` is four pointers, and the first is the file's name.
  const info = new BigUint64Array(4);
  if (!unixLoader().dladdr(address, info)) return undefined;
  return Deno.UnsafePointerView.getCString(Deno.UnsafePointer.create(info[0])!);
}
