import { assertEquals } from "@std/assert";
import { inFolder, runIn } from "../support/process.ts";

const LIBRARY_MODULE = import.meta.resolve("../../ffi/library.ts");

/** Runs `main`, where `start(code)` runs code in a Worker and gives what it posts. Both see `shared`. */
function withWorkers(main: string): Promise<string> {
  const imports = `import { libraryPath, withLock } from "${LIBRARY_MODULE}";`;
  const source = `${imports}
    const shared = new Int32Array(new SharedArrayBuffer(16));
    function start(code) {
      const script = \`${imports} onmessage = ({ data: shared }) => { \${code}; close(); };\`;
      const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
      const worker = new Worker(url, { type: "module" });
      worker.postMessage(shared);
      return new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data));
    }
    ${main}`;
  return inFolder((folder) => runIn(folder, source));
}

Deno.test("threads that first want the lock at one moment get the same one", async () => {
  const printed = await withWorkers(`
    const code = \`
      Atomics.add(shared, 0, 1);
      while (Atomics.load(shared, 0) < 4) Atomics.wait(shared, 3, 0, 0.01);
      for (let i = 0; i < 100; i++) {
        withLock((notes) => {
          const count = notes[1];
          Atomics.wait(shared, 3, 0, 0.05);
          withLock(() => notes[1] = count + 1);
        });
      }
      postMessage(0)\`;
    await Promise.all([1, 2, 3, 4].map(() => start(code)));
    console.log(withLock((notes) => notes[1]));`);
  assertEquals(printed, "400\n");
});

Deno.test("the holder's end releases the lock, and the next holder alone is told", async () => {
  const printed = await withWorkers(`
    await start("withLock(() => { postMessage(0); Deno.exit(); for (;;); })");
    // Loading the library takes the lock too, and must not use up the news.
    await start("postMessage(libraryPath())");
    console.log([1, 2].map(() => withLock((_, orphaned) => orphaned)).join());`);
  assertEquals(printed, "true,false\n");
});

Deno.test("a thread that ends without the lock does not release it", async () => {
  const printed = await withWorkers(`
    await start("withLock(() => {}); postMessage(0); Atomics.wait(shared, 0, 0)");
    await start("libraryPath(); postMessage(0); Atomics.wait(shared, 0, 0); withLock(() => shared[1] = 1)");
    withLock(() => {
      Atomics.store(shared, 0, 1);
      Atomics.notify(shared, 0);
      Atomics.wait(shared, 3, 0, 300);
      console.log(shared[1]);
    });`);
  assertEquals(printed, "0\n");
});

Deno.test("the precision probe waits for the lock", async () => {
  const printed = await withWorkers(`
    await start("postMessage(0); Atomics.wait(shared, 0, 0); libraryPath(); shared[1] = 1");
    withLock(() => {
      Atomics.store(shared, 0, 1);
      Atomics.notify(shared, 0);
      Atomics.wait(shared, 3, 0, 300);
      console.log(shared[1]);
    });
    while (Atomics.load(shared, 1) === 0) Atomics.wait(shared, 3, 0, 5);`);
  assertEquals(printed, "0\n");
});
