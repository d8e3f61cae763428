import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { bars, custom, PlotError, window } from "../../mod.ts";
import { RED } from "../support/pictures.ts";
import { API, inFolder, runIn } from "../support/process.ts";

const plot = window().add(bars([0], [1], { color: RED }));

Deno.test("save replaces a file whole, keeps its mode, follows links and leaves nothing else", () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/real.png`, "old", { mode: 0o600 });
    await Deno.symlink("real.png", `${folder}/link.png`);
    plot.save(`${folder}/link.png`);
    assertEquals(await Deno.readFile(`${folder}/real.png`), plot.toPNG());
    assertEquals((await Deno.stat(`${folder}/real.png`)).mode! & 0o777, 0o600);
    assertEquals((await Array.fromAsync(Deno.readDir(folder))).length, 2);
  }));

Deno.test("a failed render leaves an existing file intact", () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/a.pdf`, "old");
    const broken = window().add(custom({ draw: (_, pl) => pl.plcol0(999) }));
    assertThrows(() => broken.save(`${folder}/a.pdf`), PlotError, "999");
    assertEquals(await Deno.readTextFile(`${folder}/a.pdf`), "old");
  }));

/** Tries to save over "old" at each path, and gives the error and what the folder then holds. */
const SAVE_OVER_OLD = `import { window } from "${API}";
  try {
    window().save("out/a.png");
  } catch (error) {
    console.log(String(error));
  }`;

async function saveOverOld(options: Parameters<typeof runIn>[2]) {
  return await inFolder(async (folder) => {
    await Deno.mkdir(`${folder}/out`);
    await Deno.writeTextFile(`${folder}/out/a.png`, "old");
    await runIn(folder, `import "${API}";`);
    const message = await runIn(folder, SAVE_OVER_OLD, options);
    const names = (await Array.fromAsync(Deno.readDir(`${folder}/out`))).map(({ name }) => name);
    assertEquals(names, ["a.png"]);
    return { message, content: await Deno.readTextFile(`${folder}/out/a.png`) };
  });
}

Deno.test("a write that runs out of room leaves an existing file intact", async () => {
  // A limit on the size of files fails a write part-way, as a full disk does.
  const launcher = ["sh", "-c", `trap "" XFSZ; ulimit -f 2; exec "$@"`, "sh"];
  for (const write of ["-RW", "--allow-write", "--allow-write=out/a.png"]) {
    const { message, content } = await saveOverOld({ launcher, flags: ["--allow-ffi", write] });
    assertMatch(message, /PlotError: Cannot write out\/a.png: File too large/);
    assertEquals(content, "old");
  }
});

Deno.test("--allow-write is honoured, down to a single file", async () => {
  for (const flags of [["--allow-ffi"], ["--allow-ffi", "--allow-write=elsewhere"]]) {
    assertEquals(await saveOverOld({ flags }), {
      message: "PlotError: Cannot write out/a.png: run again with --allow-write.\n",
      content: "old",
    });
  }
  assertMatch(
    (await saveOverOld({ flags: ["--allow-ffi", "--allow-write=out/a.png"] })).content,
    /^.PNG/,
  );
});
