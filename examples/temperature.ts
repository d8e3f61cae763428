// Global surface temperature since 1880, with a running mean. The data is the GISTEMP land-ocean
// index from NASA's Goddard Institute for Space Studies (public domain), as distributed in
// vega-datasets: https://data.giss.nasa.gov/gistemp/
import { axisLabel, hline, line, scatter, window } from "@deno-plplot/plplot";

// deno-fmt-ignore
const anomalies = [
  -0.17, -0.09, -0.11, -0.17, -0.28, -0.33, -0.31, -0.36, -0.17, -0.1, -0.35, -0.22, -0.27,
  -0.31, -0.31, -0.23, -0.11, -0.11, -0.27, -0.17, -0.08, -0.15, -0.28, -0.37, -0.47, -0.26,
  -0.22, -0.39, -0.43, -0.48, -0.44, -0.44, -0.37, -0.34, -0.15, -0.14, -0.36, -0.46, -0.29,
  -0.27, -0.27, -0.19, -0.28, -0.26, -0.27, -0.22, -0.11, -0.22, -0.2, -0.36, -0.16, -0.09,
  -0.16, -0.29, -0.12, -0.2, -0.15, -0.03, 0, -0.02, 0.12, 0.18, 0.06, 0.09, 0.2, 0.09, -0.07,
  -0.03, -0.11, -0.11, -0.17, -0.07, 0.01, 0.08, -0.13, -0.14, -0.19, 0.05, 0.06, 0.03, -0.03,
  0.06, 0.03, 0.05, -0.2, -0.11, -0.06, -0.02, -0.08, 0.05, 0.03, -0.08, 0.01, 0.16, -0.07,
  -0.01, -0.1, 0.18, 0.07, 0.16, 0.26, 0.32, 0.14, 0.31, 0.16, 0.12, 0.18, 0.32, 0.39, 0.27,
  0.45, 0.41, 0.22, 0.23, 0.31, 0.45, 0.33, 0.46, 0.61, 0.38, 0.39, 0.54, 0.63, 0.62, 0.53, 0.68,
  0.64, 0.66, 0.54, 0.66, 0.72, 0.61, 0.65, 0.68, 0.74, 0.9, 1.01, 0.92, 0.85, 0.98, 1.01, 0.85,
  0.89, 1.17,
];
const years = anomalies.map((_, i) => 1880 + i);
const means = anomalies.map((_, i) => {
  const decade = i < 5 ? [] : anomalies.slice(i - 5, i + 6);
  return decade.length === 11 ? decade.reduce((sum, value) => sum + value) / 11 : null;
});

const file = Deno.args[0] ?? "temperature.png";
window({ title: "Global surface temperature, 1880–2023", xLabel: "Year" })
  .yAxis({ label: "Anomaly (°C)", grid: true })
  .add(
    hline(0, { color: "grey" }),
    scatter(years, anomalies, { label: "Yearly mean", opacity: 0.8 }),
    line(years, means, { label: "11-year mean", color: "#d55e00", lineWidth: 2.5 }),
    axisLabel("Data: NASA GISS", { side: "bottom", justify: "right", size: 0.8, color: "grey" }),
  )
  .save(file, { width: 800, height: 480 });
console.log(`Wrote ${file}`);
