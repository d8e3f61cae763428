/**
 * PLplot's C API in two layers. {@linkcode pl} takes arrays, strings and functions, returns outputs
 * and throws errors; {@linkcode direct} takes C's own arguments and checks nothing. The library is
 * loaded by the first call, which needs `--allow-ffi`.
 *
 * @example Draw a parabola
 * ```ts
 * import { pl } from "@deno-plplot/plplot/ffi";
 *
 * pl.plsdev("svg");
 * pl.plsfnam(await Deno.makeTempFile({ suffix: ".svg" }));
 * pl.plinit();
 * pl.plenv(0, 3, 0, 9, 0, 0);
 * pl.plline([0, 1, 2, 3], [0, 1, 4, 9]);
 * pl.plend();
 * ```
 *
 * @module
 */
export * from "./constants.ts";
export { type Direct, direct, type Signatures } from "./direct.ts";
export { PlplotError } from "./error.ts";
export { libraryPath } from "./library.ts";
/** Each function of PLplot's manual, less its sizes, output pointers and user data. */
export * as pl from "./pl.ts";
export type * from "./types.ts";
export { pltr0, pltr1, pltr2 } from "./wrapped/callbacks.ts";
