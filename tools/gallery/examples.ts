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
    `--allow-read=${join(ROOT, "examples", "data")}`,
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
