// Imports go one way.

import { assert, assertEquals } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { CONFIG, DENO, ROOT, succeed, withFiles } from "../support/process.ts";
import { projectFiles } from "./support.ts";

/** What each part may import of the project besides itself. */
const MAY_IMPORT: Record<string, string[]> = {
  "ffi": [],
  "devices": ["ffi"],
  "builders": ["devices", "ffi"],
  "mod.ts": ["builders", "devices"],
  "tables": ["mod.ts", "builders", "devices"],
  "cli": ["mod.ts", "tables", "devices"],
};

interface Import {
  /** As the source spells it. */
  specifier: string;
  /** The project's file that it leads to, unless it names a package. */
  file?: string;
}

interface Module {
  specifier: string;
  dependencies?: { specifier: string }[];
}

const BASE = `${toFileUrl(ROOT)}/`;

function partOf(file: string): string {
  return file.split("/")[0];
}

/** The imports of each source file and example, type-only and dynamic ones included. */
async function readImports(): Promise<Map<string, Import[]>> {
  const files = (await projectFiles())
    .filter((file) => file.endsWith(".ts") && !["tests", "tools", "docs"].includes(partOf(file)));
  const all = files.map((file) => `import "${BASE}${file}";`).join("\n");
  const { stdout } = await withFiles(
    { "all.ts": all },
    (folder) => succeed([DENO, "info", "--json", "--config", CONFIG, join(folder, "all.ts")]),
  );
  const modules: Module[] = JSON.parse(stdout).modules;
  return new Map(files.map((file) => {
    const { dependencies = [] } = modules.find(({ specifier }) => specifier === BASE + file)!;
    const imports = dependencies.map(({ specifier }) => ({
      specifier,
      file: /^(\.|\/|file:)/.test(specifier)
        ? new URL(specifier, BASE + file).href.replace(BASE, "")
        : undefined,
    }));
    return [file, imports];
  }));
}

function isAllowed(importer: string, { specifier, file }: Import): boolean {
  const part = partOf(importer);
  // An example is one file, which works wherever it is copied to.
  if (part === "examples") return file === undefined;
  if (file === undefined) return !specifier.startsWith(manifest.name);
  return [part, ...MAY_IMPORT[part] ?? []].includes(partOf(file));
}

Deno.test("imports go one way", async (t) => {
  const graph = await readImports();

  await t.step("each part imports only the parts below it", () => {
    const parts = new Set([...graph.keys()].map(partOf));
    assertEquals([...parts].sort(), [...Object.keys(MAY_IMPORT), "examples"].sort());
    const wrong = [...graph].flatMap(([file, imports]) =>
      imports.filter((item) => !isAllowed(file, item))
        .map(({ specifier }) => `${file} imports ${specifier}`)
    );
    assertEquals(wrong, []);
  });

  function reachedFrom(...entries: string[]): Set<string> {
    const reached = new Set(entries);
    for (const name of reached) {
      for (const { file, specifier } of graph.get(name) ?? []) reached.add(file ?? specifier);
    }
    return reached;
  }

  await t.step("the library's graphs hold no @std, and the command's does", () => {
    const std = (entry: string) => [...reachedFrom(entry)].filter((name) => name.includes("@std/"));
    assertEquals([...std("mod.ts"), ...std("ffi/mod.ts")], []);
    assert(std("cli/main.ts").length > 0);
  });

  await t.step("every source file is reached from an export", () => {
    const reached = reachedFrom(...Object.values(manifest.exports).map((path) => join(path)));
    const unused = [...graph.keys()].filter((f) => partOf(f) !== "examples" && !reached.has(f));
    assertEquals(unused, []);
  });
});

Deno.test("mod.ts and ffi/mod.ts only re-export", () => {
  for (const file of ["mod.ts", "ffi/mod.ts"]) {
    const rest = Deno.readTextFileSync(join(ROOT, file))
      .replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "")
      .replace(/^export (type )?(\*( as \w+)?|\{[^}]*\}) from "[^"]+";/gm, "");
    assertEquals(rest.trim(), "", file);
  }
});
