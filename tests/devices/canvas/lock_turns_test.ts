import { assertEquals } from "@std/assert";
import { FORMATS } from "../../../devices/formats.ts";
import { type Draw, INK, pictureOf } from "./ways.ts";

const draw: Draw = (canvas) => canvas.stroke([0, 0, 90, 90], { color: INK.red, width: 1 });

/** Stops in the middle of a page, until it is woken or half a minute has passed. */
const WORKER = `
  import { FORMATS } from "${import.meta.resolve("../../../devices/formats.ts")}";
  onmessage = ({ data: { format, page, signal } }) => {
    let outcome;
    FORMATS[format]({ page, title: "", draw(canvas) {
      for (let i = 0; i < 300; i++) canvas.stroke([0, 0, 90, i], { color: ${INK.red}, width: 1 });
      postMessage("drawing");
      outcome = Atomics.wait(signal, 0, 0, 30_000);
    } });
    postMessage(outcome === "timed-out" ? "in the way" : "out of the way");
  };`;

Deno.test("a thread draws while a Worker is in the middle of a page", async () => {
  const url = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  const worker = new Worker(url, { type: "module" });
  const answer = () =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
    });
  const picture = pictureOf(draw);
  for (const format of ["png", "svg", "pdf"] as const) {
    const alone = FORMATS[format](picture);
    const signal = new Int32Array(new SharedArrayBuffer(4));
    worker.postMessage({ format, page: picture.page, signal });
    await answer();
    assertEquals(FORMATS[format](picture), alone);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
    assertEquals(await answer(), "out of the way");
  }
  worker.terminate();
});
