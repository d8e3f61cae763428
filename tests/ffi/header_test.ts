import { assertEquals } from "@std/assert";
import * as constants from "../../ffi/constants.ts";
import { signatures } from "../../ffi/direct.ts";
import { pl } from "../../ffi/mod.ts";
import { STREAM_OFFSETS } from "../../ffi/wrapped/stream_state.ts";
import * as header from "../../tools/ffi/header.ts";
import { compile, inFolder, isolated } from "../support/process.ts";

const text = header.readHeader();
const prototypes = header.prototypes(text);

/** Has the compiler confirm each claim, so that the generator's idea of C is not taken on trust. */
function confirmInC(claims: string[]): Promise<unknown> {
  const source = `#include <stddef.h>
    #include <plplot/plplotP.h>
    #define KIND(T) _Generic((T) 0, int: 'i', unsigned: 'u', double: 'f', char: 'c', default: 'p')
    ${claims.map((claim) => `_Static_assert(${claim}, ${JSON.stringify(claim)});`).join("\n")}`;
  return inFolder((folder) => compile(folder, source, "-fsyntax-only"));
}

Deno.test("the symbol tables hold every prototype of the installed header", () => {
  assertEquals(prototypes.length, text.match(/PLDLLIMPEXP/g)!.length);
  assertEquals(prototypes.length, 234);
  const expected = prototypes.map(({ name, parameters, result }) => [name, {
    parameters: parameters.map(({ type }) => header.nativeType(type, "parameter")),
    result: header.nativeType(result, "result"),
  }]);
  assertEquals(signatures, Object.fromEntries(expected));
});

Deno.test("the compiler agrees with every parameter and result type", async () => {
  const kinds: Record<string, string> = { i32: "i", u32: "u", f64: "f", i8: "c" };
  const claim = (type: string, native: string) => {
    if (native === "void") return `__builtin_types_compatible_p(${type}, void)`;
    if (native in kinds) return `KIND(${type}) == '${kinds[native]}'`;
    return `KIND(${type}) == 'p' && sizeof(${type}) == sizeof(void *)`;
  };
  await confirmInC(prototypes.flatMap(({ name, parameters, result }) => {
    const ours = signatures[name as keyof typeof signatures];
    const types = parameters.map(({ type }) => type);
    return [
      `__builtin_types_compatible_p(typeof(${name}), ${result}(${types.join(", ") || "void"}))`,
      claim(result, ours.result),
      ...types.map((type, i) => claim(type, ours.parameters[i])),
    ];
  }));
});

Deno.test("the constants are the header's", async () => {
  assertEquals(Object.keys(constants), [...header.constants(text).keys()].sort());
  await confirmInC(
    Object.entries(constants).map(([name, value]) => `(long long) ${name} == ${value}LL`),
  );
});

Deno.test("the struct layouts are the header's", async () => {
  await confirmInC([
    ...Object.entries(STREAM_OFFSETS).map(([field, at]) => `offsetof(PLStream, ${field}) == ${at}`),
    "AT_EOP == 2 && PL_NSTREAMS == 100",
    "offsetof(PLcGrid, nx) == 24 && sizeof(PLcGrid) == 40 && offsetof(PLcGrid2, ny) == 28",
    "offsetof(PLGraphicsIn, string) == 20 && offsetof(PLGraphicsIn, pX) == 36",
    "offsetof(PLGraphicsIn, dX) == 48 && sizeof(PLGraphicsIn) == 80",
  ]);
});

Deno.test("every function of the common API is wrapped", () => {
  const common = prototypes.filter(({ name }) => name.startsWith("c_"));
  assertEquals(common.map(({ name }) => name.slice(2)).filter((name) => !(name in pl)), []);
});

Deno.test("the library exports every function of the tables", async () => {
  const unbound = await isolated(({ direct, libraryPath }) => {
    const address = { type: "pointer", optional: true } as const;
    const table = Object.fromEntries(Object.keys(direct).map((name) => [name, address]));
    const { symbols } = Deno.dlopen(libraryPath(), table);
    return Object.keys(direct).filter((name) => !symbols[name]);
  });
  assertEquals(unbound, []);
});
