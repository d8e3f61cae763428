import { PlplotError } from "./error.ts";
import { environment } from "./system.ts";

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

function installAdvice(): string {
  if (Deno.build.os === "darwin") return "`brew install plplot` or `sudo port install plplot`";
  if (Deno.build.os === "windows") return "`vcpkg install plplot`, and put its DLLs on PATH";
  return "`sudo apt install libplplot17 plplot-driver-cairo` or `sudo dnf install plplot`";
}

function requirePermission(): void {
  // Raw pointers need the whole permission, so a list of allowed paths is not enough.
  if (Deno.permissions.requestSync({ name: "ffi" }).state === "granted") return;
  throw new PlplotError("PLplot is a native library: run Deno with --allow-ffi (and no path list)");
}

const PROBE = {
  c_plgdiplt: { parameters: ["buffer", "buffer", "buffer", "buffer"], result: "void" },
} as const;

/** A getter overwrites all eight bytes of its output only when PLFLT is a double. */
function isDoublePrecision({ symbols }: Deno.DynamicLibrary<typeof PROBE>): boolean {
  const output = new Int32Array([-1, -1]);
  symbols.c_plgdiplt(output, output, output, output);
  return output[1] !== -1;
}

/**
 * `plend` unloads the drivers, and crashes doing so if a cairo stream was ever ended with `plend1`.
 * One more reference to their loader keeps them for the life of the process.
 */
function keepDriversLoaded(path: string): void {
  const loader = { lt_dlinit: { parameters: [], result: "i32", optional: true } } as const;
  Deno.dlopen(path, loader).symbols.lt_dlinit?.();
}

function load(): string {
  requirePermission();
  const chosen = environment("PLPLOT_LIBRARY");
  // Falling back from an explicit choice would hide a typo behind some other PLplot.
  const paths = chosen ? [chosen] : candidates(Deno.build.os, Deno.build.arch);
  const failures: unknown[] = [];
  for (const path of paths) {
    try {
      // Never closed: streams and drivers hold state in the library for the life of the process.
      if (isDoublePrecision(Deno.dlopen(path, PROBE))) {
        keepDriversLoaded(path);
        return path;
      }
      failures.push(new PlplotError(`${path} is a single-precision build; PL_DOUBLE is needed`));
    } catch (error) {
      failures.push(error);
    }
  }
  const refused = failures.find((failure) => failure instanceof PlplotError);
  const cause = refused ?? failures[0];
  const reason = (chosen || refused) && cause instanceof Error ? `: ${cause.message}` : "";
  throw new PlplotError(
    `Cannot load PLplot${chosen ? " from PLPLOT_LIBRARY" : ""}${reason}. ` +
      `Install it with ${installAdvice()}, or set PLPLOT_LIBRARY to the library's path. ` +
      `Tried: ${paths.join(", ")}`,
    { cause },
  );
}

let loaded: string | undefined;

/**
 * Loads PLplot if need be and returns the path or name that opened: `PLPLOT_LIBRARY` when it is
 * set, otherwise the first of this system's usual names.
 *
 * @throws {PlplotError} Without `--allow-ffi`, or when no double-precision PLplot is found.
 */
export function libraryPath(): string {
  return loaded ??= load();
}
