// Rows of columns set apart by spaces and tabs, as gnuplot, NumPy and R write them.

import { SPREADSHEET_ERROR } from "./cells.ts";
import { type OnRow, type RowParser, type Shortcut, WholeLines } from "./rows.ts";

const [TAB, SPACE, QUOTE, HASH] = [9, 32, 34, 35];

function isGap(code: number): boolean {
  return code === SPACE || code === TAB;
}

/** The cells from `start` up to `end`, or up to a comment that follows them. */
function splitLine(text: string, start: number, end: number): string[] {
  const cells: string[] = [];
  for (let at = start; at < end;) {
    const first = text.charCodeAt(at);
    if (isGap(first)) {
      at++;
      continue;
    }
    let stop = at + 1;
    if (first === QUOTE) {
      while (stop < end && text.charCodeAt(stop) !== QUOTE) stop++;
      if (stop < end && (stop + 1 === end || isGap(text.charCodeAt(stop + 1)))) {
        cells.push(text.slice(at + 1, stop));
        at = stop + 1;
        continue;
      }
      stop = at + 1;
    }
    while (stop < end && !isGap(text.charCodeAt(stop))) stop++;
    const cell = text.slice(at, stop);
    // A whole line of comment is kept, since it may name the columns. #N/A is a cell.
    if (first === HASH && cells.length > 0 && !SPREADSHEET_ERROR.test(cell)) break;
    cells.push(cell);
    at = stop;
  }
  // "# x y" has two cells, as "#x y" has.
  if (cells[0] === "#" && cells.length > 1) cells.splice(0, 2, `# ${cells[1]}`);
  return cells;
}

export class WhitespaceParser implements RowParser<string> {
  readonly #lines = new WholeLines();
  #line: number;

  constructor(firstLine: number) {
    this.#line = firstLine;
  }

  push(chunk: string | undefined, onRow: OnRow<string>, shortcut?: Shortcut): void {
    const text = this.#lines.take(chunk, this.#line);
    const taken = shortcut?.(text) ?? 0;
    this.#line += taken;
    if (taken > 0) return;
    for (let start = 0, end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      onRow(splitLine(text, start, end), this.#line++);
    }
  }
}
