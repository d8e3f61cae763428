/** Writes ffi/symbols/ and ffi/constants.ts from the installed plplot.h. */
import { constants, nativeType, type Prototype, prototypes, readHeader } from "./header.ts";
import { describeConstant } from "./constant_notes.ts";

const ffi = new URL("../../ffi/", import.meta.url);
const NOTICE =
  "// Written by tools/ffi/generate.ts from plplot.h; change the generator, not this.\n";

/** A function belongs to the first topic that matches its name without the `c_` prefix. */
const TOPICS: [topic: string, summary: string, names: RegExp][] = [
  [
    "fields",
    "Functions of two variables: contours, shades, images, surfaces and gridding.",
    /cont|shade|image|vect|mesh|ot3d|surf3d|grid|^pltr\d|f2ops|f2eval|lightsource/i,
  ],
  [
    "drawing",
    "Colours, pens, fonts, axes, text, shapes, legends and maps.",
    new RegExp(
      "col|map(?<!dimap)|pal\\d|rgb|font|fci|chr$|sym$|sty|pat|width|esc$|ax$|axes|box|lab|tex3?$|" +
        "arc|bin|hist|err|fill|gradient|join|line|poin|poly|string|strip|legend|merid|prec|smaj|smin",
    ),
  ],
  ["streams", "Streams, devices, pages, viewports, options, time and input.", /./],
];

function entry({ name, parameters, result }: Prototype): string {
  const list = parameters.map((each) =>
    `/* ${each.name} */ "${nativeType(each.type, "parameter")}"`
  );
  return `  ${name}: { parameters: [${list.join(", ")}], result: "${
    nativeType(result, "result")
  }" },`;
}

const header = readHeader();
const byTopic = Map.groupBy(
  prototypes(header),
  ({ name }) => TOPICS.find(([, , names]) => names.test(name.replace(/^c_/, "")))![0],
);
for (const [topic, summary] of TOPICS) {
  Deno.writeTextFileSync(
    new URL(`symbols/${topic}.ts`, ffi),
    `${NOTICE}\n/**\n * ${summary}\n * @internal\n */\n// deno-fmt-ignore\n` +
      `export const ${topic} = {\n${byTopic.get(topic)!.map(entry).join("\n")}\n` +
      "} as const satisfies Deno.ForeignLibraryInterface;\n",
  );
}

const declarations = Array.from(constants(header), ([name, value]) => {
  // `deno doc` infers the type of a plain literal only.
  const type = value.startsWith("-") ? ": number" : "";
  return `/** ${describeConstant(name)} */\nexport const ${name}${type} = ${value};\n`;
});
Deno.writeTextFileSync(new URL("constants.ts", ffi), `${NOTICE}\n${declarations.join("")}`);
