// Looks through a module's aliases, generics and inheritance to what a type stands for.

import type { Declaration, Export, Members, Signature, Type, TypeParameter } from "./doc.ts";
import { printType } from "./print.ts";

/** A property has a type, a method one signature for each overload. */
export interface Field {
  optional: boolean;
  readonly: boolean;
  type?: Type;
  overloads: Signature[];
}

export type Fields = Map<string, Field>;

/** `node` with each of the type parameters replaced by its argument, or else by its default. */
function substitute<Node>(node: Node, parameters: TypeParameter[] = [], given: Type[] = []): Node {
  if (parameters.length === 0) return node;
  return JSON.parse(JSON.stringify(node), (_, item) => {
    if (item?.kind !== "typeRef") return item;
    const at = parameters.findIndex(({ name }) => name === item.value.typeName);
    return given[at] ?? parameters[at]?.default ?? item;
  });
}

/** The name that a type refers to, if it is a reference. */
export function nameOf(type: Type): string | undefined {
  return type.kind === "typeRef" ? type.value.typeName : undefined;
}

export class Scope {
  readonly #types = new Map<string, Declaration>();

  constructor(exports: readonly Export[]) {
    for (const { name, declarations } of exports) {
      const type = declarations.find(({ kind }) => kind === "interface" || kind === "typeAlias");
      if (type) this.#types.set(name, type);
    }
  }

  /** What a reference to one of the module's own types means, one level down. */
  expand(type: Type): Type | undefined {
    if (type.kind !== "typeRef") return undefined;
    const found = this.#types.get(type.value.typeName);
    if (found?.kind !== "typeAlias" && found?.kind !== "interface") return undefined;
    const meaning = found.kind === "interface" ? objectType(found.def) : found.def.tsType;
    return substitute(meaning, found.def.typeParams, type.value.typeParams);
  }

  /** The members of a union, through parentheses and aliases. Any other type is its one member. */
  alternatives(type: Type): Type[] {
    if (type.kind === "union") return type.value.flatMap((member) => this.alternatives(member));
    if (type.kind === "parenthesized") return this.alternatives(type.value);
    if (type.kind === "keyword" && type.value === "boolean") {
      return [true, false].map((boolean) => ({
        kind: "literal",
        value: { kind: "boolean", boolean },
      }));
    }
    const isAlias = this.#types.get(nameOf(type) ?? "")?.kind === "typeAlias";
    return isAlias ? this.alternatives(this.expand(type)!) : [type];
  }

  /** The own and inherited members of an object type. Undefined for any other type. */
  fields(type: Type): Fields | undefined {
    if (type.kind === "typeLiteral") return ownFields(type.value);
    if (type.kind === "intersection") {
      // A base from elsewhere cannot be looked into, so it stands as a member of its own.
      return new Map(type.value.flatMap((part) => [
        ...this.fields(part) ??
          ownFields({ properties: [{ name: printType(part), tsType: part }] }),
      ]));
    }
    const expanded = this.expand(type);
    return expanded ? this.fields(expanded) : this.#selectedFields(type);
  }

  #selectedFields(type: Type): Fields | undefined {
    if (type.kind !== "typeRef" || !["Omit", "Pick"].includes(type.value.typeName)) return;
    const [object, keys] = type.value.typeParams!;
    const named = this.alternatives(keys).map(printType);
    const fields = this.fields(object);
    const isKept = (name: string) =>
      named.includes(JSON.stringify(name)) === (type.value.typeName === "Pick");
    return fields && new Map([...fields].filter(([name]) => isKept(name)));
  }
}

/** An interface or class as a type: its bases and its own members together. */
export function objectType(members: Members & { extends?: Type[] | string }): Type {
  const bases: Type[] = typeof members.extends === "string"
    ? [{ kind: "typeRef", value: { typeName: members.extends } }]
    : members.extends ?? [];
  const { properties, methods, indexSignatures } = members;
  const own: Type = { kind: "typeLiteral", value: { properties, methods, indexSignatures } };
  return { kind: "intersection", value: [...bases, own] };
}

function ownFields({ properties = [], methods = [], indexSignatures = [] }: Members): Fields {
  const fields: Fields = new Map();
  for (const { params, tsType: type, readonly = false } of indexSignatures) {
    const name = `[${printType(params[0].tsType!)}]`;
    fields.set(name, { optional: true, readonly, type, overloads: [] });
  }
  for (const { name, tsType: type, optional = false, readonly = false } of properties) {
    fields.set(name, { optional, readonly, type, overloads: [] });
  }
  for (const method of methods) {
    const overloads = [...fields.get(method.name)?.overloads ?? [], method];
    fields.set(method.name, { optional: method.optional ?? false, readonly: false, overloads });
  }
  return fields;
}
