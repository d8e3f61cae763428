/**
 * PLplot's C API.
 *
 * @module
 */
export * from "./constants.ts";
export { type Direct, direct, type Signatures } from "./direct.ts";
export { PlplotError } from "./error.ts";
export { libraryPath } from "./library.ts";
