// Ribbons between curves in space: a pulse that spreads.
import { band3d, window3d } from "@deno-plplot/plplot";

const x = Array.from({ length: 81 }, (_, i) => i / 8);
const pulses = [1, 2, 3, 4, 5].map((time) => {
  const z = x.map((at) => Math.exp(-((at - 1 - time) ** 2) / time) / Math.sqrt(time));
  return band3d({ x, y: time, z: 0 }, { x, y: time, z }, { opacity: 0.8, lineWidth: 1 });
});
window3d({ xLabel: "x", yLabel: "time", zAxis: { min: 0 }, azimuth: -25 })
  .add(...pulses)
  .save(Deno.args[0] ?? "band3d.png");
