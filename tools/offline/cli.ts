// The `parseArgs` of `@std/cli`, over the tokenizer of `node:util`. It takes the options this
// project passes. Unlike @std it gives no meaning to dots in a flag's name, and finds a value
// inside a short flag, as in `-n5`, only when that flag is declared a string.

import { parseArgs as tokenize } from "node:util";

interface Options<Text, Switch, List, Defaults> {
  string?: readonly Text[];
  boolean?: readonly Switch[];
  collect?: readonly List[];
  alias?: Readonly<Record<string, string>>;
  default?: Defaults;
  unknown?: (arg: string, key?: string, value?: unknown) => unknown;
}

type Parsed<Text extends string, Switch extends string, List extends string, Defaults> =
  & { [Key in Exclude<Text, List | keyof Defaults | "_">]?: string }
  & { [Key in Exclude<Text & keyof Defaults, List>]: string }
  & { [Key in Switch]: boolean }
  & { [Key in List]: string[] }
  & { _: (string | number)[]; [key: string]: unknown };

function numberIfNumeric(text: string): string | number {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function parseArgs<
  Text extends string = never,
  Switch extends string = never,
  List extends string = never,
  Defaults extends object = Record<never, never>,
>(
  args: readonly string[],
  options: Options<Text, Switch, List, Defaults> = {},
): Parsed<Text, Switch, List, Defaults> {
  const aliases = Object.entries(options.alias ?? {});
  const spellings = (key: string) => aliases.find((pair) => pair.includes(key)) ?? [key];
  const [texts, switches, lists] = [options.string, options.boolean, options.collect]
    .map((keys: readonly string[] = []) => new Set(keys.flatMap(spellings)));
  const declared = new Set([...texts, ...switches, ...lists, ...aliases.flat()]);
  const positionals: (string | number)[] = [];
  const parsed: Record<string, unknown> = { _: positionals };

  function store(key: string, value: string | boolean, arg: string): void {
    if (!declared.has(key) && options.unknown?.(arg, key, value) === false) return;
    const typed = typeof value === "string" && !texts.has(key) ? numberIfNumeric(value) : value;
    for (const name of spellings(key)) {
      parsed[name] = lists.has(key) ? [...(parsed[name] ?? []) as unknown[], typed] : typed;
    }
  }

  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const shortTexts = Object.fromEntries(
    [...texts].filter((key) => key.length === 1).map((key) => [key, { type: "string" as const }]),
  );
  for (let i = 0; i < end; i++) {
    const arg = args[i];
    // One argument at a time, because Node would take a following flag for a value.
    const { tokens } = tokenize({ args: [arg], options: shortTexts, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind !== "option") {
        if (options.unknown?.(arg) === false) continue;
        positionals.push(texts.has("_") ? arg : numberIfNumeric(arg));
        continue;
      }
      const { name, value } = token;
      const isLong = arg.startsWith("--");
      const next = token === tokens.at(-1) && i + 1 < end ? args[i + 1] : "";
      const nextIsFlag = (isLong ? /^-/ : /^--?[^-]/).test(next);
      if (value !== undefined) {
        const text = isLong ? value : value.replace(/^=/, "");
        store(name, switches.has(name) ? text !== "false" : text, arg);
      } else if (next && !nextIsFlag && !switches.has(name)) store(name, args[++i], arg);
      else if (next === "true" || next === "false") store(name, args[++i] === "true", arg);
      else store(name, texts.has(name) ? "" : true, arg);
    }
  }
  positionals.push(...args.slice(end + 1));

  for (const [key, value] of Object.entries(options.default ?? {})) {
    for (const name of spellings(key)) parsed[name] ??= value;
  }
  for (const key of switches) parsed[key] ??= false;
  for (const key of lists) parsed[key] ??= [];
  return parsed as Parsed<Text, Switch, List, Defaults>;
}
