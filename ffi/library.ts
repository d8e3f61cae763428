import { PlplotError } from "./error.ts";
import { installCommand } from "./install_advice.ts";
import { declaredTables, lazySymbols } from "./lazy_symbols.ts";
import { type LockedAction, ProcessLock } from "./lock.ts";
import { addressIn, openForGood } from "./open_library.ts";
import { environment, requireFfiPermission } from "./system.ts";

/** PLplot called its double-precision library libplplotd until 5.11. Newest ABI first. */
const ABI_VERSIONS = { plplot: [17, 16, 15, 14, 13], plplotd: [12, 11] };

/** Where PLplot may be on a system, in the order to try. */
export function candidates(os: string, arch: string): string[] {
  const stems = Object.entries(ABI_VERSIONS);
  if (os === "windows") return stems.flatMap(([stem]) => [`${stem}.dll`, `lib${stem}.dll`]);
  const isMac = os === "darwin";
  const folders = isMac
    ? ["/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/"]
    : [`/usr/lib/${arch}-linux-gnu/`, "/usr/lib64/", "/usr/lib/", "/usr/local/lib/"];
  const files = stems.flatMap(([stem, versions]) =>
    isMac
      ? [`lib${stem}.dylib`]
      : [...versions.map((version) => `lib${stem}.so.${version}`), `lib${stem}.so`]
  );
  // Bare names, which the system searches for, come last: one that is granted at a permission
  // prompt resolves against the working directory.
  return [...files.flatMap((file) => folders.map((folder) => folder + file)), ...files];
}

/** A PLplot library that has been opened. */
interface Library {
  path: string;
  lock: ProcessLock;
}

/** What is called on a library before it is accepted, and so before `direct` can be. */
const PROBE = {
  c_plgdiplt: { parameters: ["buffer", "buffer", "buffer", "buffer"], result: "void" },
  lt_dlinit: { parameters: [], result: "i32" },
} as const;
declaredTables.add(PROBE);

/** Throws unless `path` is a double-precision PLplot. */
function open(path: string): Library {
  openForGood(path);
  if (!addressIn(path, "c_plgdiplt")) throw new PlplotError(`${path} is not PLplot`);
  const probe = lazySymbols(() => path, PROBE, (name) => new PlplotError(`${path} lacks ${name}`));
  const lock = new ProcessLock(path);
  // Another thread may be ending the stream that the getter reads.
  lock.whileIdle(() => {
    // A getter overwrites all eight bytes of its output only when PLFLT is a double.
    const output = new Int32Array([-1, -1]);
    probe.c_plgdiplt(output, output, output, output);
    if (output[1] === -1) {
      throw new PlplotError(`${path} is a single-precision build; PL_DOUBLE is needed`);
    }
    // `plend` unloads the drivers, and crashes doing so if a cairo stream was ever ended with
    // `plend1`. One more reference to their loader keeps them for the life of the process.
    if (addressIn(path, "lt_dlinit")) probe.lt_dlinit();
  });
  return { path, lock };
}

function load(): Library {
  requireFfiPermission();
  const chosen = environment("PLPLOT_LIBRARY");
  // Falling back from an explicit choice would hide a typo behind some other PLplot.
  const paths = chosen ? [chosen] : candidates(Deno.build.os, Deno.build.arch);
  const failures: unknown[] = [];
  for (const path of paths) {
    try {
      return open(path);
    } catch (error) {
      failures.push(error);
    }
  }
  const refused = failures.find((failure) => failure instanceof PlplotError);
  const cause = refused ?? failures[0];
  const reason = (chosen || refused) && cause instanceof Error ? `: ${cause.message}` : "";
  throw new PlplotError(
    `Cannot load PLplot${chosen ? " from PLPLOT_LIBRARY" : ""}${reason}. ` +
      `Install it with \`${installCommand("library", "cairo driver", "font")}\`, ` +
      `or set PLPLOT_LIBRARY to the library's path. ` +
      `Tried: ${paths.join(", ")}`,
    { cause },
  );
}

let loaded: Library | undefined;

/**
 * Loads PLplot if need be and returns the path or name that opened: `PLPLOT_LIBRARY` when it is
 * set, otherwise the first of this system's usual names.
 *
 * @throws {PlplotError} Without `--allow-ffi`, or when no double-precision PLplot is found.
 */
export function libraryPath(): string {
  return (loaded ??= load()).path;
}

/** Loads PLplot if need be, and runs `action` while no other thread holds its lock. Calls may nest. */
export function withLock<T>(action: LockedAction<T>): T {
  return (loaded ??= load()).lock.hold(action);
}
