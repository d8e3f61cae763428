import { fromFileUrl } from "@std/path";
import { script, WARM_UP } from "./timing.ts";
import { LEVELS, SIZE, TEXT } from "./workloads.ts";

export interface Job {
  name: string;
  input: string;
  output: string;
  runs: number;
  warmUp?: number;
}

/** Gives a command that prints the milliseconds of each run, or undefined if it cannot draw the job. */
export type Contender = (job: Job) => string[] | undefined;

const PYTHON = fromFileUrl(new URL("contenders/with_matplotlib.py", import.meta.url));

export function gnuplotSetup(output: string): string {
  return `set terminal pngcairo size ${SIZE.width},${SIZE.height}; set output "${output}"; unset key;` +
    `set title "${TEXT.title}"; set xlabel "${TEXT.xLabel}"; set ylabel "${TEXT.yLabel}";`;
}

function gnuplot({ name, input, output, runs, warmUp = WARM_UP }: Job): string[] {
  const side = Math.sqrt(Deno.statSync(input).size / 8);
  const columns = `"${input}" binary format="%2float64" using 1:2`;
  const matrix = `"${input}" binary array=(${side},${side}) format="%float64"`;
  const plot = {
    scatter: `plot ${columns} with points pointtype 7 pointsize 0.7`,
    heatmap: `plot ${matrix} with image`,
    // gnuplot 5 has no filled contours; a twelve-colour image is its nearest.
    contour: `set palette maxcolors 12; set cbrange [${LEVELS[0]}:${
      LEVELS.at(-1)
    }]; plot ${matrix} with image`,
    surface: `set pm3d depthorder; splot ${matrix} with pm3d`,
  }[name] ?? `plot ${columns} with lines`;
  const timed = `start = time(0.0); ${gnuplotSetup(output)} ${plot}; unset output;` +
    `if (run > ${warmUp}) { print 1000 * (time(0.0) - start) }`;
  return ["gnuplot", "-e", `set print "-"; do for [run=1:${warmUp + runs}] { ${timed} }`];
}

export const CONTENDERS: Record<string, Contender> = {
  plplot: ({ name, input, output, runs }) =>
    script("contenders/plplot.ts", name, input, output, runs),
  matplotlib: ({ name, input, output, runs, warmUp = WARM_UP }) => // Debian's own Python, which is the one that has its matplotlib.
  ["/usr/bin/python3", PYTHON, name, input, output, `${runs}`, `${warmUp}`, LEVELS.join()],
  gnuplot,
  // It has no 3-D, and its raster mark needs a browser's canvas.
  "Observable Plot": ({ name, input, output }) =>
    ["heatmap", "surface"].includes(name)
      ? undefined
      : script("contenders/observable.ts", name, input, output, 3),
};
