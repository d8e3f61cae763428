// The data of each workload. Every contender gets these same numbers.

export const SIZE = { width: 800, height: 600 };
export const TEXT = { title: "Benchmark", xLabel: "x", yLabel: "y" };

/** Two columns, or a square matrix of this side. */
export type Data = { x: Float64Array; y: Float64Array } | { z: Float64Array; side: number };

export interface Workload {
  title: string;
  /** How many times faster than matplotlib it should be. */
  target: number;
  runs: number;
  data(): Data;
}

/** A seeded source of standard normal values. */
function normals(): () => number {
  let state = 12345;
  const uniform = (): number => (state = state * 48271 % 0x7fffffff) / 0x7fffffff;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function wave(count: number, noise: number): { x: Float64Array; y: Float64Array } {
  const normal = normals();
  const x = new Float64Array(count).map((_, i) => 10 * i / (count - 1));
  return { x, y: x.map((at) => Math.sin(at) + noise * normal()) };
}

function cloud(count: number): Data {
  const normal = normals();
  const x = new Float64Array(count).map(normal);
  return { x, y: x.map((at) => 0.5 * at + normal()) };
}

function hills(side: number, noise: number): Data {
  const normal = normals();
  const z = new Float64Array(side * side).map((_, k) => {
    const [u, v] = [Math.floor(k / side) / side, k % side / side];
    return Math.sin(9 * u) * Math.cos(7 * v) + u * v + noise * normal();
  });
  return { z, side };
}

export const WORKLOADS = {
  small: { title: "line, 100 points", target: 8, runs: 41, data: () => wave(100, 0) },
  line: { title: "noisy line, 1,000,000 points", target: 8, runs: 9, data: () => wave(1e6, 0.3) },
  scatter: { title: "scatter, 100,000 points", target: 5, runs: 9, data: () => cloud(1e5) },
  heatmap: { title: "noisy heatmap, 1000×1000", target: 5, runs: 9, data: () => hills(1000, 0.1) },
  contour: {
    title: "filled contour, 500×500, 12 bands",
    target: 3,
    runs: 9,
    data: () => hills(500, 0),
  },
  surface: { title: "surface, 200×200", target: 4, runs: 5, data: () => hills(200, 0) },
} satisfies Record<string, Workload>;

/** Thirteen levels, for twelve bands, that cover the hills. */
export const LEVELS: number[] = Array.from({ length: 13 }, (_, k) => -1.1 + k * 0.25);

/** Reads what `writeData` wrote: doubles, either x and y interleaved or the matrix. */
export function readData(name: string, path: string): Data {
  const values = new Float64Array(Deno.readFileSync(path).buffer);
  if (["heatmap", "contour", "surface"].includes(name)) {
    return { z: values, side: Math.sqrt(values.length) };
  }
  const [x, y] = [0, 1].map((k) =>
    new Float64Array(values.length / 2).map((_, i) => values[2 * i + k])
  );
  return { x, y };
}

export function writeData(data: Data, path: string): void {
  const values = "z" in data
    ? data.z
    : new Float64Array(2 * data.x.length).map((_, i) => (i % 2 ? data.y : data.x)[i >> 1]);
  Deno.writeFileSync(path, new Uint8Array(values.buffer));
}
