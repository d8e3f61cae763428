// Which rows of a text table are data. Whatever else is left out is counted and reported.

import { counted, type Notify, quoted } from "../messages.ts";
import { cellType, cleanLabel, filledLength, isBlank, isComment } from "./cells.ts";
import type { Layout } from "./header.ts";
import type { Cell, OnRow, Row } from "./rows.ts";
import { Tally } from "./tally.ts";

const TOTAL = /^\s*(?:(?:grand )?totals?|sum|summe|gesamt|totale|totaal):?\s*$/i;

function startsWithDigit(cell: Cell): boolean {
  if (typeof cell === "number") return true;
  const code = cell.charCodeAt(cell.charCodeAt(0) === 45 ? 1 : 0);
  return code >= 48 && code <= 57;
}

export class RowFilter {
  readonly #layout: Layout;
  readonly #width: number;
  readonly #onRow: OnRow;
  readonly #above = new Tally();
  readonly #remarks = new Tally();
  readonly #headers = new Tally();
  readonly #long = new Tally();
  readonly #short = new Tally();
  /** A row labelled "Total", held back to see whether it is the last. */
  #total: Row | undefined;
  /** Cleared once "Total" has turned out to be a label like any other. */
  #dropsTotal: boolean;

  constructor(layout: Layout, keepsTotal: boolean, onRow: OnRow) {
    this.#layout = layout;
    this.#width = layout.names.length;
    this.#dropsTotal = !keepsTotal;
    this.#onRow = onRow;
  }

  readonly push: OnRow = (cells, line) => {
    const isOrdinary = cells.length === this.#width && line >= this.#layout.dataLine &&
      startsWithDigit(cells[0]);
    if (!isOrdinary && !this.#admits(cells, line)) return;
    if (this.#total !== undefined) this.#releaseTotal(this.#total);
    this.#onRow(cells, line);
  };

  /** Whether a row is held back, which no later row may overtake. */
  get isHolding(): boolean {
    return this.#total !== undefined;
  }

  report(notify: Notify): void {
    const skipped = ({ count, where }: Tally, noun: string, which: string) => {
      if (count > 0) notify(`skipped ${counted(count, noun)} ${which}, ${where}`);
    };
    skipped(this.#above, "line", "above the data");
    skipped(this.#remarks, "line", "of text outside the columns");
    skipped(this.#headers, "line", "repeating the header");
    skipped(this.#long, "row", `with more than ${counted(this.#width, "cell")}`);
    if (this.#short.count > 0) {
      const rows = counted(this.#short.count, "row");
      notify(`${rows} with fewer than ${this.#width} cells, ${this.#short.where}`);
    }
    if (this.#total) {
      const label = quoted(this.#total.cells.map(cleanLabel).find(Boolean) ?? "");
      notify(`skipped the last row, ${label} on line ${this.#total.line} (--keep-total keeps it)`);
    }
  }

  #admits(cells: readonly Cell[], line: number): boolean {
    const { dataLine, headerLine, hashIsData } = this.#layout;
    if (line === headerLine || isBlank(cells) || isComment(cells, this.#width, hashIsData)) {
      return false;
    }
    const trouble = line < dataLine ? this.#above : this.#troubleWith(cells);
    trouble?.add(line, cells.slice(0, filledLength(cells)).map(cleanLabel).join(", "));
    if (trouble && trouble !== this.#short) return false;
    const label = cells[0] === "" ? cells.find((cell) => cell !== "") : cells[0];
    if (!this.#dropsTotal || this.#width < 2 || !TOTAL.test(String(label))) return true;
    if (this.#total) return true;
    this.#total = { cells, line };
    return false;
  }

  #troubleWith(cells: readonly Cell[]): Tally | undefined {
    const { names, headerLine } = this.#layout;
    if (cells.length > this.#width && filledLength(cells) > this.#width) return this.#long;
    if (cells.length === 1 && this.#width > 1 && cellType(cells[0]) === "text") {
      return this.#remarks;
    }
    const isHeader = headerLine !== undefined && String(cells[0]).trim() === names[0] &&
      names.every((name, i) => cleanLabel(cells[i] ?? "") === name);
    if (isHeader) return this.#headers;
    if (cells.length < this.#width && cells.length < (filledLength(names) || this.#width)) {
      return this.#short;
    }
  }

  #releaseTotal({ cells, line }: Row): void {
    this.#total = undefined;
    this.#dropsTotal = false;
    this.#onRow(cells, line);
  }
}
