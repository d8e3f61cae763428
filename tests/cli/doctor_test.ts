import { assertEquals, assertMatch } from "@std/assert";
import { plplot } from "./support.ts";

Deno.test("doctor reports a sound installation", async () => {
  const { code, stdout } = await plplot("doctor");
  assertMatch(stdout, /^library +\S*plplot.*\nversion +5\.\d+.*\ndevices .*\bsvg\b.*\nfont +\S/);
  assertMatch(stdout, /Nothing is missing/);
  assertEquals(code, 0);
  assertEquals(JSON.parse((await plplot("doctor --json")).stdout).problems, []);
});

Deno.test("doctor gives the fix for a library that does not load", async () => {
  const env = { PLPLOT_LIBRARY: "/no/such/libplplot.so" };
  const { code, stdout } = await plplot("doctor", { env });
  assertMatch(stdout, /problem .*\/no\/such\/libplplot\.so[^]*\nfix +\S/);
  assertEquals(code, 1);
});
