// Writes `deno doc`'s description of a module as TypeScript declarations. Syntax that it does not
// know is an error, so that nothing drops out of the snapshot unnoticed.

import type {
  Declaration,
  Export,
  Member,
  Members,
  Parameter,
  Signature,
  Type,
  TypeParameter,
} from "./doc.ts";

function unsupported(node: unknown): never {
  throw new Error(`tools/api/print.ts cannot write ${JSON.stringify(node)?.slice(0, 300)}`);
}

function list(types: readonly Type[], separator = ", "): string {
  return types.map(printType).join(separator);
}

export function printType(type: Type): string {
  switch (type?.kind) {
    case "keyword":
      return type.value;
    case "this":
      return "this";
    case "typeQuery":
      return `typeof ${type.value}`;
    case "literal":
      return JSON.stringify(type.value[type.value.kind]) ?? unsupported(type);
    case "typeRef": {
      const { typeName, typeParams = [] } = type.value;
      return typeParams.length > 0 ? `${typeName}<${list(typeParams)}>` : typeName;
    }
    case "union":
      return list(type.value, " | ");
    case "intersection":
      return list(type.value, " & ");
    case "tuple":
      return `[${list(type.value)}]`;
    case "array":
      return `${printType(type.value)}[]`;
    case "parenthesized":
      return `(${printType(type.value)})`;
    case "optional":
      return `${printType(type.value)}?`;
    case "rest":
      return `...${printType(type.value)}`;
    case "typeOperator":
      return `${type.value.operator} ${printType(type.value.tsType)}`;
    case "indexedAccess":
      return `${printType(type.value.objType)}[${printType(type.value.indexType)}]`;
    case "mapped": {
      const { typeParam, tsType, readonly, optional, nameType } = type.value;
      if (nameType || typeof readonly === "string" || typeof optional === "string") {
        unsupported(type);
      }
      const key = `[${typeParam.name} in ${printType(typeParam.constraint!)}]`;
      return `{ ${readonly ? "readonly " : ""}${key}${optional ? "?" : ""}: ${printType(tsType)} }`;
    }
    case "conditional": {
      const { checkType, extendsType, trueType, falseType } = type.value;
      const condition = `${printType(checkType)} extends ${printType(extendsType)}`;
      return `${condition} ? ${printType(trueType)} : ${printType(falseType)}`;
    }
    case "infer":
      return `infer ${type.value.typeParam.name}`;
    case "fnOrConstructor":
      return printSignature({ ...type.value, returnType: type.value.tsType }, " =>");
    case "typeLiteral":
      return `{ ${printMembers(type.value).join(" ")} }`;
    default:
      return unsupported(type);
  }
}

function printTypeParameters(parameters: readonly TypeParameter[] = []): string {
  const each = parameters.map(({ name, constraint, default: fallback }) =>
    name + (constraint ? ` extends ${printType(constraint)}` : "") +
    (fallback ? ` = ${printType(fallback)}` : "")
  );
  return each.length > 0 ? `<${each.join(", ")}>` : "";
}

function printParameter(parameter: Parameter, index: number): string {
  const { kind, left, arg, optional, name = arg?.name ?? `argument${index + 1}` } = parameter;
  if (left) return printParameter({ ...left, optional: true }, index);
  const type = printType(parameter.tsType ?? unsupported(parameter));
  return `${kind === "rest" ? "..." : ""}${name}${optional ? "?" : ""}: ${type}`;
}

function printSignature(signature: Signature, arrow = ":"): string {
  const { typeParams, params = [], returnType = unsupported(signature) } = signature;
  const head = `${printTypeParameters(typeParams)}(${params.map(printParameter).join(", ")})`;
  return `${head}${arrow} ${printType(returnType)}`;
}

function printKey({ name, optional, readonly, computed }: Member): string {
  const key = computed ? `[${name}]` : /^[\w$]+$/.test(name) ? name : JSON.stringify(name);
  return `${readonly ? "readonly " : ""}${key}${optional ? "?" : ""}`;
}

function printMembers(members: Members): string[] {
  const { properties = [], methods = [], indexSignatures = [] } = members;
  if (members.callSignatures?.length || members.constructors?.length) unsupported(members);
  return [
    ...indexSignatures.map(({ readonly, params, tsType }) =>
      `${readonly ? "readonly " : ""}[${params.map(printParameter)}]: ${printType(tsType)};`
    ),
    ...properties.map((property) => `${printKey(property)}: ${printType(property.tsType)};`),
    ...methods.map((method) => `${printKey(method)}${printSignature(method)};`),
  ];
}

function printDeclaration(name: string, declaration: Declaration): string {
  const block = (lines: readonly string[]): string => `{\n${lines.join("\n")}\n}`;
  const { kind, def } = declaration;
  switch (kind) {
    case "function":
      return `function ${name}${printSignature(def)};`;
    case "variable":
      return `const ${name}: ${printType(def.tsType)};`;
    case "typeAlias":
      return `type ${name}${printTypeParameters(def.typeParams)} = ${printType(def.tsType)};`;
    case "interface": {
      const bases = def.extends?.length ? ` extends ${list(def.extends)}` : "";
      const head = `interface ${name}${printTypeParameters(def.typeParams)}${bases}`;
      return `${head} ${block(printMembers(def))}`;
    }
    case "class":
      return `class ${name}${def.extends ? ` extends ${def.extends}` : ""} ${
        block(printMembers(def))
      }`;
    case "namespace":
      return `namespace ${name} ${block([printExports(def.elements)])}`;
    default:
      return unsupported(declaration);
  }
}

/** The declarations in order of name, without comments. */
export function printExports(exports: readonly Export[]): string {
  const isImplementation = ({ kind, def }: Declaration) => kind === "function" && def.hasBody;
  return exports.toSorted((a, b) => a.name < b.name ? -1 : 1).flatMap(({ name, declarations }) => {
    // Callers see a function's overloads, and its implementation only when it has none.
    const isOverloaded = declarations.filter(({ kind }) => kind === "function").length > 1;
    return declarations.filter((declaration) => !(isOverloaded && isImplementation(declaration)))
      .map((declaration) => `export ${printDeclaration(name, declaration)}`);
  }).join("\n");
}
