// Four views of the same groups: a stacked histogram, densities, violins and cumulative shares.
import { density, ecdf, figure, histogram, violin, window } from "@deno-plplot/plplot";

const chance = (i: number): number => 1e4 * Math.abs(Math.sin(i * i + 1)) % 1;
const bell = (i: number): number =>
  Math.sqrt(-2 * Math.log(chance(2 * i))) * Math.cos(2 * Math.PI * chance(2 * i + 1));
const sample = (mean: number, spread: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => mean + spread * bell(i + count));
const masses = { Young: sample(30, 3, 90), Adult: [...sample(38, 2, 70), ...sample(47, 3, 50)] };
const groups = Object.values(masses);

const counts = window({ yLabel: "Birds" }).add(histogram(masses));
const curves = window({ yLabel: "Density" })
  .add(...groups.map((values) => density(values)));
const violins = window().add(
  violin(masses, { points: true, horizontal: true, color: "slategray" }),
);
const shares = window({ yLabel: "Share" })
  .add(...groups.map((values) => ecdf(values)));

figure([[counts, curves], [violins, shares]], {
  title: "Body mass (simulated)",
  xLabel: "Grams",
  shareX: true,
  legend: true,
}).save(Deno.args[0] ?? "distributions.png", { width: 900, height: 600 });
