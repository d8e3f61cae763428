import { fromFileUrl, join } from "@std/path";

export const ROOT: string = fromFileUrl(new URL("../..", import.meta.url));

export interface Example {
  name: string;
  source: string;
  /** Its committed picture. */
  picture: string;
}

/** The scripts in examples/ that draw one picture: all but the server. */
export function examples(): Example[] {
  return Array.from(Deno.readDirSync(join(ROOT, "examples")), ({ name }) => name)
    .filter((file) => file.endsWith(".ts") && file !== "server.ts").sort()
    .map((file) => {
      const name = file.slice(0, -".ts".length);
      const source = Deno.readTextFileSync(join(ROOT, "examples", file));
      return { name, source, picture: join(ROOT, "docs", "gallery", `${name}.png`) };
    });
}

/** Runs an example, which takes the file to write as its argument. */
export async function runExample(name: string, output: string): Promise<void> {
  const config = Deno.env.get("PLPLOT_CONFIG") ?? join(ROOT, "deno.json");
  const script = join(ROOT, "examples", `${name}.ts`);
  const args = [
    "run",
    "--quiet",
    "--allow-ffi",
    "--allow-write",
    "--config",
    config,
    script,
    output,
  ];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  if (!success || stderr.length > 0) {
    throw new Error(`${name}: ${new TextDecoder().decode(stderr)}`);
  }
}

/** docs/gallery.md: each picture with the script that draws it. */
export function galleryPage(): string {
  const sections = examples().map(({ name, source }) => {
    const [, summary, code] = /^((?:\/\/.*\n)+)([^]*)$/.exec(source)!;
    const title = name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
    return `## ${title}\n\n${
      summary.replace(/^\/\/ /gm, "")
    }\n![${title}](gallery/${name}.png)\n\n` +
      `[examples/${name}.ts](../examples/${name}.ts)\n\n\`\`\`ts\n${
        code.replace("Deno.args[0] ?? ", "")
      }\`\`\`\n`;
  });
  const introduction = "<!-- deno-fmt-ignore-file -->\n\n# Gallery\n\n" +
    "Each script runs alone: `./run examples/line.ts`. Data is computed unless it is credited.\n" +
    "`deno task gallery` draws them all and compares them with these pictures; with `--update` it\n" +
    "rewrites the pictures and this page.\n";
  return [introduction, ...sections].join("\n");
}
