// Scattered soundings with no gridding: their triangles, a colour for each, and contours.
import { figure, triColor, triContour, triMesh, window } from "@deno-plplot/plplot";

const radii = Array.from({ length: 160 }, (_, i) => Math.sqrt((i + 0.5) / 160));
const x = radii.map((r, i) => r * Math.cos(2.4 * i));
const y = radii.map((r, i) => r * Math.sin(2.4 * i));
const depth = radii.map((r, i) =>
  20 * (1 - r * r) * (1.5 + Math.sin(4 * x[i]) * Math.cos(2 * y[i]))
);

const panel = (title: string) => window({ title, aspect: "equal" });
figure([[
  panel("triMesh").add(triMesh(x, y)),
  panel("triColor").add(triColor(x, y, depth)),
  panel("triContour").add(triContour(x, y, depth, { fill: "block" })),
]]).save(Deno.args[0] ?? "triangles.png", { width: 1000, height: 300 });
