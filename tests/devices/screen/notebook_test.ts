// In Deno's own Jupyter kernel.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { line, surface, window, window3d } from "../../../mod.ts";
import { decodePng, difference } from "../../support/pictures.ts";
import { API, DENO } from "../../support/process.ts";
import { python } from "../../support/python.ts";

/**
 * The messages that each cell puts out. A cell names the last type to wait for, because the kernel
 * may say that it is idle before it sends a result.
 */
function runCells(cells: [code: string, awaited: string][]) {
  return python(`
import subprocess
from jupyter_client import BlockingKernelClient, write_connection_file
path, _ = write_connection_file("kernel.json", ip="127.0.0.1", key=b"test")
command = [${JSON.stringify(DENO)}, "jupyter", "--kernel", "--conn", path]
kernel = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
try:
    client = BlockingKernelClient(connection_file=path)
    client.load_connection_file()
    client.start_channels(hb=False)
    client.wait_for_ready(timeout=90)
    result = []
    for code, awaited in ${JSON.stringify(cells)}:
        request = client.execute(code)
        messages, missing = [], {"idle", awaited}
        while missing:
            message = client.get_iopub_msg(timeout=90)
            if message["parent_header"].get("msg_id") == request:
                messages.append(message)
                missing -= {message["msg_type"], message["content"].get("execution_state")}
        shown = [m for m in messages if m["msg_type"] not in ("status", "execute_input")]
        result.append([{"type": m["msg_type"], **m["content"]} for m in shown])
finally:
    kernel.kill()`);
}

function pixelsIn(message: { data: Record<string, string> }) {
  return decodePng(Uint8Array.fromBase64(message.data["image/png"]));
}

Deno.test("a bare plot displays, and show puts up a picture that updates replace", async () => {
  const [, [flat], [solid], [shown, ...updates], [refusal]] = await runCells([
    [`import * as api from "${API}";`, "idle"],
    [`api.line([0, 1], [0, 1])`, "execute_result"],
    [`api.surface(null, null, [[0, 1], [1, 3]])`, "execute_result"],
    [
      `const plot = api.window(); const viewer = await plot.show(); await viewer.closed;
      plot.title("Later"); await viewer.update();`,
      "update_display_data",
    ],
    [`viewer.clicks()`, "error"],
  ]);
  assertEquals(difference(pixelsIn(flat), window().add(line([0, 1], [0, 1])).toPixels()), 0);
  const box = window3d().add(surface(null, null, [[0, 1], [1, 3]]));
  assertEquals(difference(pixelsIn(solid), box.toPixels()), 0);

  assertEquals([shown.type, shown.metadata], ["display_data", {
    "image/png": { width: 600, height: 500 },
  }]);
  const update = updates.find(({ type }: { type: string }) => type === "update_display_data");
  assert(update.transient.display_id === shown.transient.display_id);
  assertEquals(difference(pixelsIn(update), window({ title: "Later" }).toPixels({ scale: 2 })), 0);
  assertMatch(refusal.evalue, /on: "browser"/);
});
