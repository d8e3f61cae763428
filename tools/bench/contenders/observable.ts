// deno-lint-ignore-file no-import-prefix -- only the benchmark needs these
// Argument: a job as JSON. Prints its times as JSON.
import * as Plot from "npm:@observablehq/plot@0.6.19";
import { Resvg } from "npm:@resvg/resvg-js@2.6.2";
import { parseHTML } from "npm:linkedom@0.18.15";
import type { Job } from "../contenders.ts";
import { readColumns } from "../data.ts";
import { timeRuns } from "../timing.ts";
import { LEVELS, TEXT } from "../workload.ts";
import { SIZE } from "../workloads.ts";

const { name, columns, input, output }: Job = JSON.parse(Deno.args[0]);
const data = readColumns(columns, input);
const { document } = parseHTML("<html></html>") as unknown as Pick<Plot.PlotOptions, "document">;

function markOf(): Plot.Markish {
  if (!("z" in data)) {
    const channels = { x: data.x, y: data.y };
    return name === "scatter"
      ? Plot.dot(data.x, { ...channels, fill: "steelblue" })
      : Plot.line(data.x, channels);
  }
  return Plot.contour(data.z, {
    width: Math.sqrt(data.z.length),
    height: Math.sqrt(data.z.length),
    fill: Plot.identity,
    thresholds: LEVELS,
  });
}

const times = timeRuns(() => {
  const title = Plot.text([TEXT.title], { frameAnchor: "top", dy: -15 });
  const axes = { x: { label: TEXT.xLabel }, y: { label: TEXT.yLabel } };
  const svg = Plot.plot({ document, ...SIZE, ...axes, marks: [markOf(), title] });
  const source = String(svg).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  Deno.writeFileSync(output, new Resvg(source, { background: "white" }).render().asPng());
});
console.log(JSON.stringify(times));
