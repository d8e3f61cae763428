// Drawing with PLplot's own functions, in data units.
import { custom, window } from "@deno-plplot/plplot";

const rose = custom({
  bounds: { xMin: -1.1, xMax: 1.1, yMin: -1.1, yMax: 1.1 },
  draw(_index, pl, pen): void {
    const angles = Array.from({ length: 361 }, (_, i) => i * Math.PI / 360);
    const [x, y] = [Math.cos, Math.sin].map((part) => angles.map((a) => Math.cos(5 * a) * part(a)));
    pen.color("pink");
    pl.plfill(x, y);
    pen.color("brown").width(2);
    pl.plline(x, y);
    pen.color("grey").width(1).style("dashed");
    pl.plline(angles.map((a) => Math.cos(2 * a)), angles.map((a) => Math.sin(2 * a)));
  },
});
window({ title: "r = cos 5θ", aspect: "equal" }).add(rose).save(Deno.args[0] ?? "custom.png");
