import { assert, assertEquals } from "@std/assert";
import * as api from "../../mod.ts";
import { eventually, withDisplay } from "../support/display.ts";

const page = await Deno.readTextFile(new URL("../../docs/cl-plplot.md", import.meta.url));

Deno.test("the snippets in the table from cl-plplot run, and end with a click", () =>
  withDisplay(async (display) => {
    const table = page.slice(page.indexOf("## Functions"), page.indexOf("## Axis properties"));
    const snippets = Array.from(table.matchAll(/^\| `.*\| `(.*)` +\|$/gm), ([, code]) => code);
    assertEquals(snippets.length, table.match(/^\| `/gm)!.length);
    const data = /```ts\n([^]*?)```/.exec(table)![1];
    const script = display.start(
      `const { ${Object.keys(api)} } = api;\n${data}${snippets.join(";\n")}`,
    );
    const widthIs = (width: number) =>
      eventually(async () =>
        (await display.send("getwindowgeometry", await display.window())).includes(`${width}x`)
      );
    await widthIs(400);
    await display.send("mousemove", 330, 250, "key", "q");
    await widthIs(600);
    await display.send("click", 1);
    assert(Math.abs(Number(/x: ([\d.]+)/.exec(await script)![1]) - 2) < 0.01);
  }));
