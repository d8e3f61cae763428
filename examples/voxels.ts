// Voxels, coloured by their numbers: a ball with one corner taken out.
import { voxels, window3d } from "@deno-plplot/plplot";

const steps = Array.from({ length: 14 }, (_, i) => i - 6.5);
const cells = steps.map((x) =>
  steps.map((y) =>
    steps.map((z) => {
      const radius = Math.hypot(x, y, z);
      return radius > 7 || x < 0 && y < 0 && z > 0 ? null : radius;
    })
  )
);
window3d({ colorMap: "plasma", colorbar: { label: "radius" } })
  .add(voxels(cells))
  .save(Deno.args[0] ?? "voxels.png");
