import { CONTENDERS, gnuplotSetup } from "./contenders.ts";
import { figureOf } from "./figures.ts";
import {
  measureProcess,
  median,
  type Outcome,
  printTable,
  script,
  timeProcesses,
} from "./timing.ts";
import { SIZE, wave, WORKLOADS, writeData } from "./workloads.ts";

const SECONDS_ALLOWED = 60;
const ROUNDS = 3;

function ms(milliseconds: number): string {
  return `${
    milliseconds < 20 ? milliseconds.toFixed(1) : Math.round(milliseconds).toLocaleString("en-US")
  } ms`;
}

function kB(bytes: number): string {
  return `${Math.round(bytes / 1000).toLocaleString("en-US")} kB`;
}

function numbersIn({ stdout }: Outcome): number[] {
  return stdout.split(/\s+/).map(Number);
}

function warm(folder: string): void {
  const names = Object.keys(CONTENDERS);
  const [times, memory, sizes] = [
    [["Workload", ...names, "Against matplotlib", "Aim"]],
    [["Workload", ...names]],
    [["Workload", "PNG", "matplotlib's PNG", "Ratio", "SVG", "PDF"]],
  ];
  for (const [name, { title, target, runs, data: makeData }] of Object.entries(WORKLOADS)) {
    const [data, input] = [makeData(), `${folder}/${name}.bin`];
    writeData(data, input);
    const outputs = names.map((_, i) => `${folder}/${name}-${i}.png`);
    const commands = names.map((who, i) =>
      CONTENDERS[who]({ name, input, output: outputs[i], runs })
    );
    const rounds = [commands.map((command) => command && measureProcess(command, SECONDS_ALLOWED))];
    const [outcomes] = rounds;
    // The two that are compared take turns, so that a busy spell on the machine falls on both.
    while (rounds.length < ROUNDS) {
      rounds.push(commands.slice(0, 2).map((command) => measureProcess(command!)));
    }
    const medians = names.map((_, i) =>
      median(rounds.flatMap((round) => round[i] ? numbersIn(round[i]) : []))
    );
    const cells = (show: (i: number) => string): string[] =>
      names.map((_, i) => outcomes[i] ? show(i) : commands[i] ? "timed out" : "cannot");
    times.push([
      title,
      ...cells((i) => ms(medians[i])),
      `${(medians[1] / medians[0]).toFixed(1)}×`,
      `${target}×`,
    ]);
    memory.push([title, ...cells((i) => `${Math.round(outcomes[i]!.megabytes)} MB`)]);
    const [ours, theirs] = outputs.slice(0, 2).map((path) => Deno.statSync(path).size);
    const vectors = [figureOf(name, data).toSVG(SIZE), figureOf(name, data).toPDF(SIZE)];
    sizes.push([
      title,
      kB(ours),
      kB(theirs),
      (ours / theirs).toFixed(2),
      ...vectors.map(({ length }) => kB(length)),
    ]);
  }
  printTable("Warm, from data in memory to a PNG file (medians)", times);
  printTable("Peak memory of those processes", memory);
  printTable("File sizes", sizes);
}

function cold(folder: string): void {
  const [input, output] = [`${folder}/first.bin`, `${folder}/first.png`];
  writeData(WORKLOADS.small.data(), input);
  const job = { name: "small", input, output, runs: 1, warmUp: 0 };
  const commands = {
    "gnuplot": CONTENDERS.gnuplot(job)!,
    "plplot": script("probes/first_plot.ts", output),
    "PLplot alone, through `direct`": script("probes/first_plot_direct.ts", output),
    "matplotlib": CONTENDERS.matplotlib(job)!,
  };
  const times = timeProcesses(Object.values(commands), 21);
  printTable("A whole process that draws one small plot (aim: 1.5× gnuplot)", [
    ["Program", "Time", "Against gnuplot"],
    ...Object.keys(commands).map((
      name,
      i,
    ) => [name, ms(times[i]), `${(times[i] / times[0]).toFixed(1)}×`]),
  ]);
}

function scaling(folder: string): void {
  const run = (count: number, runs: number): Outcome =>
    measureProcess(script("probes/long_line.ts", count, runs, `${folder}/long.png`))!;
  const [million, tenMillion, dataAlone] = [run(1e6, 9), run(1e7, 5), run(1e7, 0)];
  const [wrapped, direct] = numbersIn(measureProcess(script("probes/wrapped_call.ts"))!);
  printTable("Scaling and overhead", [
    ["Measure", "Result", "Aim"],
    [
      "10,000,000 points against 1,000,000, with `copy: false`",
      `${ms(+tenMillion.stdout)} / ${ms(+million.stdout)} = ${
        (+tenMillion.stdout / +million.stdout).toFixed(1)
      }×`,
      "12×",
    ],
    [
      "Its peak memory above the data",
      `${Math.round(tenMillion.megabytes - dataAlone.megabytes)} MB`,
      "100 MB",
    ],
    [
      "Wrapped `plline` against direct, 1,000 points",
      `${wrapped.toFixed(1)} µs / ${direct.toFixed(1)} µs = ${(wrapped / direct).toFixed(2)}×`,
      "1.10×",
    ],
  ]);
}

function writeCsv(path: string, rows: number): void {
  // Noise would take gnuplot's cairo terminal minutes, so this is a smooth curve.
  const { x, y } = wave(rows, 0);
  Deno.writeTextFileSync(path, "x,y\n");
  for (let from = 0; from < rows; from += 1e5) {
    const lines = Array.from(
      x.subarray(from, from + 1e5),
      (at, i) => `${at.toFixed(7)},${y[from + i].toFixed(6)}\n`,
    );
    Deno.writeTextFileSync(path, lines.join(""), { append: true });
  }
}

function command(folder: string): void {
  const [input, output] = [`${folder}/table.csv`, `${folder}/table.png`];
  const ours = script(
    "../../cli/main.ts",
    "line",
    input,
    "-o",
    output,
    "--size",
    `${SIZE.width}x${SIZE.height}`,
  );
  const gnuplot = [
    "gnuplot",
    "-e",
    `${gnuplotSetup(output)} set datafile separator ","; plot "${input}" skip 1 with lines`,
  ];
  const rows = [[1e6, 9], [1e7, 1]].map(([count, runs]) => {
    writeCsv(input, count);
    const times = timeProcesses([ours, gnuplot], runs);
    const memory = [ours, gnuplot].map((program) =>
      `${Math.round(measureProcess(program)!.megabytes)} MB`
    );
    return [count.toLocaleString("en-US"), ...times.map(ms), ...memory];
  });
  printTable("The command: a two-column CSV to a PNG, whole process", [
    ["Rows", "plplot", "gnuplot", "plplot's memory", "gnuplot's memory"],
    ...rows,
  ]);
}

function soak(folder: string): void {
  const program = script("probes/soak.ts", folder).toSpliced(2, 0, "--v8-flags=--expose-gc");
  const lines = measureProcess(program, 900)!.stdout.split("\n");
  printTable("Mixed renders in one process", [
    ["Renders", "Process memory (MB)", "JavaScript heap (MB)", "Open files"],
    ...lines.map((line) => line.split(" ")),
  ]);
}

/** Each measures something and prints its tables, with a scratch folder to work in. */
export const SECTIONS: Record<string, (folder: string) => void> = {
  warm,
  cold,
  scaling,
  command,
  soak,
};
