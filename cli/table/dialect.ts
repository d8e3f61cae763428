// Which character separates the cells of a text table.

import { cellType, isValue } from "./cells.ts";
import { DelimitedParser } from "./delimited.ts";
import type { Cell, RowParser } from "./rows.ts";
import { WhitespaceParser } from "./whitespace.ts";

export const WHITESPACE = " ";
/** ASCII's unit separator, which stands for "none": each line is one cell. */
export const ONE_COLUMN = "\x1f";
/** On a tie the earlier wins, being less likely to occur inside a cell. */
const CANDIDATES = ["\t", ";", "|", ",", WHITESPACE];
const PROBE_LINES = 120;
const PROBE_CELLS = 12;

export function parserFor(delimiter: string, firstLine: number): RowParser<string> {
  return delimiter === WHITESPACE
    ? new WhitespaceParser(firstLine)
    : new DelimitedParser(delimiter, firstLine);
}

/** The number of cells in the table's rows. Rows count by their values, so that prose does not. */
export function usualWidth(rows: readonly (readonly Cell[])[]): number {
  const weights = new Map<number, number>();
  for (const cells of rows) {
    const weight = 1 + cells.slice(0, PROBE_CELLS).filter(isValue).length;
    weights.set(cells.length, (weights.get(cells.length) ?? 0) + weight);
  }
  return [...weights].reduce((best, entry) => entry[1] > best[1] ? entry : best, [0, 0])[0];
}

function split(lines: readonly string[], delimiter: string): (readonly string[])[] {
  const rows: (readonly string[])[] = [];
  parserFor(delimiter, 1).push(`${lines.join("\n")}\n`, (cells) => rows.push(cells));
  return rows;
}

/**
 * High when the rows are equally wide and their cells are numbers or times; 0 when it is no table.
 */
function score(lines: readonly string[], delimiter: string): number {
  if (delimiter !== WHITESPACE && !lines.some((line) => line.includes(delimiter))) return 0;
  const rows = split(lines, delimiter);
  const width = usualWidth(rows);
  const regular = rows.filter((cells) => cells.length === width);
  const types = regular.flatMap((cells) => cells.slice(0, PROBE_CELLS)).map(cellType)
    .filter((type) => type !== undefined);
  const valueShare = types.filter((type) => type !== "text").length / (types.length || 1);
  if (width < 2) return 0;
  // Spaces also occur in the cells of any other table, where a real delimiter clings to the words.
  if (delimiter === WHITESPACE) {
    const clings = (cells: readonly string[]) =>
      cells.some((cell) => /\D[,;|]|[,;|]\D|[,;|]$/.test(cell));
    if (valueShare === 0 || regular.every(clings)) return 0;
  }
  const bonus = delimiter === WHITESPACE ? 0 : 0.25;
  return regular.length / rows.length + valueShare + bonus;
}

/**
 * Whether the lines are single values that only seem to have cells, as "1,5" under "price" does.
 */
function isOneColumn(lines: readonly string[], delimiter: string): boolean {
  const first = lines.findIndex(isValue);
  const body = lines.slice(first).map(cellType);
  if (first < 0 || body.filter((type) => type === "text").length > body.length / 10) return false;
  const widths = split(lines, delimiter).map((cells) => cells.length);
  if (body[0] === "time") return first === 0 || widths[first - 1] !== widths[first];
  if (delimiter !== ",") return false;
  return first > 0 ? widths[first - 1] === 1 : widths.filter((width) => width === 1).length > 1;
}

/** The likeliest delimiter, from the first lines of the text. */
export function detectDelimiter(head: string): string {
  const all = head.split("\n").slice(0, -1).filter((line) => line.trim() !== "");
  const uncommented = all.filter((line) => !/^\s*#/.test(line));
  const lines = (uncommented.length > 0 ? uncommented : all).slice(0, PROBE_LINES);
  const scores = CANDIDATES.map((delimiter) => score(lines, delimiter));
  const best = Math.max(...scores);
  const delimiter = CANDIDATES[scores.indexOf(best)];
  return best === 0 || isOneColumn(lines, delimiter) ? ONE_COLUMN : delimiter;
}
