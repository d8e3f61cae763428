// A translucent surface from matrices of x, y and z, with a line wound inside it.
import { line3d, surface, window3d } from "@deno-plplot/plplot";

const turn = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => 2 * Math.PI * i / count);
const onTorus = (part: (around: number, tube: number) => number): number[][] =>
  turn(72).map((around) => turn(36).map((tube) => part(around, tube)));
const shell = surface(
  onTorus((around, tube) => (2 + Math.cos(tube)) * Math.cos(around)),
  onTorus((around, tube) => (2 + Math.cos(tube)) * Math.sin(around)),
  onTorus((_, tube) => Math.sin(tube)),
  { color: "lightblue", opacity: 0.35 },
);
const t = turn(600);
const coil = line3d(
  t.map((angle) => (2 + 0.6 * Math.cos(9 * angle)) * Math.cos(angle)),
  t.map((angle) => (2 + 0.6 * Math.cos(9 * angle)) * Math.sin(angle)),
  t.map((angle) => 0.6 * Math.sin(9 * angle)),
  { color: "crimson", lineWidth: 2.5 },
);
window3d({ aspect: "equal", altitude: 40 }).add(shell, coil).save(Deno.args[0] ?? "torus.png");
