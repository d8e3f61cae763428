// PLplot exits when it finds no driver, or cannot load the one that it is asked for. Each driver is
// a library in one folder, beside a text file that lists its devices.

import { armAbort, deferFailure, takeFailure } from "./abort.ts";
import { direct, internals } from "./direct.ts";
import { InstallationError } from "./error.ts";
import { readTextWithLibc, readWithLibc } from "./files.ts";
import { installCommand, type Part } from "./install_advice.ts";
import { libraryPath, withLock } from "./library.ts";
import { addressIn, openForGood } from "./open_library.ts";
import { cEnvironment } from "./system.ts";

/** The drivers that PLplot 5 can be built with, the usual ones first. */
// deno-fmt-ignore
const DRIVERS = [
  "cairo", "svg", "ps", "null", "mem", "xfig", "xwin", "pdf", "qt", "aqt", "cgm", "gd", "ntk",
  "plmeta", "pstex", "psttf", "tk", "tkwin", "wingcc", "wingdi", "wxwidgets",
];

const MOST_DEVICES = 256;

/** Where the drivers are, or undefined if they are built into the library. */
function driverFolder(): string | undefined {
  if (!addressIn(libraryPath(), "plGetDrvDir")) return undefined;
  // Its first call sets a static flag, and may visit another working directory to do so.
  return withLock(() => Deno.UnsafePointerView.getCString(internals.plGetDrvDir()!));
}

/** The lines "device:description:type:driver:order:tag" of a driver, if it is installed. */
function devicesOf(folder: string, driver: string): string | undefined {
  return readTextWithLibc(`${folder}/${driver}.driver_info`);
}

/** The library file of a driver, if it has one. */
export function driverFile(driver: string): string | undefined {
  const folder = driverFolder();
  if (folder === undefined) return undefined;
  return ["so", "dylib", "dll"]
    .map((extension) => `${folder}/${driver}.${extension}`)
    .find((path) => readWithLibc(path, 1));
}

function fixFor(part: Part): string {
  return cEnvironment("PLPLOT_DRV_DIR") ? "correct or unset PLPLOT_DRV_DIR" : installCommand(part);
}

let hasDrivers = false;

/** Guards every call that makes PLplot list its drivers. */
export function requireSomeDriver(): void {
  if (hasDrivers) return;
  const folder = driverFolder();
  if (folder !== undefined && !DRIVERS.some((driver) => devicesOf(folder, driver)?.includes(":"))) {
    throw new InstallationError(`PLplot has no drivers in ${folder}`, fixFor("library"));
  }
  hasDrivers = true;
}

/** The descriptions and names of all the devices, or of those that call themselves file devices. */
export function listDevices(
  symbol: "plgDevs" | "plgFileDevs",
): { descriptions: string[]; names: string[] } {
  requireSomeDriver();
  // One block: the two arguments, each a pointer to a list, and then the two lists.
  const block = new BigUint64Array(new ArrayBuffer(8 * (2 + 2 * MOST_DEVICES)));
  const descriptions = block.subarray(2, 2 + MOST_DEVICES);
  const names = block.subarray(2 + MOST_DEVICES);
  block[0] = Deno.UnsafePointer.value(Deno.UnsafePointer.of(descriptions));
  block[1] = Deno.UnsafePointer.value(Deno.UnsafePointer.of(names));
  const count = Int32Array.of(MOST_DEVICES);
  const earlier = armAbort();
  direct[symbol](block.subarray(0), block.subarray(1), count);
  takeFailure();
  deferFailure(earlier);
  if (count[0] === 0 && symbol === "plgDevs") {
    // The drivers are there, so this is the one reason left. PLplot does not try again.
    const fix = "set TMPDIR to a folder that can be written, and start again";
    throw new InstallationError("PLplot cannot list its drivers without a temporary file", fix);
  }
  const read = (list: BigUint64Array): string[] =>
    Array.from(
      list.subarray(0, count[0]),
      (address) => Deno.UnsafePointerView.getCString(Deno.UnsafePointer.create(address)!),
    );
  return { descriptions: read(descriptions), names: read(names) };
}

function loadDriver(driver: string, tag: string): void {
  const part = driver === "cairo" || driver === "qt" ? `${driver} driver` as const : "library";
  const broken = (reason: string, cause?: unknown): Error =>
    new InstallationError(`PLplot's ${driver} driver cannot be loaded: ${reason}`, fixFor(part), {
      cause,
    });
  const path = driverFile(driver);
  if (!path) throw broken(`its library is not in ${driverFolder()}`);
  try {
    openForGood(path);
  } catch (error) {
    throw broken((error as Error).message.replace(/^(Could not open library: )+/, ""), error);
  }
  if (!addressIn(path, `plD_dispatch_init_${tag}`)) {
    throw broken(`${path} lacks a device that it should have`);
  }
}

const loadable = new Set<string>();

/** Throws unless the driver of one of PLplot's listed devices loads. */
export function requireDriverLoads(device: string): void {
  if (loadable.has(device)) return;
  const folder = driverFolder();
  for (const name of folder === undefined ? [] : DRIVERS) {
    const line = devicesOf(folder!, name)?.split("\n").find((one) => one.startsWith(`${device}:`));
    if (!line) continue;
    const [, , , driver, , tag] = line.trim().split(":");
    loadDriver(driver, tag);
    break;
  }
  loadable.add(device);
}
