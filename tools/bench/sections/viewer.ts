import type { Session } from "../session.ts";
import { printTable } from "../table.ts";
import { measureProcess, median, script, type Times } from "../timing.ts";

const LINES = [
  { title: "1,000,000 points", args: [1e6] },
  { title: "10,000,000 points", args: [1e7] },
  { title: "10,000,000 points, `copy: false`", args: [1e7, "shared"] },
];

/** How many views a second the viewer draws and encodes. */
export function viewer({ clock }: Session): void {
  const rows = LINES.map(({ title, args }) => {
    const spans: Times[] = JSON.parse(measureProcess(script("probes/panning.ts", ...args))!.stdout);
    return [title, ...spans.map((times) => String(Math.round(1000 / median(times[clock]))))];
  });
  printTable("Views a second, panning a noisy line at 800×600 (medians)", [
    ["Line", "All in view", "Both axes zoomed 4×", "x zoomed 1,000×"],
    ...rows,
  ]);
}
