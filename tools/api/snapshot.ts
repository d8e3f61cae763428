// Rewrites the snapshots of the public API: `deno task api`.

import { currentApi } from "./current.ts";

async function format(source: string): Promise<Uint8Array> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "--ext", "ts", "-"],
    cwd: import.meta.dirname,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ success, stdout }] = await Promise.all([
    child.output(),
    new Blob([source]).stream().pipeTo(child.stdin),
  ]);
  if (!success) throw new Error("The declarations are not valid TypeScript.");
  return stdout;
}

for (const { name, declarations, snapshot } of await currentApi()) {
  const heading = `// The public API of the export "${name}". Written by \`deno task api\`.`;
  await Deno.writeFile(snapshot, await format(`${heading}\n\n${declarations}`));
}
