// Several lines, with a legend that finds a clear corner.
import { greek, line, rich, window } from "@deno-plplot/plplot";

const t = Array.from({ length: 400 }, (_, i) => i / 20);
const plot = window({ title: "Damped oscillation", xLabel: "Time (s)", yLabel: "Displacement" });
for (const [damping, lineStyle] of [[0.1, "solid"], [0.25, "dashed"], [0.6, "dash-dot"]] as const) {
  const y = t.map((time) => Math.exp(-damping * time) * Math.cos(1.5 * time));
  plot.add(line(t, y, { lineStyle, label: rich`${greek("zeta")} = ${damping}` }));
}
plot.save(Deno.args[0] ?? "line.png");
