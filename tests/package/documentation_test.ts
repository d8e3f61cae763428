// The documentation has its examples, and its links lead somewhere.

import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { type Declaration, document, ENTRY_POINTS, type JsDoc } from "../../tools/api/doc.ts";
import { printType } from "../../tools/api/print.ts";
import { FENCED, manualPages, snippetsIn } from "./snippets.ts";
import { projectFiles } from "./support.ts";

function hasExample({ tags = [] }: JsDoc = {}): boolean {
  return tags.some(({ kind, doc = "" }) =>
    kind === "example" && snippetsIn(doc, String).length > 0
  );
}

/** The parts of formatted text are no builders, and are shown by the example of `rich`. */
function isFactory({ kind, def }: Declaration): boolean {
  return kind === "function" && printType(def.returnType!) !== "RichText";
}

Deno.test("each entry point and each builder factory has an @example", async () => {
  const names = [...ENTRY_POINTS.keys()];
  const modules = await document([...ENTRY_POINTS.values()]);
  assertEquals(names.filter((_, i) => !hasExample(modules[i].module_doc)), []);
  const functions = modules[names.indexOf(".")].symbols!
    .filter(({ declarations }) => declarations.some(isFactory));
  assert(functions.some(({ name }) => name === "window"));
  const bare = functions.filter(({ declarations }) =>
    !declarations.some((d) => hasExample(d.jsDoc))
  );
  assertEquals(bare.map(({ name }) => name), []);
});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(markdown: string): Set<string> {
  const anchors = new Set<string>();
  for (const [, heading] of markdown.replace(FENCED, "").matchAll(/^#+ (.*)/gm)) {
    const slug = heading.replace(/\]\(.*?\)/g, "").toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function relativeLinksOf(markdown: string): string[] {
  const prose = markdown.replace(FENCED, "").replace(/(`+)[^]+?\1/g, "");
  const links = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|(?:src|href)="([^"]+)"/gm);
  return Array.from(links, ([, inline, reference, html]) => inline ?? reference ?? html)
    .filter((target) => !/^[a-z]+:/.test(target));
}

Deno.test("relative links in the README and docs lead to a file and a heading", async () => {
  const [pages, files] = [await manualPages(), await projectFiles()];
  const links = [...pages]
    .flatMap(([page, text]) => relativeLinksOf(text).map((link) => ({ page, link })));
  assert(links.length > 0, "no links were found");
  const broken = links.filter(({ page, link }) => {
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? join(dirname(page), path) : page;
    if (!files.some((file) => file === target || file.startsWith(join(target, "/")))) return true;
    return anchor && pages.has(target) && !anchorsOf(pages.get(target)!).has(anchor);
  });
  assertEquals(broken, []);
});
