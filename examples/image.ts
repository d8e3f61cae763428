// A picture from rows of numbers.
import { image, window } from "@deno-plplot/plplot";

function escapeTime(re: number, im: number): number | null {
  for (let [x, y, n] = [0, 0, 1]; n < 200; n++) {
    [x, y] = [x * x - y * y + re, 2 * x * y + im];
    if (x * x + y * y > 4) return n;
  }
  return 200;
}
const rows = Array.from(
  { length: 400 },
  (_, r) => Array.from({ length: 500 }, (_, c) => escapeTime(c * 0.006 - 2.2, 1.2 - r * 0.006)),
);

window({ title: "The Mandelbrot set", aspect: "equal", colorMap: "magma" })
  .add(image(rows, { xMin: -2.2, xMax: 0.8, yMin: -1.2, yMax: 1.2, colorScale: "log" }))
  .colorbar({ label: "Steps to escape" })
  .save(Deno.args[0] ?? "image.png", { width: 640, height: 440 });
