// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// Turns strokes and rings into how much of each pixel they cover. devices/canvas/pixels/coverage.ts
// is its only caller.

export { begin, POINTS, POINTS_HELD } from "./grid.ts";
export { addEdges } from "./rings.ts";
export { addSegments } from "./strokes.ts";
export { collect, COUNTS, isCollected, PLACES, runCount, RUNS } from "./collect.ts";
