// A colour and a size for each point.
import { scatter, window } from "@deno-plplot/plplot";

const seeds = Array.from({ length: 500 }, (_, i) => i);
const x = seeds.map((n) => Math.sqrt(n) * Math.cos(n * 2.39996));
const y = seeds.map((n) => Math.sqrt(n) * Math.sin(n * 2.39996));

window({ title: "Seeds of a sunflower", aspect: "equal" })
  .add(scatter(x, y, { color: seeds, symbolSize: seeds.map((n) => 1 + n / 400) }))
  .colorbar({ label: "Order of growth" })
  .save(Deno.args[0] ?? "scatter.png");
