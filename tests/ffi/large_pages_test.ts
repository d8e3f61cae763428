import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { DENO_RUN, ROOT, succeed, withFiles } from "../support/process.ts";

/** Prints an array's length and sum, and how many large pages of the process have the hint. */
const SCRIPT = `
  import { allocateDoubles } from ${JSON.stringify(join(ROOT, "ffi", "large_pages.ts"))};
  const array = allocateDoubles(Number(Deno.args[0]));
  const regions = Deno.args[1] ? Deno.readTextFileSync("/proc/self/smaps") : "";
  const hinted = regions.split(/^(?=Size:)/m).filter((region) => /^VmFlags:.* hg/m.test(region));
  const kilobytes = hinted.reduce((sum, region) => sum + parseInt(region.slice("Size:".length)), 0);
  console.log(JSON.stringify([array.length, array.reduce((a, b) => a + b, 0), kilobytes / 2048]));`;

/** A kernel that lacks them refuses the hint, which must do no harm. */
const HAS_LARGE_PAGES = await Deno.stat("/sys/kernel/mm/transparent_hugepage/khugepaged")
  .then(() => true, () => false);

Deno.test("a long array asks for large pages, and needs no permission to be made", () =>
  withFiles({ "main.ts": SCRIPT }, async (cwd) => {
    const run = async (flag, ...args) =>
      JSON.parse((await succeed([...DENO_RUN, flag, "main.ts", ...args], { cwd })).stdout);
    const [, , usual] = await run("--allow-all", "1000", "look");
    // 42 MB hold 20 whole large pages, wherever they start.
    const length = 42 * 2 ** 17 - 1;
    const hinted = usual + (HAS_LARGE_PAGES ? 20 : 0);
    assertEquals(await run("--allow-all", String(length), "look"), [length, 0, hinted]);
    assertEquals(await run("--no-prompt", String(length)), [length, 0, 0]);
  }));
