// Shares of a whole.
import { pie, window } from "@deno-plplot/plplot";

window({ title: "A day, in hours" })
  .add(
    pie([8, 7.5, 4, 2.5, 2], {
      labels: ["Sleep", "Work", "Leisure", "Meals", "Travel"],
      innerRadius: 0.5,
    }),
  )
  .save(Deno.args[0] ?? "pie.png", { width: 600, height: 420 });
