// Samples as stems, events as ticks, and counts in uneven bins as stairs.
import { events, figure, stairs, stem, window } from "@deno-plplot/plplot";

const times = Array.from({ length: 41 }, (_, i) => 2.5 * i);
const stimulus = times.map((t) => t < 20 ? 0 : Math.exp((20 - t) / 20) * Math.cos((t - 20) / 6));

const trials = Array.from({ length: 8 }, (_, trial) =>
  Array.from({ length: 24 }, (_, i) => {
    const chance = 1e4 * Math.sin(24 * trial + i + 1) ** 2 % 1;
    return i % 2 ? 100 * chance : 22 + 35 * chance ** 2;
  }));
const edges = [0, 20, 25, 30, 40, 60, 100];
const rates = edges.slice(1).map((end, k) => {
  const spikes = trials.flat().filter((t) => t >= edges[k] && t < end);
  return 1000 * spikes.length / trials.length / (end - edges[k]);
});

figure([
  [window({ yLabel: "Stimulus" }).add(stem(times, stimulus))],
  [window({ yLabel: "Trial" }).add(events(trials))],
  [window({ yLabel: "Rate (Hz)" }).add(stairs(edges, rates, { filled: true }))],
], { title: "A neuron's response (simulated)", xLabel: "Time (ms)", shareX: true })
  .save(Deno.args[0] ?? "signals.png", { width: 700, height: 560 });
