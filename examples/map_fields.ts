// Fields on maps: filled contours on a globe, a heatmap round a pole, and winds and a route across the
// antimeridian. The coasts are Natural Earth's, which are in the public domain, from npm's world-atlas.
import { contour, figure, heatmap, line, textLabel, vectors } from "@deno-plplot/plplot";
import { geoShapes, mapWindow } from "@deno-plplot/plplot/geo";
import world from "npm:world-atlas@2.0.2/land-110m.json" with { type: "json" };

const RADIANS = Math.PI / 180;
const x = Array.from({ length: 72 }, (_, i) => 5 * i);
const y = Array.from({ length: 36 }, (_, j) => 5 * j - 87.5);
const onGrid = (f: (east: number, north: number) => number): number[][] =>
  x.map((longitude) => y.map((latitude) => f(longitude * RADIANS, latitude * RADIANS)));
const wave = onGrid((east, north) =>
  Math.sin(4 * east + 3 * north) * Math.sin(2 * north) * Math.cos(north)
);
const coasts = geoShapes(world, { filled: false, fit: false });
const colors = { x, y, colorMap: "rdbu", colorCenter: 0 } as const;

const globe = mapWindow({ projection: "orthographic", center: [-30, 35] })
  .add(contour(wave, { ...colors, fill: "block" }), coasts);

const pole = mapWindow({ projection: "stereographic", yAxis: { max: -45 } })
  .add(heatmap(wave, colors), coasts);

const u = onGrid((_, north) => Math.sin(4 * north - 1.8));
const v = onGrid((east) => 0.5 * Math.cos(5 * east));
const pacific = mapWindow({ projection: "mercator", oceanColor: "#e4eff7" })
  .xAxis({ min: 115, max: -100 })
  .yAxis({ min: 8, max: 56 })
  .add(
    geoShapes(world),
    vectors(x, y, u, v, { color: "#6b8ba4", lineWidth: 1 }),
    line([139.7, -157.9, -122.4], [35.7, 21.3, 37.8], { symbol: "circle", color: "firebrick" }),
    textLabel("Honolulu", -157.9, 21.3, { offset: [0, -16], background: "white" }),
  );

figure([[figure([[globe, pole]])], [pacific]], { panelLabels: "(a)" })
  .save(Deno.args[0] ?? "map_fields.png", { width: 860, height: 760 });
