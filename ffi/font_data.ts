// Every stream loads PLplot's own stroke font as it starts, and exits if the file is not there.

import { InstallationError } from "./error.ts";
import { readWithLibc } from "./files.ts";
import { installCommand } from "./install_advice.ts";
import { libraryPath } from "./library.ts";
import { addressIn, fileAt } from "./open_library.ts";
import { cEnvironment } from "./system.ts";

const FONT_FILES = { standard: "plstnd5.fnt", extended: "plxtnd5.fnt" } as const;
const SLASH = "/".charCodeAt(0);
const LETTER_P = "p".charCodeAt(0);
const CAPITAL_P = "P".charCodeAt(0);

/**
 * The folders that were compiled into the library. No function gives them, so they are read from
 * its file: each is a C string that is an absolute path with "/plplot" in it.
 */
function builtInFolders(): string[] {
  const bytes = readWithLibc(fileAt(addressIn(libraryPath(), "c_plinit")) ?? libraryPath());
  if (!bytes) return [];
  const folders: string[] = [];
  const decoder = new TextDecoder();
  for (let at = bytes.indexOf(SLASH); at >= 0; at = bytes.indexOf(SLASH, at + 1)) {
    // Nearly every other slash is machine code, which this passes over quickly.
    if (bytes[at + 1] !== LETTER_P && bytes[at + 1] !== CAPITAL_P) continue;
    const text = decoder.decode(bytes.subarray(bytes.lastIndexOf(0, at) + 1, bytes.indexOf(0, at)));
    // On Windows a drive, such as "C:", comes first.
    if (/^([a-z]:)?(\/.*)?\/plplot/i.test(text) && !folders.includes(text)) folders.push(text);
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
