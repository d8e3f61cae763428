// A Worker that draws a workload whenever it is told to, and answers when it has finished.
import type { Columns } from "../data.ts";
import { SIZE, WORKLOADS } from "../workloads.ts";

export interface Order {
  name: string;
  output: string;
  figures: number;
}

let columns: Columns | undefined;

addEventListener("message", (event) => {
  const { name, output, figures }: Order = Reflect.get(event, "data");
  const { count, data, figure } = WORKLOADS[name];
  columns ??= data(count);
  for (let i = 0; i < figures; i++) figure(columns).save(output, SIZE);
  Reflect.get(globalThis, "postMessage")(null);
});
