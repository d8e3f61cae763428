// TeX in a title, labels, ticks and a legend.
import { line, rich, window } from "@deno-plplot/plplot";
import { tex } from "@deno-plplot/plplot/tex";

const ratios = Array.from({ length: 401 }, (_, i) => i / 200);
const curves = [2, 4, 8].map((quality) => {
  const gain = ratios.map((r) => 1 / Math.hypot(1 - r * r, r / quality));
  return line(ratios, gain, { label: tex`Q = ${quality}` });
});
const ticks = [tex`0`, tex`\omega_0/2`, tex`\omega_0`, tex`3\omega_0/2`, tex`2\omega_0`];

window({
  title:
    rich`Resonance of ${tex`\ddot{x} + \frac{\omega_0}{Q}\dot{x} + \omega_0^2 x = f\cos\omega t`}`,
})
  .xAxis({
    label: rich`Driving frequency ${tex`\omega`}`,
    tickInterval: 0.5,
    format: (r) => ticks[2 * r],
  })
  .yAxis({ label: tex`\omega_0^2 \sqrt{2\langle x^2 \rangle} \,/\, f` })
  .add(...curves)
  .save(Deno.args[0] ?? "maths.png");
