/** Reads the prototypes and constants of plplot.h. */

/** A C type with the name it is declared under. */
export interface Parameter {
  type: string;
  name: string;
}

/** One function of the header. */
export interface Prototype {
  name: string;
  result: string;
  parameters: Parameter[];
}

/** The text of the installed plplot.h, without comments and what a default build leaves out. */
export function readHeader(): string {
  const found = new Deno.Command("gcc", { args: ["-M", "-xc", "-include", "plplot/plplot.h", "-"] })
    .outputSync();
  const path = new TextDecoder().decode(found.stdout).match(/\S*plplot\/plplot\.h/)?.[0];
  if (!path) throw new Error("gcc cannot find plplot/plplot.h; install libplplot-dev");
  return Deno.readTextFileSync(path)
    .replace(/\/\/.*/g, "")
    .replace(/#ifdef PL_DEPRECATED.*?#endif/gs, "");
}

function parseParameter(declaration: string): Parameter {
  const callback = declaration.match(/\( \*(\w+) \)/);
  if (callback) return { type: declaration.replace(callback[0], "(*)"), name: callback[1] };
  const [, type, name] = declaration.match(/^(.*?) ?(\w+)$/)!;
  return { type, name };
}

/** Every function the header declares, in order. */
export function prototypes(header: string): Prototype[] {
  const declarations = header.replace(/\s+/g, " ").matchAll(/PLDLLIMPEXP (\w+) (\w+)\( (.*?) \);/g);
  return Array.from(declarations, ([, result, name, list]) => ({
    name,
    result,
    // Commas inside a callback's own parameter list do not separate parameters.
    parameters: list === "void" ? [] : list.split(/, (?![^(]*\))/).map(parseParameter),
  }));
}

/** Every macro that stands for a plain number, with that number as the header spells it. */
export function constants(header: string): Map<string, string> {
  const macros = header.matchAll(/^#define (\w+) +(?:\( )?(-?(?:0x[\da-f]+|\d+))\.?(?: \))? *$/gm);
  return new Map(Array.from(macros, ([, name, value]) => [name, value]));
}

const SCALARS: Record<string, string> = {
  "void": "void",
  "char": "i8",
  "int": "i32",
  "PLINT": "i32",
  "PLBOOL": "i32",
  "unsigned int": "u32",
  "PLUNICODE": "u32",
  "PLFLT": "f64",
};

/** The Deno FFI type that carries a C parameter or result. */
export function nativeType(type: string, role: "parameter" | "result"): string {
  if (type in SCALARS) return SCALARS[type];
  if (/_callback$|\(\*\)/.test(type)) return "function";
  const opaque = ["PLPointer", "PLF2OPS", "FILE *"].includes(type);
  return opaque || role === "result" ? "pointer" : "buffer";
}
