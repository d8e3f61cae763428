import { direct } from "../ffi/direct.ts";
import { PlotError } from "./error.ts";
import { withPlplot } from "./stream.ts";
import { suggest } from "./suggest.ts";

const MOST_DEVICES = 128;

/** The names that open a window. PLplot's cairo driver draws what they show. */
export const WINDOW_DEVICES = ["xwin", "xcairo"];

/** Drivers that need memory or a widget from their caller, and crash without. */
const EMBEDDED = ["mem", "memcairo", "memqt", "extcairo", "extqt", "tkwin"];
/** Drivers whose event loops end the process or never return. */
const TOOLKITS = ["tk", "ntk", "qtwidget", "wxwidgets"];

/** The Debian package that has a driver. */
function packageOf(device: string): string | undefined {
  if (/^(x|png|pdf|ps|eps|svg|ext)cairo$|^xwin$/.test(device)) return "plplot-driver-cairo";
  if (/^(bmp|jpg|png|ppm|tiff|svg|eps|pdf)qt$/.test(device)) return "plplot-driver-qt";
  return /^(svg|ps|psc|xfig|null)$/.test(device) ? "libplplot17" : undefined;
}

let drivers: readonly string[] | undefined;

/** Every device that PLplot knows, whether or not a figure can be rendered on it. */
export function installedDrivers(): readonly string[] {
  return drivers ??= withPlplot(() => {
    const [menus, names] = [0, 1].map(() => new BigUint64Array(MOST_DEVICES));
    const address = (list: BigUint64Array): BigUint64Array<ArrayBuffer> =>
      BigUint64Array.of(Deno.UnsafePointer.value(Deno.UnsafePointer.of(list)));
    const count = Int32Array.of(MOST_DEVICES);
    direct.plgDevs(address(menus), address(names), count);
    // Both lists are read after the call, which keeps them alive through it.
    return Array.from(
      names.subarray(0, count[0]).filter((_, i) => menus[i] !== 0n),
      (name) => Deno.UnsafePointerView.getCString(Deno.UnsafePointer.create(name)!),
    );
  });
}

/**
 * The names that `render` accepts on this machine.
 *
 * @example
 * ```ts
 * import { devices } from "@deno-plplot/plplot";
 *
 * console.log(devices().includes("pngcairo"));
 * ```
 * @throws {PlotError} If PLplot cannot be loaded.
 */
export function devices(): string[] {
  const installed = installedDrivers();
  const unlisted = [...EMBEDDED, ...TOOLKITS, ...WINDOW_DEVICES];
  const windows = installed.includes("extcairo") ? WINDOW_DEVICES : [];
  return [...windows, ...installed.filter((name) => !unlisted.includes(name))].sort();
}

function notInstalled(device: string, what: string): PlotError {
  const name = packageOf(device);
  return new PlotError(
    name
      ? `${what} is not installed. On Debian and Ubuntu: sudo apt install ${name}`
      : `There is no device named "${device}".${suggest(device, devices())}`,
  );
}

/** Throws unless PLplot has the driver for a device that we open ourselves. */
export function requireDevice(device: "extcairo" | "svg"): void {
  if (installedDrivers().includes(device)) return;
  throw notInstalled(device, `PLplot's ${device.replace("ext", "")} driver`);
}

/** Throws unless `device` is one of `devices()`. */
export function requireRenderable(device: string): void {
  if (devices().includes(device)) return;
  if (EMBEDDED.includes(device)) {
    throw new PlotError(`The ${device} device draws into its caller's memory: use toPixels().`);
  }
  if (TOOLKITS.includes(device)) {
    throw new PlotError(`The ${device} device can end the process: use "xwin" for a window.`);
  }
  throw notInstalled(device, `The ${device} device`);
}
