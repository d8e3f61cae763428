// Finding the TypeScript in the manual and in the JSDoc of the package's exports.

import { fromFileUrl, join, relative } from "@std/path";
import { type Declaration, document, ENTRY_POINTS, type JsDoc } from "../../tools/api/doc.ts";
import { ROOT } from "../support/process.ts";
import { projectFiles } from "./support.ts";

export interface Snippet {
  /** Its file and line. */
  place: string;
  code: string;
  /** Marked `ts ignore`: it cannot run unattended. */
  isIgnored: boolean;
}

/** A fenced block of Markdown, with its indentation, fence, language line and content. */
export const FENCED = /^( *)(`{3,})(.*)\n([^]*?)^ *\2`*$/gm;

/** The text of the README, CONTRIBUTING.md and each page under docs/, by path. */
export async function manualPages(): Promise<Map<string, string>> {
  const pages = (await projectFiles()).filter((file) =>
    /^(README|CONTRIBUTING|docs\/.*)\.md$/.test(file)
  );
  return new Map(pages.map((page) => [page, Deno.readTextFileSync(join(ROOT, page))]));
}

export function snippetsIn(markdown: string, placeOf: (line: number) => string): Snippet[] {
  return [...markdown.matchAll(FENCED)].flatMap(({ 1: indent, 3: info, 4: code, index }) => {
    const [language, ...marks] = info.trim().split(/\s+/);
    if (language !== "ts" && language !== "typescript") return [];
    return {
      place: placeOf(markdown.slice(0, index).split("\n").length),
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      isIgnored: marks.includes("ignore"),
    };
  });
}

function snippetsOf({ doc = "", tags = [] }: JsDoc, place: string): Snippet[] {
  return [doc, ...tags.map((tag) => tag.doc ?? "")].flatMap((text) =>
    snippetsIn(text, () => place)
  );
}

/** The snippets of every comment anywhere inside a part of `deno doc`'s output. */
function snippetsWithin(node: unknown): Snippet[] {
  if (typeof node !== "object" || node === null) return [];
  const { jsDoc, location } = node as Partial<Declaration>;
  const place = location &&
    `${relative(ROOT, fromFileUrl(location.filename))}:${location.line + 1}`;
  const own = jsDoc ? snippetsOf(jsDoc, place ?? "a comment") : [];
  return [...own, ...Object.values(node).flatMap(snippetsWithin)];
}

/** Every snippet, once. */
export async function allSnippets(): Promise<Snippet[]> {
  const entries = [...ENTRY_POINTS.values()];
  const inComments = (await document(entries)).flatMap(({ module_doc = {}, symbols }, i) => [
    ...snippetsOf(module_doc, `${relative(ROOT, fromFileUrl(entries[i]))}:1`),
    ...snippetsWithin(symbols),
  ]);
  const inPages = [...await manualPages()]
    .flatMap(([page, text]) => snippetsIn(text, (line) => `${page}:${line}`));
  const all = [...inComments, ...inPages];
  return [...new Map(all.map((snippet) => [snippet.place + snippet.code, snippet])).values()];
}
