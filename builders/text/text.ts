import { COLOR, type Color } from "../color/color.ts";
import {
  type Check,
  either,
  FRACTION,
  madeBy,
  number,
  oneOf,
  type Schema,
} from "../input/checks.ts";
import { Configurable, type Editable, withArguments } from "../input/configurable.ts";
import { type RichText, STRING_OR_RICH } from "./rich.ts";

/** How a piece of text looks. */
export interface TextStyle {
  /** Default: the window's foreground. */
  color?: Color;
  /** Which part of the text lies on its position: 0 is its start, 1 its end. Default 0.5. */
  justify?: number | "left" | "center" | "right";
  /** Its size, relative to the usual size in its place. Default 1. */
  size?: number;
}

/** The options of {@linkcode text}. */
export interface TextOptions extends TextStyle {
  /** What it says. */
  content?: string | RichText;
}

/** Text with a colour, justification and size of its own. */
export interface TextItem extends Editable<TextOptions> {
  /** Always "text". */
  readonly kind: "text";
}

/** Anything that can be written. A plain string is always literal, and "\n" starts a new line. */
export type TextContent = string | RichText | TextItem;

export const CONTENT: Check = { ...either(STRING_OR_RICH, madeBy("text")), expected: "text" };

export const TEXT_STYLE_SCHEMA: Schema<TextStyle> = {
  color: COLOR,
  justify: either(FRACTION, oneOf("left", "center", "right")),
  size: number(0.1, 20),
};

/** What `content` says and how it looks. The `outer` style wins where it is given. */
export function unwrap(
  content: TextContent,
  outer: TextStyle = {},
): { content: string | RichText; color?: Color; justify?: number; size: number } {
  const own: TextOptions = typeof content === "string" || content.kind === "rich"
    ? { content }
    : content.options;
  const justify = outer.justify ?? own.justify;
  return {
    content: own.content ?? "",
    color: outer.color ?? own.color,
    justify: typeof justify === "string" ? { left: 0, center: 0.5, right: 1 }[justify] : justify,
    size: outer.size ?? own.size ?? 1,
  };
}

/**
 * Styled text, for use wherever a title or label is expected.
 *
 * @example
 * ```ts
 * import { text, window } from "@deno-plplot/plplot";
 *
 * window({ title: text("Draft", { color: "red", size: 1.5 }) }).save("draft.png");
 * ```
 * @throws {PlotError} For an unknown option, a bad value or text that is too long.
 */
export function text(content: string | RichText, options: TextOptions = {}): TextItem {
  const schema = { content: STRING_OR_RICH, ...TEXT_STYLE_SCHEMA };
  const item = new Configurable<TextOptions>("text", schema, {});
  return item.set(withArguments("text", options, { content })) as TextItem;
}
