import { lazySymbols, type Symbols } from "../../ffi/lazy_symbols.ts";
import { PlotError } from "../error.ts";

/** A system library beside PLplot, opened on first use. */
export interface SystemLibrary<Table extends Deno.ForeignLibraryInterface> {
  readonly symbols: Symbols<Table>;
  isInstalled(): boolean;
}

function candidates(stem: string, version: number): string[] {
  if (Deno.build.os === "windows") return [`lib${stem}-${version}.dll`, `${stem}-${version}.dll`];
  if (Deno.build.os !== "darwin") return [`lib${stem}.so.${version}`];
  return ["/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/", "/opt/X11/lib/", ""]
    .map((folder) => `${folder}lib${stem}.${version}.dylib`);
}

function opens(path: string): boolean {
  try {
    Deno.dlopen(path, {});
    return true;
  } catch {
    return false;
  }
}

/** Asks for nothing unless it must, and explains a refusal. */
function requireFfi(): void {
  if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") return;
  if (Deno.permissions.requestSync({ name: "ffi" }).state === "granted") return;
  throw new PlotError("Drawing loads PLplot and cairo: run again with --allow-ffi.");
}

/** Describes `lib<stem>.so.<version>` and its counterparts on other systems. */
export function systemLibrary<const Table extends Deno.ForeignLibraryInterface>(
  stem: string,
  version: number,
  table: Table,
): SystemLibrary<Table> {
  let found: string | null | undefined;
  const find = (): string | null => {
    if (found !== undefined) return found;
    requireFfi();
    return found = candidates(stem, version).find(opens) ?? null;
  };
  const path = (): string => {
    const path = find();
    if (path) return path;
    throw new PlotError(`Cannot load lib${stem}; tried ${candidates(stem, version).join(", ")}.`);
  };
  const missing = (name: string, cause: unknown): Error =>
    new PlotError(`lib${stem} is too old: it lacks ${name}.`, { cause });
  return { symbols: lazySymbols(path, table, missing), isInstalled: () => find() !== null };
}
