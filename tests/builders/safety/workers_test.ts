import { assertEquals } from "@std/assert";
import { API, inFolder, runIn } from "../../support/process.ts";

/** Runs `main` with only --allow-ffi and what a Worker needs to load. `start(code)` makes a Worker. */
function withWorkers(main: string) {
  const source = `import * as api from "${API}";
    const start = (code) => new Worker(
      URL.createObjectURL(new Blob([\`import * as api from "${API}"; \${code}\`], { type: "text/javascript" })),
      { type: "module" },
    );
    const answer = (worker) => new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data));
    const draw = (api) => {
      const plot = api.window({ title: "Same" }).add(api.contour([[0, 1], [2, 0]], { fill: "smooth" }), api.line([0, 1], [1, 0]));
      return plot.toPNG().toBase64() + plot.toSVG() + plot.toPDF().toBase64();
    };
    ${main}`;
  return inFolder((folder) => runIn(folder, source, { flags: ["--allow-ffi", "--allow-read"] }));
}

Deno.test("four Workers rendering at once, with no set-up, give the same bytes as one", async () => {
  const printed = await withWorkers(`
    const results = [];
    for (let round = 0; round < 2; round++) {
      const code = \`postMessage(Array.from({ length: 12 }, () => (\${draw})(api))); close();\`;
      results.push(...(await Promise.all([1, 2, 3, 4].map(() => answer(start(code))))).flat());
    }
    console.log(results.length, new Set([...results, draw(api)]).size);`);
  assertEquals(printed, "96 1\n");
});

Deno.test("a Worker that ends while it renders does not stop the others", async () => {
  const printed = await withWorkers(`
    const before = draw(api);
    for (const method of ["toPNG", "toPDF", "toSVG"]) {
      // In a Worker, Deno.exit ends the thread at once, past every finally.
      await answer(start(\`api.window().add(api.custom({ draw() { postMessage(0); Deno.exit(); } })).\${method}();\`));
      const busy = start(\`postMessage(0); for (let i = 0; i < 20; i++) api.window().\${method}();\`);
      await answer(busy);
      busy.terminate();
      console.log(draw(api) === before);
    }
    try {
      api.window().add(api.custom({ draw: (_, pl) => pl.plcol0(500) })).toPNG();
    } catch (error) {
      console.log(error.name);
    }`);
  assertEquals(printed, "true\ntrue\ntrue\nPlotError\n");
});
