// A whole small script, timed from outside. Argument: the output file.
import { line, window } from "../../../mod.ts";

const x = Array.from({ length: 100 }, (_, i) => i / 10);
window({ title: "Benchmark", xLabel: "x", yLabel: "y" })
  .add(line(x, x.map(Math.sin)))
  .save(Deno.args[0], { width: 800, height: 600 });
