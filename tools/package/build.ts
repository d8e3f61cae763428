// Builds the package as it is published: the source, which gives the types and documentation, and
// beside it the same code in a few files, which is what runs. Deno spends about 0.3 ms on each
// module that it loads, and the source has hundreds.

import { dirname, fromFileUrl, join, relative, resolve } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };

const ROOT = fromFileUrl(new URL("../..", import.meta.url));
const BUNDLE = "bundle";

/** As `deno info` describes it. */
interface NpmPackage {
  name: string;
  version: string;
  localPath: string;
}

function copy(from: string, to: string): void {
  if (!Deno.statSync(from).isDirectory) return Deno.copyFileSync(from, to);
  Deno.mkdirSync(to);
  for (const { name } of Deno.readDirSync(from)) copy(join(from, name), join(to, name));
}

function bundled(source: string): string {
  return `./${BUNDLE}/${source.slice("./".length, -".ts".length)}.js`;
}

/** Runs a subcommand of Deno with the project's configuration, and returns what it prints. */
async function deno(subcommand: string, ...args: string[]): Promise<string> {
  const config = Deno.env.get("PLPLOT_CONFIG") ?? join(ROOT, "deno.json");
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [subcommand, "--config", config, ...args],
    cwd: ROOT,
  }).output();
  if (!success) throw new Error(`deno ${subcommand} failed:\n${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

/** The npm packages that a module needs, and those that they need. */
async function packagesOf(source: string): Promise<NpmPackage[]> {
  return Object.values(JSON.parse(await deno("info", "--json", source)).npmPackages);
}

function licenceOf({ name, version, localPath }: NpmPackage): string {
  const file = Deno.readDirSync(localPath).find((entry) => /^licen[cs]e/i.test(entry.name));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `${name} ${version}\n\n${Deno.readTextFileSync(join(localPath, file.name)).trim()}\n`;
}

/**
 * The exports share their modules, so that there is one PLplot and one `PlotError`. The small
 * libraries that every script loads are taken in; those of TeX, maps and tables stay on npm.
 */
async function bundle(folder: string): Promise<void> {
  const sources = Object.values(manifest.exports);
  const included = await packagesOf(manifest.exports["."]);
  const external = new Set(["jsr:*"]);
  for (const { name } of (await Promise.all(sources.map(packagesOf))).flat()) {
    if (!included.some((one) => one.name === name)) external.add(`npm:${name}@*`);
  }
  const externalFlags = [...external].flatMap((pattern) => ["--external", pattern]);
  const output = ["--outdir", join(folder, BUNDLE)];
  await deno("bundle", "--code-splitting", "--minify", ...externalFlags, ...output, ...sources);
  const licences = included.map(licenceOf).join(`\n${"-".repeat(80)}\n\n`);
  Deno.writeTextFileSync(join(folder, BUNDLE, "LICENSES.txt"), licences);
}

function pointAtTypes(folder: string, source: string): void {
  const path = join(folder, bundled(source));
  const types = relative(dirname(path), join(folder, source)).replaceAll("\\", "/");
  const code = Deno.readTextFileSync(path).replace(/^#!.*\n/, "");
  Deno.writeTextFileSync(path, `// @ts-self-types="${types}"\n${code}`);
}

/** Writes the package into a folder, which must be empty or absent. */
export async function buildPackage(folder: string): Promise<void> {
  Deno.mkdirSync(folder, { recursive: true });
  if (!Deno.readDirSync(folder).next().done) throw new Error(`${folder} is not empty.`);
  for (const name of manifest.publish.include) copy(join(ROOT, name), join(folder, name));
  await bundle(folder);
  for (const source of Object.values(manifest.exports)) pointAtTypes(folder, source);

  const { name, version, license, lock } = manifest;
  const exports = Object.fromEntries(
    Object.entries(manifest.exports).map(([key, source]) => [key, bundled(source)]),
  );
  const built = { name, version, license, exports, lock };
  Deno.writeTextFileSync(join(folder, "deno.json"), `${JSON.stringify(built, null, 2)}\n`);
}

if (import.meta.main) {
  if (Deno.args.length !== 1) throw new Error("Name the folder to build the package in.");
  await buildPackage(resolve(Deno.args[0]));
}
