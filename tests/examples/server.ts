import { assertEquals } from "@std/assert";
import { decodePng, find } from "../support/pictures.ts";
import { CONFIG, DENO } from "../support/process.ts";

/** Runs a script like examples/server.ts, and asks it for a plot and for one of no width. */
export async function assertServesPlots(script: string, config = CONFIG): Promise<void> {
  const args = ["run", "--allow-ffi", "--allow-net=127.0.0.1", "--config", config, script, "0"];
  await using server = new Deno.Command(DENO, { args, stderr: "piped" }).spawn();
  let said = "";
  for await (const chunk of server.stderr.pipeThrough(new TextDecoderStream())) {
    if (/127\.0\.0\.1:\d+\//.test(said += chunk)) break;
  }
  const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(said)![0];
  const refusal = await fetch(`${address}?width=0`);
  assertEquals([refusal.status, /width must be/.test(await refusal.text())], [400, true]);
  const pixels = decodePng(await (await fetch(`${address}?width=300`)).bytes());
  assertEquals([pixels.width, find(pixels, "#0072b2").count > 1000], [300, true]);
}
