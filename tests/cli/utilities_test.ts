// The scripts in examples/utilities/.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { parseSvg } from "../support/pictures.ts";
import { DENO_RUN, execute, inFolder, type Outcome, withFiles } from "../support/process.ts";

const FOLDER = fromFileUrl(new URL("../../examples/utilities/", import.meta.url));

/** Runs a utility with no permissions but those of its shebang. */
function utility(name: string, args: string, cwd: string, input = ""): Promise<Outcome> {
  const [shebang, ...rest] = Deno.readTextFileSync(join(FOLDER, name)).split("\n");
  assert(rest.length < 50, "short enough to copy");
  const permissions = shebang.match(/--allow-\w+/g) ?? [];
  return execute([...DENO_RUN, ...permissions, join(FOLDER, name), ...args.split(" ")], {
    cwd,
    input,
  });
}

function textsIn(path: string): string[] {
  return parseSvg(Deno.readTextFileSync(path)).filter(({ name }) => name === "text").map((
    { text },
  ) => text);
}

Deno.test("histogram.ts plots the numbers piped to it", () =>
  inFolder(async (cwd) => {
    const { stdout } = await utility(
      "histogram.ts",
      "--bins 2 --label kB -o h.svg",
      cwd,
      "1\n2\n9\n",
    );
    assertEquals(stdout, "h.svg\n");
    const texts = textsIn(join(cwd, "h.svg"));
    assert(texts.includes("3 values") && texts.includes("kB"));
    const refused = await utility("histogram.ts", "-o h.svg", cwd, "n\none\ntwo\n");
    assertEquals(refused.code, 1);
    assertMatch(refused.stderr, /^histogram: .*"n" holds text, such as "one"\.\n$/);
  }));

Deno.test("disk_usage.ts plots the largest entries of a folder", () =>
  withFiles({ small: "x", large: "x".repeat(9000), medium: "x".repeat(500) }, async (cwd) => {
    await utility("disk_usage.ts", ". --top 2 -o d.svg", cwd);
    const texts = textsIn(join(cwd, "d.svg"));
    assertEquals(texts.filter((text) => /^[a-z]+$/.test(text)), ["large", "medium"]);
    assertMatch((await utility("disk_usage.ts", "--tpo 2", cwd)).stderr, /unknown flag --tpo/);
  }));
