// The spread of several groups.
import { boxplot, window } from "@deno-plplot/plplot";

const waits = (typical: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => typical * ((i + 0.5) / (count - i - 0.5)) ** 0.25);

window({ title: "Waiting times (simulated)", yLabel: "Minutes" })
  .add(
    boxplot({
      Morning: waits(8, 40),
      Noon: waits(14, 30),
      Evening: waits(11, 60),
      Night: waits(4, 20),
    }),
  )
  .save(Deno.args[0] ?? "boxplot.png");
