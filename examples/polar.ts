// Polar windows: a wind rose, an antenna pattern, a radar chart and a field.
import { area, bars, contour, figure, line, polarWindow } from "@deno-plplot/plplot";

const bearings = Array.from({ length: 16 }, (_, i) => 22.5 * i);
const hours = bearings.map((bearing) => {
  const westerly = Math.exp(1.3 * Math.cos((bearing - 240) * Math.PI / 180));
  return [2 + westerly, 0.5 + 1.5 * westerly, 0.3 * westerly ** 2];
});
const rose = polarWindow({ title: "Wind", angleUnit: "degrees", zeroAt: "north", clockwise: true })
  .add(bars(bearings, hours, { labels: ["Light", "Fresh", "Strong"] }));

const angles = Array.from({ length: 361 }, (_, i) => i * Math.PI / 180);
const gain = angles.map((angle) => Math.abs(Math.cos(2 * angle) * (1.5 + Math.cos(angle))) / 2.5);
const antenna = polarWindow({ title: "Gain" }).add(line(angles, gain));

const traits = ["Speed", "Range", "Payload", "Comfort", "Price", "Speed"];
const radar = polarWindow({ title: "Two vans", zeroAt: "north", clockwise: true })
  .add(area(traits, [4, 3, 5, 2, 3, 4]), area(traits, [2, 5, 3, 4, 4, 2]));

const radii = Array.from({ length: 41 }, (_, i) => i / 40);
const mode = angles.map((angle) =>
  radii.map((r) => Math.cos(3 * angle) * r * Math.sin(2 * Math.PI * r))
);
const drum = polarWindow({ title: "A drum" })
  .add(contour(mode, { x: angles, y: radii, fill: "block", colorMap: "rdbu" }));

figure([[rose, antenna], [radar, drum]]).save(Deno.args[0] ?? "polar.png", {
  width: 900,
  height: 760,
});
