// Where a table starts among the titles, comments and units above it, and what its columns are
// called.

import { CommandError } from "../messages.ts";
import { Body } from "./body.ts";
import {
  cellType,
  cleanLabel,
  filledLength,
  isBlank,
  isComment,
  isMissing,
  isValue,
} from "./cells.ts";
import { WHITESPACE } from "./dialect.ts";
import type { Cell, Row } from "./rows.ts";

/** The header is looked for in so many rows. */
const HEADER_ROWS = 100;

export interface Layout {
  /** Empty where the file gives a column no name. */
  names: string[];
  headerLine: number | undefined;
  /** The line of the first row of data. */
  dataLine: number;
  /** Whether a row that starts with # can be data, as when the first column holds colours. */
  hashIsData: boolean;
}

/** The row that names the columns, and the last heading row, which may be one of units below it. */
function findHeadings(rows: readonly Row[], body: Body): [names: Row, last: Row] | undefined {
  const top = rows.slice(0, HEADER_ROWS);
  const firstData = top.findIndex(({ cells }) => body.isData(cells));
  const headings = top.filter(({ cells }) => body.isHeading(cells));
  if (body.valueColumns.length === 0) return headings[0] && [headings[0], headings[0]];

  // Details such as "Rows,120" pass for data, but then a blank line sets the real header off.
  const setOff = headings.find((row) => {
    const i = top.indexOf(row);
    const followsTable = top.slice(0, i).some(({ cells }) =>
      cells.join() === row.cells.join() || (body.isData(cells) && isValue(cells[0]))
    );
    return i > 0 && i < 30 && row.line > top[i - 1].line + 1 && !followsTable &&
      top[i + 1] && body.isData(top[i + 1].cells);
  });
  const above = headings.filter((row) => firstData < 0 || row.line < top[firstData].line);
  if (setOff && !above.includes(setOff)) return [setOff, setOff];
  if (above.length === 0) {
    const i = top.findIndex(({ cells }) => body.spans(cells));
    return i >= 0 && body.isNumericHeading(top[i].cells, top[i + 1]?.cells)
      ? [top[i], top[i]]
      : undefined;
  }

  const block = above.filter((row) => !setOff || row.line >= setOff.line);
  const distinct = ({ cells }: Row) => new Set(cells.map(cleanLabel).filter(Boolean)).size;
  const named = block.filter((row, i) => i === 0 || !body.isUnits(row.cells));
  const most = Math.max(...named.map(distinct));
  const fullest = named.filter((row) => distinct(row) === most);
  // With one column of values, "Ann,absent" below the header is a row of data, not a better header.
  const names = body.valueColumns.length > 1 ? fullest[fullest.length - 1] : fullest[0];
  const below = top[top.indexOf(names) + 1];
  return [names, below && body.isUnits(below.cells) ? below : names];
}

/** Finds the header among the first rows. `hasHeader` is the user's word on it, if given. */
export function findLayout(
  sample: readonly Row[],
  delimiter: string | undefined,
  hasHeader: boolean | undefined,
): Layout {
  const filled = sample.filter(({ cells }) => !isBlank(cells));
  const body = new Body(filled, delimiter);
  const hashIsData = body.types[0] === "text" && delimiter !== WHITESPACE;
  const rows = filled.filter(({ cells }) => !isComment(cells, body.width, hashIsData));
  const layout = (names: readonly Cell[], headerLine: number | undefined, dataLine: number) => ({
    names: Array.from(
      { length: Math.max(body.width, filledLength(names)) },
      (_, i) => cleanLabel(names[i] ?? ""),
    ),
    headerLine,
    dataLine,
    hashIsData,
  });
  if (rows.length === 0 || hasHeader === false) return layout([], undefined, 0);
  if (hasHeader) return layout(rows[0].cells, rows[0].line, rows[0].line + 1);

  const headings = findHeadings(rows, body);
  if (headings) return layout(headings[0].cells, headings[0].line, headings[1].line + 1);

  const first =
    rows.find(({ cells }) =>
      body.spans(cells) && body.compare(cells).values.length > 0 ||
      body.isData(cells) || cells.every(isMissing)
    ) ?? rows[0];
  const { cells: above = [], line } = filled[filled.indexOf(first) - 1] ?? {};
  if (/^\s*#/.test(String(above[0]))) {
    const names = [String(above[0]).replace(/^\s*#+\s*(?=\S)/, ""), ...above.slice(1)];
    if (body.isHeading(names)) return layout(names, line, first.line);
  } else if (above.length > 1 && above.every((cell) => cellType(cell) === "text")) {
    // R leaves the column of row names without a name.
    const hasRowNames = delimiter !== "," && above.length === body.width - 1;
    if (hasRowNames) return layout(["", ...above], line, first.line);
    if (delimiter !== WHITESPACE && above.length < body.filledWidth) {
      throw new CommandError(
        `line ${line} names ${above.length} columns but line ${first.line} has ${body.width} cells; ` +
          `put quotes around cells that hold the delimiter, or if it is a title, add --skip ${line}`,
      );
    }
  }
  return layout([], undefined, first.line);
}
