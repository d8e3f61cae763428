// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

/** In pixels. Memory is set aside for a row this wide, which costs nothing until it is used. */
export const WIDEST_ROW: i32 = 1 << 18;
