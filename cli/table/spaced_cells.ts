// Cells with a space inside, in a table whose columns are also set apart by spaces.

import { cellType } from "./cells.ts";
import { usualWidth } from "./dialect.ts";
import type { Cell, Row, RowParser } from "./rows.ts";

/** Makes one cell of "2024-01-31 09:30". */
function joined(cells: readonly Cell[], dateIndex: number): readonly Cell[] {
  if (!/^\d\d?:\d\d/.test(String(cells[dateIndex + 1]))) return cells;
  return cells.toSpliced(dateIndex, 2, `${cells[dateIndex]} ${cells[dateIndex + 1]}`);
}

/** Where a date is followed by a clock time that has no name of its own in the header, or -1. */
function splitDateIndex(sample: readonly Row[]): number {
  const { cells = [] } = sample.findLast(({ cells }) => cells.length > 1) ?? {};
  const index = cells.findIndex((cell, i) =>
    !String(cell).includes(":") && joined(cells, i) !== cells && cellType(cell) === "time"
  );
  const isHeader = (row: Row) =>
    row.cells.length === cells.length && row.cells.every((cell) => cellType(cell) === "text");
  return index < 0 || sample.slice(0, 100).some(isHeader) ? -1 : index;
}

/** The first rows, with a header such as "low temp   high temp" split only at its wide gaps. */
function withWideNames(rows: readonly Row[], lineAt: (line: number) => string | undefined): Row[] {
  const width = usualWidth(rows.slice(0, 100).map(({ cells }) => cells));
  return rows.map((row, i) => {
    if (i >= 100 || row.cells.length <= width) return row;
    const cells = lineAt(row.line)?.trim().split(/\s{2,}|\t/) ?? [];
    const isHeader = cells.length === width && cells.every((cell) => cellType(cell) === "text");
    return isHeader ? { cells, line: row.line } : row;
  });
}

/** Rejoins such cells in the rows read so far, and gives a parser that does so for the rest. */
export function rejoinCells(
  rows: readonly Row[],
  parser: RowParser,
  lineAt: (line: number) => string | undefined,
): [Row[], RowParser] {
  const index = splitDateIndex(rows);
  if (index < 0) return [withWideNames(rows, lineAt), parser];
  return [
    withWideNames(rows.map(({ cells, line }) => ({ cells: joined(cells, index), line })), lineAt),
    {
      push: (text, onRow) => parser.push(text, (cells, line) => onRow(joined(cells, index), line)),
    },
  ];
}
