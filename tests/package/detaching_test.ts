// Once any buffer is detached, V8 checks for that at each use of a typed array: in the user's loops
// as well as ours, for as long as the isolate lives.

import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { DENO_RUN, succeed, withFiles } from "../support/process.ts";

const SCRIPT = `
  import { scatter, window } from "@deno-plplot/plplot";
  const y = new Float64Array(50_000).map((_, i) => Math.sin(i));
  const plot = window({ title: "Dots" }).add(scatter(null, y));
  for (const format of ["png", "svg", "pdf"]) plot.save("dots." + format);
  // Large enough to need more memory for the scanner.
  window().add(scatter(null, y, { lineWidth: 1 })).toPNG({ scale: 8 });
  if (Deno.args[0] === "detach") new Uint8Array(y.buffer).buffer.transfer();`;

Deno.test("drawing detaches no buffer", () =>
  withFiles({ "main.ts": SCRIPT }, async (cwd) => {
    const trace = [...DENO_RUN, "--allow-all", "--v8-flags=--trace-protector-invalidation"];
    const isNoticed = async (...args: string[]) =>
      (await succeed([...trace, join(cwd, "main.ts"), ...args], { cwd })).stdout
        .includes("ArrayBufferDetaching");
    assert(await isNoticed("detach"), "V8 no longer reports it in this way");
    assertEquals(await isNoticed(), false);
  }));
