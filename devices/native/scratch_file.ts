import { cString } from "../../ffi/system.ts";
import { PlotError } from "../error.ts";
import { libc } from "./libc.ts";

const CLOSE_ON_EXEC = 1;
const SEEK_END = 2;

function openNameless(): number {
  if (Deno.build.os === "linux") return libc.memfd_create(cString("plplot"), CLOSE_ON_EXEC);
  const file = libc.tmpfile();
  if (!file) return -1;
  const descriptor = libc.dup(libc.fileno(file));
  libc.fclose(file);
  return descriptor;
}

/**
 * A file with no name for PLplot to write to. Given a real path, PLplot exits when the folder is
 * missing, ignores a full disk and bypasses Deno's permissions. A memory stream would not do,
 * because the PostScript driver seeks backwards.
 */
export class ScratchFile implements Disposable {
  readonly #descriptor = ScratchFile.#check(openNameless());

  static #check(descriptor: number): number {
    if (descriptor >= 0) return descriptor;
    throw new PlotError("Cannot open a scratch file: too many files are open.");
  }

  /** A name for drivers that insist on opening the file themselves. */
  get path(): string {
    return `/dev/fd/${this.#descriptor}`;
  }

  /** A `FILE *` that PLplot closes when its stream ends. */
  open(): Deno.PointerValue {
    return libc.fdopen(ScratchFile.#check(libc.dup(this.#descriptor)), cString("wb"));
  }

  read(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(Number(libc.lseek(this.#descriptor, 0n, SEEK_END)));
    for (let done = 0; done < bytes.length;) {
      const rest = bytes.subarray(done);
      const count = Number(libc.pread(this.#descriptor, rest, BigInt(rest.length), BigInt(done)));
      if (count <= 0) throw new PlotError("Cannot read back what PLplot wrote.");
      done += count;
    }
    return bytes;
  }

  [Symbol.dispose](): void {
    libc.close(this.#descriptor);
  }
}
