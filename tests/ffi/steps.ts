/** A call written once and made both through `pl` and from C. */
import { pl } from "../../ffi/mod.ts";

/** A wrapped function's name and arguments, with the C statement that must draw the same. */
export interface Step {
  name: keyof typeof pl;
  args: unknown[];
  c: string;
}

function literal(value: unknown): string {
  if (value === null) return "NULL";
  if (typeof value === "function") return value.name;
  if (typeof value === "boolean") return String(Number(value));
  if (typeof value !== "object") return JSON.stringify(value);
  const elements = Array.from(value as ArrayLike<unknown>);
  const type = value instanceof Int32Array
    ? "PLINT"
    : { string: "const char *", object: "const PLFLT *" }[typeof elements[0] as string] ?? "PLFLT";
  return `(${type}[]){${elements.map(literal).join(", ")}}`;
}

/**
 * @param template C's argument list, in which `$3` is argument 3 and `$3-5` a run of them; by
 * default the arguments as they are. An `Int32Array` is a `PLINT *`, and a function is the C
 * function of the same name.
 */
export function step<Name extends keyof typeof pl>(
  name: Name,
  args: Parameters<typeof pl[Name]>,
  template: string = `$0-${args.length}`,
): Step {
  const list = template.replace(
    /\$(\d+)(?:-(\d+))?/g,
    (_, from, to = from) => args.slice(Number(from), Number(to) + 1).map(literal).join(", "),
  );
  return { name, args, c: `${name}(${list});` };
}

/** Makes the calls through the wrapped layer. */
export function perform(steps: Step[]): void {
  for (const { name, args } of steps) (pl[name] as (...args: unknown[]) => unknown)(...args);
}
