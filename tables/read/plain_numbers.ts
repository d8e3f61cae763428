// A shortcut for the commonest large file. A run of lines with nothing but bare numbers is all but
// a JSON array, which the engine parses without making a string of each cell.

/**
 * The numbers that a column reads as JSON does: only whole ones, until its decimal mark is known.
 */
export type PlainForm = "integer" | "decimal";

/** Never so many digits that the value could overflow. */
const INTEGER = String.raw`-?(?:0|[1-9]\d{0,99})`;
const PATTERNS: Record<PlainForm, string> = {
  integer: INTEGER,
  decimal: String.raw`${INTEGER}(?:\.\d+)?(?:[eE][-+]?\d\d?)?`,
};
const DELIMITERS = [",", "\t", " ", ";"];
/** Beyond these the regular expression costs more than it saves. */
const MOST = { columns: 32, characters: 1_000_000 };

/** The cells of `lines`, row after row, if every line has just one number of each form. */
export function parsePlainNumbers(
  lines: string,
  delimiter: string,
  forms: readonly PlainForm[],
): number[] | undefined {
  const isSuited = forms.length === 1 || DELIMITERS.includes(delimiter);
  if (!isSuited || forms.length > MOST.columns || lines.length > MOST.characters) return undefined;
  const row = forms.map((form) => PATTERNS[form]).join(delimiter);
  if (!new RegExp(`^(?:${row}\n)+$`).test(lines)) return undefined;
  const list = lines.slice(0, -1).replaceAll("\n", ",");
  return JSON.parse(
    `[${forms.length === 1 || delimiter === "," ? list : list.replaceAll(delimiter, ",")}]`,
  );
}
