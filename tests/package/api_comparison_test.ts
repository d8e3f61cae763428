import { assertEquals } from "@std/assert";
import { losses } from "../../tools/api/compare.ts";
import { readDeclarations } from "../../tools/api/doc.ts";
import { printExports } from "../../tools/api/print.ts";

const API = `
  export const LIMIT: 8;
  export type Style = "solid" | "dashed" | number;
  export type Tree = number | Tree[];
  export interface Common { label?: string; }
  export interface Options extends Common {
    style?: Style;
    margin?: { left?: number };
    format?: (value: number) => string;
  }
  export interface Report { width: number; note?: string; }
  export interface Editable<Given> { set(changes: Given): this; }
  export interface Chart extends Editable<Options> { size(): number; size(to: number): this; }
  export function chart(data: readonly number[], options?: Options): Chart;
  export function measure(chart: Chart, exact: boolean): Report;
  export function parse(text: string): Tree;
  export function parse(bytes: Uint8Array): Tree;
  export class Failure extends Error { readonly code: number; }
  export namespace low { export function draw(...x: number[]): void; }`;

/** Each case replaces one piece of `API`, and lists the losses that must be reported. */
const CHANGES: Record<string, [from: string, to: string, ...losses: string[]]> = {
  "a symbol removed": ["export const LIMIT: 8;", "", "LIMIT is gone"],
  "a constant changed": ["LIMIT: 8", "LIMIT: 9", "LIMIT lost 8"],
  "a function of a namespace renamed": ["draw", "paint", "low.draw is gone"],
  "an option removed": ["style?: Style;", "", "Options.style is gone"],
  "a nested option removed": ["left?", "top?", "Options.margin.left is gone"],
  "a base removed": ["Options extends Common", "Options", "Options.label is gone"],
  "a class's base removed": [" extends Error", "", "Failure.Error is gone"],
  "a class's member removed": ["readonly code: number;", "", "Failure.code is gone"],
  "a union member removed": [' | "dashed"', "", 'Style lost "dashed"'],
  "an alias replaced by less": ["?: Style", '?: "solid" | "dashed"', "Options.style lost number"],
  "an overload removed": [
    "export function parse(bytes: Uint8Array): Tree;",
    "",
    "parse(bytes) lost Uint8Array",
  ],
  "a method's overload removed": [
    "size(): number;",
    "",
    "Chart.size(to) is now required",
    "Chart.size() lost number",
  ],
  "a parameter removed": [", exact: boolean", "", "measure(exact) is gone"],
  "a parameter narrowed": ["exact: boolean", "exact: true", "measure(exact) lost false"],
  "a list made mutable": ["readonly number[]", "number[]", "chart(data) lost readonly number[]"],
  "a rest parameter narrowed": ["...x: number[]", "...x: 1[]", "low.draw(x) lost number"],
  "a parameter made required": ["options?", "options", "chart(options) is now required"],
  "a new required parameter": ["boolean)", "boolean, by: 1)", "measure(by) is now required"],
  "an option made required": ["style?", "style", "Options.style is now required"],
  "a new required option": ["style?", "size: 1; style?", "Options.size is now required"],
  "a type parameter constrained": [
    "<Given>",
    "<Given extends object>",
    "Editable<Given> lost unknown",
  ],
  "a callback given less": ["(value: number)", "()", "Options.format(value) is gone"],
  "a callback given a new type": [
    "value: number",
    "value: number | Date",
    "Options.format(value) may now be Date",
  ],
  "a result made nullable": ["): Report", "): Report | null", "measure() may now be null"],
  "a result's member made optional": ["width:", "width?:", "Report.width may be missing"],

  "a new symbol": ["export const", "export function added(a: 1): void; export const"],
  "a new overload": ["export function parse", "export function parse(): Tree; $&"],
  "a new optional parameter": ["boolean)", "boolean, by?: 1)"],
  "a new option": ["style?", "size?: 1; style?"],
  "a new union member": ['"solid"', '"solid" | "dotted" | null'],
  "a new member of a recursive union": ["Tree[]", 'Tree[] | "leaf"'],
  "a new method": ["size(): number;", "size(): number; clear(): this;"],
  "a new member of a result": ["width: number;", "width: number; height: number;"],
  "a callback given more": ["value: number", "value: number, index: number"],
  "a parameter made optional": ["exact:", "exact?:"],
  "a parameter renamed": ["exact:", "precise:"],
  "a list widened": ["readonly number[]", "ArrayLike<number | null>"],
  "choices widened to any text": ['"solid" | "dashed"', "string"],
  "an alias written out": ["?: Style", '?: number | "dashed" | "solid"'],
  "an option moved to a base": [
    "}\n  export interface Options extends Common {\n    style?: Style;",
    "style?: Style; } export interface Options extends Common {",
  ],
  "a result where there was none": ["): void", "): number"],
};

Deno.test("the API comparison reports losses and accepts additions", async (t) => {
  const cases = Object.entries(CHANGES);
  const sources = [API, ...cases.map(([, [from, to]]) => API.replace(from, to))];
  assertEquals(new Set(sources).size, sources.length, "a case changes nothing");
  // Printed and read back, as a snapshot is.
  const printed = (await readDeclarations(sources)).map(printExports);
  const [before, ...changed] = await readDeclarations(printed);
  for (const [i, [name, [, , ...expected]]] of cases.entries()) {
    await t.step(name, () => assertEquals(losses(before, changed[i]), expected));
  }
});
