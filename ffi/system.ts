import { PlplotError } from "./error.ts";
import { lazySymbols, type Symbols } from "./lazy_symbols.ts";

/** The name under which this system's C library opens. */
export function libcPath(): string {
  const { os, env } = Deno.build;
  if (os === "windows") return "ucrtbase.dll";
  if (os === "darwin") return "/usr/lib/libSystem.B.dylib";
  if (os === "freebsd") return "libc.so.7";
  return os === "linux" && env !== "musl" ? "libc.so.6" : "libc.so";
}

const LIBC = {
  getenv: { parameters: ["buffer"], result: "pointer" },
  calloc: { parameters: ["usize", "usize"], result: "pointer" },
  fopen: { parameters: ["buffer", "buffer"], result: "pointer" },
  remove: { parameters: ["buffer"], result: "i32" },
  fclose: { parameters: ["pointer"], result: "i32" },
} as const;

/** The few functions of the C library that the binding needs. */
export const libc: Symbols<typeof LIBC> = lazySymbols(
  libcPath,
  LIBC,
  (name, cause) => new PlplotError(`Cannot use ${name} from ${libcPath()}`, { cause }),
);

const encoder = new TextEncoder();

/** `text` as NUL-terminated UTF-8. */
export function cString(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(`${text}\0`);
}

/** The UTF-8 text in `bytes` before the first NUL. */
export function fromCString(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return new TextDecoder().decode(end < 0 ? bytes : bytes.subarray(0, end));
}

/** An environment variable as C code sees it, whatever Deno's permissions say. */
export function cEnvironment(name: string): string | undefined {
  const value = libc.getenv(cString(name));
  return value ? Deno.UnsafePointerView.getCString(value) : undefined;
}

/**
 * Reads an environment variable without ever prompting. `--allow-ffi` is enough, since PLplot reads
 * the environment anyway; an explicit `--deny-env` is respected.
 */
export function environment(name: string): string | undefined {
  const { state } = Deno.permissions.querySync({ name: "env", variable: name });
  if (state === "granted") return Deno.env.get(name);
  if (state === "denied") return undefined;
  return Deno.permissions.querySync({ name: "ffi" }).state === "granted"
    ? cEnvironment(name)
    : undefined;
}
