// Every stream loads PLplot's own stroke font as it starts, and exits if the file is not there.

import { InstallationError } from "./error.ts";
import { readWithLibc } from "./files.ts";
import { installCommand } from "./install_advice.ts";
import { libraryPath } from "./library.ts";
import { addressIn, fileAt } from "./open_library.ts";
import { cEnvironment } from "./system.ts";

const FONT_FILES = { standard: "plstnd5.fnt", extended: "plxtnd5.fnt" } as const;
const SLASH = 0x2f;

/**
 * The folders that were compiled into the library. No function gives them, so they are read from
 * its file: each is a C string that is an absolute path and has "plplot" in it.
 */
function builtInFolders(): string[] {
  const bytes = readWithLibc(fileAt(addressIn(libraryPath(), "c_plinit")) ?? libraryPath());
  if (!bytes) return [];
  const folders: string[] = [];
  for (let at = bytes.indexOf(SLASH); at >= 0; at = bytes.indexOf(SLASH, at + 1)) {
    // On Windows a drive, such as "C:", comes first.
    const start = bytes[at - 1] === 0 ? at : bytes[at - 3] === 0 ? at - 2 : -1;
    const end = start < 0 ? -1 : bytes.indexOf(0, at);
    if (end - start < "/plplot".length) continue;
    const text = new TextDecoder().decode(bytes.subarray(start, end));
    if (/^([a-z]:)?\/.*plplot/i.test(text)) folders.push(text);
  }
  return folders;
}

/** Whether a font file is as long as its three tables, each a count and two bytes an entry, say. */
function isWhole(font: Uint8Array): boolean {
  const countAt = (offset: number): number => font[offset] + 256 * font[offset + 1];
  const index = 2 + 2 * font[0] * font[1];
  const strokes = index + 2 + 2 * countAt(index);
  return strokes + 2 + 2 * countAt(strokes) <= font.length;
}

function checkFont(file: string): void {
  const builtIn = builtInFolders();
  const home = cEnvironment("PLPLOT_HOME");
  const shared = builtIn.filter((folder) => folder.includes("/share"));
  // In PLplot's own order.
  const folders = [cEnvironment("PLPLOT_LIB"), ".", home && `${home}/lib`, ...shared, ...builtIn];
  for (const folder of folders) {
    const font = folder && readWithLibc(`${folder}/${file}`);
    if (!font) continue;
    if (isWhole(font)) return;
    throw new InstallationError(`PLplot's font data ${folder}/${file} is cut short`, fix());
  }
  // A library that does not show where it looks is given the benefit of the doubt.
  if (shared.length === 0) return;
  throw new InstallationError(`PLplot's font data ${file} is not in ${shared.join(" or ")}`, fix());
}

function fix(): string {
  return `${installCommand("data")}, or set PLPLOT_LIB to the folder that has it`;
}

const found = new Set<string>();

/** Throws unless PLplot will find one of its two character sets. */
export function requireFontData(set: keyof typeof FONT_FILES = "extended"): void {
  if (found.has(set)) return;
  checkFont(FONT_FILES[set]);
  found.add(set);
}
