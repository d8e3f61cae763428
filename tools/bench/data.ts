// Seeded data for the workloads. Every contender reads these same numbers from one file.

/** Named columns of one length. A square matrix is one column, a row after another. */
export type Columns = Record<string, Float64Array>;

/** A hash, after which neighbouring integers have nothing in common. */
function scramble(value: number): number {
  const once = Math.imul(value ^ value >>> 16, 0x7feb352d);
  const twice = Math.imul(once ^ once >>> 15, 0x846ca68b);
  return (twice ^ twice >>> 16) >>> 0;
}

/** Numbers between 0 and 1. */
export function uniform(count: number, seed = 1): Float64Array {
  return new Float64Array(count).map((_, i) => (scramble(scramble(seed) + i) + 0.5) / 2 ** 32);
}

/** Standard normal values. */
export function normal(count: number, seed = 1): Float64Array {
  const draws = uniform(2 * count, seed);
  return new Float64Array(count).map((_, i) =>
    Math.sqrt(-2 * Math.log(draws[2 * i])) * Math.cos(2 * Math.PI * draws[2 * i + 1])
  );
}

/** Random walks of `steps` points each, one after another. */
export function walks(count: number, steps: number, seed = 1): Float64Array {
  const values = normal(count, seed);
  for (let i = 0; i < count; i++) if (i % steps > 0) values[i] += values[i - 1];
  return values;
}

export function wave(count: number, noise: number): { x: Float64Array; y: Float64Array } {
  const x = new Float64Array(count).map((_, i) => 10 * i / (count - 1));
  return { x, y: normal(count).map((draw, i) => Math.sin(x[i]) + noise * draw) };
}

export function cloud(count: number): { x: Float64Array; y: Float64Array } {
  const x = normal(count, 1);
  return { x, y: normal(count, 2).map((draw, i) => 0.5 * x[i] + draw) };
}

/** Ragged rings of `points` each, one after another, strewn over the globe in degrees. */
export function islands(count: number, points: number): { x: Float64Array; y: Float64Array } {
  const longitudes = uniform(count, 1);
  const latitudes = uniform(count, 2);
  const radii = uniform(count, 3).map((draw) => 2 + draw);
  const middle = (draws: Float64Array, i: number): number => 2 * draws[Math.floor(i / points)] - 1;
  const angle = (i: number): number => 2 * Math.PI * i / points;
  return {
    x: radii.map((radius, i) => 175 * middle(longitudes, i) + radius * Math.cos(angle(i))),
    y: radii.map((radius, i) => 80 * middle(latitudes, i) + radius * Math.sin(angle(i))),
  };
}

/** A square matrix of about `count` values of a function, whose arguments run from 0 to 1. */
export function field(count: number, valueAt: (u: number, v: number) => number): Float64Array {
  const side = Math.round(Math.sqrt(count));
  return new Float64Array(side * side).map((_, k) =>
    valueAt(Math.floor(k / side) / side, k % side / side)
  );
}

function heightAt(u: number, v: number): number {
  return Math.sin(9 * u) * Math.cos(7 * v) + u * v;
}

/** The hills, at random places. */
export function soundings(count: number): Columns {
  const x = uniform(count, 1);
  const y = uniform(count, 2);
  return { x, y, z: x.map((u, i) => heightAt(u, y[i])) };
}

/** A wind of up to some 70 knots. */
export function eddies(count: number): Columns {
  return {
    u: field(count, (_, y) => 50 * Math.cos(6 * y)),
    v: field(count, (x) => 50 * Math.sin(6 * x)),
  };
}

export function hills(count: number, noise: number): { z: Float64Array } {
  const smooth = field(count, heightAt);
  return { z: normal(smooth.length).map((draw, k) => smooth[k] + noise * draw) };
}

/** A column as a square matrix. The matplotlib side has a function of the same name. */
export function square(data: Float64Array): { data: Float64Array; shape: number[] } {
  const side = Math.floor(Math.sqrt(data.length));
  return { data: data.subarray(0, side * side), shape: [side, side] };
}

/** A column in pieces of one length. The matplotlib side has a function of the same name. */
export function pieces(values: Float64Array, length: number): Float64Array[] {
  const count = Math.floor(values.length / length);
  return Array.from({ length: count }, (_, k) => values.subarray(k * length, (k + 1) * length));
}

/** Writes the columns as doubles, a value of each in turn. */
export function writeColumns(columns: Columns, path: string): void {
  const lists = Object.values(columns);
  const values = new Float64Array(lists.length * lists[0].length)
    .map((_, i) => lists[i % lists.length][Math.floor(i / lists.length)]);
  Deno.writeFileSync(path, new Uint8Array(values.buffer));
}

export function readColumns(names: readonly string[], path: string): Columns {
  const values = new Float64Array(Deno.readFileSync(path).buffer);
  return Object.fromEntries(names.map((name, k) => [
    name,
    new Float64Array(values.length / names.length).map((_, i) => values[i * names.length + k]),
  ]));
}
