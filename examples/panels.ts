// One wide panel on a symlog axis above two narrow ones, with letters and one legend.
// Data: Current Employment Statistics, U.S. Bureau of Labor Statistics (public domain).
import { bars, figure, histogram, line, window } from "@deno-plplot/plplot";

// Thousands of jobs added each month, from January 2006.
// deno-fmt-ignore
const added = [
  282, 312, 297, 168, 31, 79, 206, 179, 148, 12, 208, 173, 234, 85, 214,
  59, 153, 77, -30, -28, 96, 78, 106, 104, 8, -81, -55, -229, -184, -154,
  -213, -277, -443, -475, -759, -707, -787, -704, -802, -704, -354, -469, -342, -196, -229,
  -209, 12, -277, 18, -73, 193, 221, 522, -140, -78, -16, -63, 267, 129, 73,
  44, 182, 254, 323, 81, 234, 72, 112, 233, 209, 145, 201, 348, 233, 264,
  72, 117, 68, 156, 173, 194, 153, 130, 243, 207, 265, 156, 179, 240, 158,
  111, 260, 201, 210, 221, 93, 174, 182, 261, 311, 252, 306, 196, 226, 284,
  255, 307, 251, 211, 267, 78, 282, 326, 191, 256, 164, 88, 351, 264, 234,
];
const months = added.map((_, i) => new Date(Date.UTC(2006, i)));
const gains = added.map((jobs) => jobs >= 0 ? jobs : null);
const losses = added.map((jobs) => jobs < 0 ? jobs : null);
let sum = 0;
const total = added.map((jobs) => (sum += jobs) / 1000);

const monthly = window({ yLabel: "Jobs added (thousands)" })
  .yAxis({ scale: "symlog", linearWidth: 10, minorTicks: false, grid: true })
  .add(bars(months, gains, { label: "Gain" }), bars(months, losses, { label: "Loss" }));
const spread = window({ xLabel: "Jobs added (thousands)", yLabel: "Months" }).add(
  histogram(gains, { label: "Gain", bins: 15, range: [-900, 600], opacity: 1 }),
  histogram(losses, { label: "Loss", bins: 15, range: [-900, 600], opacity: 1 }),
);
const running = window({ yLabel: "Since 2006 (millions)" })
  .add(line(months, total, { color: "black" }));

figure([[monthly], [figure([[spread, running]])]], {
  panelLabels: "(a)",
  legend: { position: "top" },
}).save(Deno.args[0] ?? "panels.png", { width: "130mm", height: "105mm", dpi: 150 });
