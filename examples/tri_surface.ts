// A surface over scattered points.
import { triSurface, window3d } from "@deno-plplot/plplot";

// A sunflower's pattern fills a disc evenly.
const seeds = Array.from(
  { length: 250 },
  (_, i) => ({ radius: Math.sqrt(i / 250), angle: 2.39996 * i }),
);
const x = seeds.map(({ radius, angle }) => radius * Math.cos(angle));
const y = seeds.map(({ radius, angle }) => radius * Math.sin(angle));
const z = x.map((_, i) => x[i] ** 2 - y[i] ** 2);
window3d({ azimuth: 60 }).add(triSurface(x, y, z, { faceted: true, lineWidth: 0.5 }))
  .save(Deno.args[0] ?? "tri_surface.png");
