// A short trial of everything that depends on the system, for machines where the tests cannot run.
// It needs only Deno, PLplot and a font, and opens a window too if there is a display.

import { pl } from "../ffi/mod.ts";
import { custom, diagnose, gridData, line, rich, subscript, window } from "../mod.ts";

const plot = window({ title: rich`CO${subscript(2)} rises` })
  .add(line([0, 1], [0, 1], { color: "#ff0000", lineWidth: 4 }));

/** The same on every thread of a process. */
function fingerprint(): string {
  return plot.toSVG() + plot.toPNG().toBase64() + plot.toPDF().toBase64();
}

/** What a Worker can be asked to do. */
const JOBS = {
  layout: () => reply(plot.layout().warnings.length),
  draw: () => reply(Array.from({ length: 3 }, fingerprint).at(-1)),
  die(): void {
    const draw = (): void => {
      reply(0);
      Deno.exit();
      // The thread ends a moment after it is told to.
      while (true);
    };
    window().add(custom({ draw })).toPNG();
  },
};

function reply(value: unknown): void {
  Reflect.get(globalThis, "postMessage")(value);
}

function inWorker(job: keyof typeof JOBS): Promise<unknown> {
  const worker = new Worker(import.meta.url, { type: "module", name: job });
  return new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data));
}

function redPixels(): number {
  const { data } = plot.toPixels();
  return data.filter((red, i) => i % 4 === 0 && red === 255 && data[i + 1] === 0).length;
}

function startOfSaved(extension: string): string {
  const path = Deno.makeTempFileSync({ suffix: extension });
  plot.save(path);
  const start = String.fromCharCode(...Deno.readFileSync(path).subarray(0, 4));
  Deno.removeSync(path);
  return start;
}

function gridsAPlane(): boolean {
  const x = [0, 1, 0, 1, 0.3, 0.6];
  const y = [0, 0, 1, 1, 0.6, 0.2];
  return (["csa", "dtli", "nni", "nnli"] as const).every((algorithm) =>
    Math.abs(gridData([x, y, x], [0.45], [0.45], { algorithm })[0][0] - 0.45) < 1e-6
  );
}

/** `plshades` has more arguments than there are registers, and calls back. */
function shadesThroughCallback(): boolean {
  let area = 0;
  const fill = (x: Float64Array, y: Float64Array): void =>
    x.forEach((_, i) => area += (x.at(i - 1)! * y[i] - x[i] * y.at(i - 1)!) / 2);
  pl.plstart("null", 1, 1);
  pl.plenv(0, 2, 0, 3, 0, 0);
  pl.plshades([[0, 0], [1, 1]], null, 0, 2, 0, 3, [0.25, 0.5, 0.75], 1, 0, 0, fill, false);
  pl.plend1();
  return Math.abs(Math.abs(area) - 3) < 1e-9;
}

async function opensAWindow(): Promise<boolean> {
  const viewer = await window({ title: "Trial" }).show({ on: "xwin" });
  await viewer.update();
  await viewer.close();
  return true;
}

/** Workers come first, while this thread has loaded nothing. */
const CHECKS: Record<string, () => boolean | Promise<boolean>> = {
  "one Worker after another": async () => await inWorker("layout") === await inWorker("layout"),
  async "Workers at once"() {
    const drawn = await Promise.all([inWorker("draw"), inWorker("draw"), inWorker("draw")]);
    return new Set([...drawn, fingerprint()]).size === 1;
  },
  "a Worker that ends with the lock": async () => await inWorker("die") === 0 && redPixels() > 0,
  "the installation": () => diagnose().problems.length === 0 && !plot.layout().warnings.length,
  "pixels": () => redPixels() > 1000,
  "files": () =>
    [".png", ".svg", ".pdf", ".eps"].map(startOfSaved).join() === "\x89PNG,<svg,%PDF,%!PS",
  "gridding": gridsAPlane,
  "callbacks": shadesThroughCallback,
  ...Deno.env.get("DISPLAY") && { "a window": opensAWindow },
};

if ("WorkerGlobalScope" in globalThis) {
  JOBS[self.name as keyof typeof JOBS]();
  self.close();
} else {
  console.log(Deno.build.target);
  for (const [name, check] of Object.entries(CHECKS)) {
    const passes = await check();
    console.log(`${passes ? "ok" : "FAILED"}  ${name}`);
    if (!passes) Deno.exitCode = 1;
  }
}
