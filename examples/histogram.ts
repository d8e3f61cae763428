// A histogram with the density that its values were drawn from.
import { histogram, line, window } from "@deno-plplot/plplot";

const uniform = (n: number): number => Math.abs(Math.sin(n) * 1e4) % 1;
const values = Array.from(
  { length: 3000 },
  (_, i) =>
    Math.sqrt(-2 * Math.log(uniform(2 * i + 1))) * Math.cos(2 * Math.PI * uniform(2 * i + 2)),
).filter((value) => Math.abs(value) <= 4);
const x = Array.from({ length: 161 }, (_, i) => i / 20 - 4);

window({ xLabel: "Value", yLabel: "Density" })
  .add(
    histogram(values, { bins: 32, range: [-4, 4], density: true, label: "3,000 samples" }),
    line(x, x.map((v) => Math.exp(-v * v / 2) / Math.sqrt(2 * Math.PI)), {
      label: "Normal",
      lineWidth: 2.5,
    }),
  )
  .save(Deno.args[0] ?? "histogram.png");
