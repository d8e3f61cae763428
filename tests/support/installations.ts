/** Installations that differ from this machine's, made from copies of its own files. */
import { dirname, join } from "@std/path";
import { compile, isolated, makeFolder } from "./process.ts";

/** The installed PLplot library. */
export const LIBRARY = await isolated(({ libraryPath }) => libraryPath());
export const LIBRARIES = dirname(LIBRARY);

const ownFolder = [...Deno.readDirSync(LIBRARIES)].find(({ name }) => /^plplot\d/.test(name))!.name;
export const DRIVERS = join(LIBRARIES, ownFolder, "drivers");
export const DATA = `/usr/share/${ownFolder}`;

/** Makes a folder with copies of some of the files of another, and returns it. */
export function copyFiles(from: string, to: string, names: string[]): string {
  makeFolder(to);
  for (const name of names) Deno.copyFileSync(join(from, name), join(to, name));
  return to;
}

/** Makes a folder of drivers for `PLPLOT_DRV_DIR`. */
export function copyDrivers(folder: string, ...drivers: string[]): string {
  const files = drivers.flatMap((driver) => [`${driver}.so`, `${driver}.driver_info`]);
  return copyFiles(DRIVERS, join(folder, "drivers"), files);
}

/** A copy of PLplot whose data folder does not exist. */
export function libraryWithoutData(folder: string): string {
  const bytes = Deno.readFileSync(LIBRARY);
  const at = new TextDecoder("latin1").decode(bytes).indexOf(`\0${DATA}\0`);
  if (at < 0) throw new Error(`${LIBRARY} does not name ${DATA}`);
  bytes.set(new TextEncoder().encode("/nil"), at + 1);
  const path = join(folder, "libplplot.so");
  Deno.writeFileSync(path, bytes);
  return path;
}

/** Compiles C into a shared library at `path`. It depends on every library that the flags name. */
export async function buildLibrary(path: string, source: string, ...flags: string[]) {
  const folder = makeFolder(dirname(path));
  const built = await compile(folder, source, "-shared", "-fPIC", "-Wl,--no-as-needed", ...flags);
  Deno.renameSync(built, path);
  return path;
}
