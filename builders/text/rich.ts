import { checkLimit } from "../../devices/limits.ts";
import type { Font } from "../../devices/text/font.ts";
import { type Check, either, number, STRING, verify } from "../input/checks.ts";

/** Text with formatting, made by the {@linkcode rich} tag and the functions that go inside it. */
export interface RichText {
  /** Always "rich". */
  readonly kind: "rich";
  /** The text without its formatting, raised and lowered digits as their Unicode forms. */
  toString(): string;
}

/** What formatted text is made of. A string is always literal. */
export type TextPart = string | number | RichText;

/** A stretch of text in one style. */
export interface Piece {
  /** The characters, or the number of a Hershey symbol that PLplot has yet to name. */
  text: string | number;
  font: Partial<Font>;
  scale: number;
  rise: number;
  underline: boolean;
  overline: boolean;
  backspaces: number;
}

const SCRIPT_SCALE = 0.72;
const SMALLEST_SCALE = 0.3;
const SCRIPT_FORMS = { plain: "0123456789+−-", raised: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", lowered: "₀₁₂₃₄₅₆₇₈₉₊₋₋" };

export class Rich implements RichText {
  readonly kind = "rich";
  readonly pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    checkLength(
      pieces.reduce((sum, { text }) => sum + (String(text).length || 1), 0),
      "rich: text",
    );
    this.pieces = pieces;
  }

  toString(): string {
    return this.pieces.map(({ text, rise }) =>
      withScriptForms(typeof text === "string" ? text : "", rise)
    )
      .join("");
  }
}

/** `text` in Unicode's raised or lowered characters, where it has them. */
export function withScriptForms(text: string, rise: number): string {
  if (rise === 0) return text;
  const forms = rise > 0 ? SCRIPT_FORMS.raised : SCRIPT_FORMS.lowered;
  return text.replace(
    /./g,
    (character) => forms[SCRIPT_FORMS.plain.indexOf(character)] ?? character,
  );
}

function checkLength(length: number, name: string): void {
  checkLimit("characters", length, `${name} has ${length} characters`);
}

export const STRING_OR_RICH: Check = either(
  { ...STRING, inspect: (value: string, name) => checkLength(value.length, name) },
  { expected: "rich text", accepts: (value) => value instanceof Rich },
);

const PART = either(STRING_OR_RICH, number());

export function pieceOf(text: string | number): Piece {
  return { text, font: {}, scale: 1, rise: 0, underline: false, overline: false, backspaces: 0 };
}

export function piecesOf(part: TextPart): readonly Piece[] {
  return part instanceof Rich ? part.pieces : [pieceOf(String(part))];
}

/** Joins `parts`, changing the style of each of their pieces. */
export function restyle(
  name: string,
  parts: readonly TextPart[],
  change: (piece: Piece) => Partial<Piece>,
): RichText {
  parts.forEach((part) => verify(PART, part, `${name}: each part`));
  return new Rich(parts.flatMap(piecesOf).map((piece) => ({ ...piece, ...change(piece) })));
}

/**
 * A template tag that joins literal text and formatted parts.
 *
 * @example
 * ```ts
 * import { greek, italic, rich, subscript, superscript, window } from "@deno-plplot/plplot";
 *
 * window({
 *   xLabel: rich`Area (m${superscript("2")})`,
 *   yLabel: rich`${greek("sigma")}${subscript(italic("xy"))}`,
 * }).save("labels.png");
 * ```
 * @throws {PlotError} If a part is not a string, a number or rich text, or the whole is too long.
 */
export function rich(strings: TemplateStringsArray, ...parts: TextPart[]): RichText {
  verify({ expected: "used as a template tag", accepts: Array.isArray }, strings, "rich");
  // A literal with an escape that JavaScript cannot read arrives only in its raw form.
  const literals = strings.map((literal, i) => literal ?? strings.raw[i]);
  const joined = literals.flatMap((literal, i) => i < parts.length ? [literal, parts[i]] : literal);
  return restyle("rich", joined.filter((part) => part !== ""), () => ({}));
}

function shifted(name: string, parts: readonly TextPart[], by: number): RichText {
  return restyle(name, parts, ({ scale, rise }) => ({
    scale: Math.max(SMALLEST_SCALE, scale * SCRIPT_SCALE),
    rise: by + rise * SCRIPT_SCALE,
  }));
}

/** Smaller and raised, as in m². */
export function superscript(...parts: TextPart[]): RichText {
  return shifted("superscript", parts, 0.4);
}

/** Smaller and lowered, as in CO₂. */
export function subscript(...parts: TextPart[]): RichText {
  return shifted("subscript", parts, -0.2);
}
