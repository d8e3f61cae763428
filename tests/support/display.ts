/** A private X display, and a script that has a window on it. */
import { assert } from "@std/assert";
import type { Pixels } from "../../mod.ts";
import { API, inFolder, run, runIn } from "./process.ts";

export interface Display {
  /** Runs xdotool. */
  send(...args: (string | number)[]): Promise<string>;
  /** The window's id, once it is showing. */
  window(): Promise<string>;
  screenshot(): Promise<Pixels>;
  /** Runs a script that has `api`, and resolves with what it prints. */
  start(source: string): Promise<string>;
  /** Ends the X server. */
  stop(): Promise<void>;
  env: { DISPLAY: string };
}

/** Asks again until the answer is yes. */
export async function eventually<T>(ask: () => Promise<T | false>): Promise<T> {
  for (let attempt = 0; attempt < 600; attempt++) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Never happened: ${ask}`);
}

function decodeXwd(bytes: Uint8Array): Pixels {
  const field = (index: number) =>
    new DataView(bytes.buffer, bytes.byteOffset).getUint32(4 * index);
  const [width, height, pixelBytes, rowBytes] = [field(4), field(5), field(11) / 8, field(12)];
  const start = field(0) + 12 * field(19);
  const data = new Uint8Array(4 * width * height).map((_, i) => {
    const at = start + Math.floor((i >> 2) / width) * rowBytes + (i >> 2) % width * pixelBytes;
    return i % 4 === 3 ? 255 : bytes[at + 2 - i % 4];
  });
  return { width, height, data };
}

export async function withDisplay(action: (display: Display) => Promise<void>) {
  const args = ["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1000x800x24"];
  const server = new Deno.Command("Xvfb", { args, stdout: "piped", stderr: "null" }).spawn();
  const reader = server.stdout.getReader();
  const env = { DISPLAY: `:${new TextDecoder().decode((await reader.read()).value).trim()}` };
  let stopping: Promise<unknown> | undefined;
  const send = async (...args: (string | number)[]) =>
    (await run("xdotool", { args: args.map(String), env })).stdout.trim();
  const display: Display = {
    env,
    send,
    window: () => eventually(() => send("search", "--onlyvisible", "--class", "plplot")),
    async screenshot() {
      const args = ["-silent", "-nobdrs", "-id", await display.window()];
      const { success, stdout } = await new Deno.Command("xwd", { args, env }).output();
      assert(success);
      return decodeXwd(stdout);
    },
    start: (source) =>
      inFolder((folder) => runIn(folder, `import * as api from "${API}";\n${source}`, { env })),
    async stop() {
      if (!stopping) server.kill();
      await (stopping ??= server.status.then(() => reader.cancel()));
    },
  };
  try {
    await action(display);
  } finally {
    await display.stop();
  }
}
