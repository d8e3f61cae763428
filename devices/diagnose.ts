import { direct } from "../ffi/direct.ts";
import { libraryPath } from "../ffi/library.ts";
import { fromCString } from "../ffi/system.ts";
import { messageOf } from "./error.ts";
import { devices, installedDrivers } from "./registry.ts";
import { installedFont } from "./text/installed_fonts.ts";

/** What is installed, and what to do about whatever is not. */
export interface Diagnosis {
  /** The PLplot library that loaded. */
  library: string | null;
  /** Its version. */
  version: string | null;
  /** The names that `render` accepts. */
  devices: string[];
  /** The font that text is drawn in. */
  font: string | null;
  /** What is missing. Empty when everything works. */
  problems: { problem: string; fix: string }[];
}

function install(packages: string): string {
  return Deno.build.os === "darwin" ? "brew install plplot" : `sudo apt install ${packages}`;
}

/**
 * Checks the installation. It never throws.
 *
 * @example
 * ```ts
 * import { diagnose } from "@deno-plplot/plplot";
 *
 * for (const { problem, fix } of diagnose().problems) console.log(problem, fix);
 * ```
 */
export function diagnose(): Diagnosis {
  const found: Diagnosis = { library: null, version: null, devices: [], font: null, problems: [] };
  const report = (problem: string, packages: string): void => {
    found.problems.push({ problem, fix: install(packages) });
  };
  try {
    found.library = libraryPath();
    const version = new Uint8Array(80);
    direct.c_plgver(version);
    found.version = fromCString(version);
    found.devices = devices();
    if (!installedDrivers().includes("extcairo")) {
      report("PLplot's cairo driver is missing: no PNG, PDF or windows.", "plplot-driver-cairo");
    } else if (!(found.font = installedFont("sans"))) {
      report("No font is installed.", "fonts-dejavu-core");
    }
  } catch (error) {
    const problem = messageOf(error).replace(/ Install it with .*/s, "");
    if (problem.includes("--allow-ffi")) found.problems.push({ problem, fix: "add --allow-ffi" });
    else report(problem, "libplplot17 plplot-driver-cairo fonts-dejavu-core");
  }
  return found;
}
