// A diverging map centred on zero, with each value in its cell. Data: 392 cars of 1970 to 1982,
// from the StatLib archive, as in vega-datasets.
import { heatmap, window } from "@deno-plplot/plplot";

const names = ["Economy", "0–60 time", "Year", "Power", "Weight", "Engine"];
const correlations = [
  [null, 0.42, 0.58, -0.78, -0.83, -0.81],
  [0.42, null, 0.29, -0.69, -0.42, -0.54],
  [0.58, 0.29, null, -0.42, -0.31, -0.37],
  [-0.78, -0.69, -0.42, null, 0.86, 0.9],
  [-0.83, -0.42, -0.31, 0.86, null, 0.93],
  [-0.81, -0.54, -0.37, 0.9, 0.93, null],
];

window({ aspect: "equal", yAxis: { reverse: true } })
  .add(heatmap(correlations, {
    x: names,
    y: names,
    colorCenter: 0,
    colorMax: 1,
    missingColor: "dimgray",
    valueLabels: true,
  }))
  .colorbar({ label: "Correlation" })
  .save(Deno.args[0] ?? "correlation.png", { width: 640, height: 490 });
