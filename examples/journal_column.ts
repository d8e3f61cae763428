// 85 mm wide at 8 pt: a fit above its residuals, an inset, and a second axis in other units.
// Data: GISTEMP, NASA Goddard Institute for Space Studies (public domain).
import { figure, hline, inset, line, scatter, window } from "@deno-plplot/plplot";

// Hundredths of a degree, from 1880.
// deno-fmt-ignore
const anomaly = [
  -17, -9, -11, -17, -28, -33, -31, -36, -17, -10, -35, -22, -27, -31, -31, -23, -11, -11, -27, -17,
  -8, -15, -28, -37, -47, -26, -22, -39, -43, -48, -44, -44, -37, -34, -15, -14, -36, -46, -29, -27,
  -27, -19, -28, -26, -27, -22, -11, -22, -20, -36, -16, -9, -16, -29, -12, -20, -15, -3, 0, -2,
  12, 18, 6, 9, 20, 9, -7, -3, -11, -11, -17, -7, 1, 8, -13, -14, -19, 5, 6, 3,
  -3, 6, 3, 5, -20, -11, -6, -2, -8, 5, 3, -8, 1, 16, -7, -1, -10, 18, 7, 16,
  26, 32, 14, 31, 16, 12, 18, 32, 39, 27, 45, 41, 22, 23, 31, 45, 33, 46, 61, 38,
  39, 54, 63, 62, 53, 68, 64, 66, 54, 66, 72, 61, 65, 68, 74, 90, 101, 92, 85, 98,
  101, 85, 89, 117,
].map((hundredths) => hundredths / 100);
const years = anomaly.map((_, i) => 1880 + i);
const fit = years.map((year) => -0.1015 + 0.00766 * (year - 1950) + 9.11e-05 * (year - 1950) ** 2);

const plots = [
  scatter(years, anomaly, { label: "Yearly mean", symbolSize: 0.6 }),
  line(years, fit, { label: "Quadratic fit" }),
];
const recent = window({ xAxis: { min: 2004.5, max: 2023.9 } }).add(...plots);
const upper = window({ yLabel: "Anomaly (°C)" })
  .y2Axis({ label: "Anomaly (°F)", link: { to: (c) => 1.8 * c, from: (f) => f / 1.8 } })
  .add(...plots, inset(recent, { xMin: 0.13, xMax: 0.55, yMin: 0.6, markRegion: true }));
const lower = window({ xLabel: "Year", yLabel: "Residual" })
  .add(hline(0), line(years, anomaly.map((value, i) => value - fit[i])));

figure([[upper], [lower]], {
  heights: [3, 1],
  shareX: true,
  width: "85mm",
  height: "80mm",
  fontSize: 8,
  fontFamily: "serif",
}).save(Deno.args[0] ?? "journal_column.png", { dpi: 200 });
