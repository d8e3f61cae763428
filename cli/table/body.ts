// The shape of a table's data rows, against which the rows at its top are judged.

import {
  areOrdered,
  cellType,
  cleanLabel,
  type ColumnType,
  commonType,
  filledLength,
  isMissing,
} from "./cells.ts";
import { usualWidth, WHITESPACE } from "./dialect.ts";
import type { Cell, Row } from "./rows.ts";

const UNIT = new RegExp(
  String
    .raw`^(?:[[(].*[\])]|-?|%|°.?|deg ?\w?|\p{Sc}|USD|EUR|units?|text|count|ppm|yyyy.*|YYYY.*|UTC|` +
    String
      .raw`min|sec|days?|[kmcµunhMG]?(?:m|g|s|l|L|V|A|W|Wh|J|N|K|Pa|Hz|B|bar|mol)[23²³]?(?:/\w+)?)$`,
  "u",
);

function isYear(cell: Cell): boolean {
  return /^\s*(1[89]|2[01])\d\d\s*$/.test(String(cell));
}

export class Body {
  readonly width: number;
  readonly filledWidth: number;
  readonly types: (ColumnType | undefined)[];
  /** The indices of the columns that hold numbers or times. */
  readonly valueColumns: number[];
  readonly #isSpaced: boolean;

  constructor(rows: readonly Row[], delimiter: string | undefined) {
    const without = (start: RegExp) => rows.filter(({ cells }) => !start.test(String(cells[0])));
    const plain = without(/^\s*#/);
    // If nothing but a header is left, the rows that start with # must be the data.
    const uncommented = (plain.length > 1 ? plain : without(/^\s*#[ #]/)).slice(0, 200);
    this.width = usualWidth(uncommented.map(({ cells }) => cells));
    const regular = uncommented.filter(({ cells }) => cells.length === this.width);
    // The later rows are the least likely to be headings.
    const later = regular.slice(Math.floor(regular.length / 2)).slice(-40);
    this.filledWidth = Math.max(0, ...later.map(({ cells }) => filledLength(cells)));
    this.types = Array.from({ length: this.width }, (_, i) => {
      const typeIn = (part: readonly Row[]) => commonType(part.map(({ cells }) => cells[i]));
      const type = typeIn(later);
      return type === "number" || type === "time" ? type : typeIn(regular.slice(1, 40)) ?? type;
    });
    this.valueColumns = [...this.types.keys()]
      .filter((i) => this.types[i] === "number" || this.types[i] === "time");
    this.#isSpaced = delimiter === WHITESPACE;
  }

  /** The cells of a row that fit the columns of values they stand in, and those that do not. */
  compare(cells: readonly Cell[]): { values: Cell[]; words: Cell[] } {
    const present = this.valueColumns.filter((i) => !isMissing(cells[i] ?? ""));
    const fits = (i: number) => cellType(cells[i]) === this.types[i];
    return {
      values: present.filter(fits).map((i) => cells[i]),
      words: present.filter((i) => !fits(i)).map((i) => cells[i]),
    };
  }

  spans(cells: readonly Cell[]): boolean {
    if (this.#isSpaced) return cells.length === this.width;
    const isTitle = this.filledWidth > 1 && filledLength(cells) === 1;
    return cells.length >= this.filledWidth && !isTitle;
  }

  isData(cells: readonly Cell[]): boolean {
    const { values, words } = this.compare(cells);
    return values.length > words.length && (this.spans(cells) || words.length === 0 &&
        this.types[0] !== "text");
  }

  isHeading(cells: readonly Cell[]): boolean {
    if (!this.spans(cells) || /:\s*$/.test(String(cells[0]))) return false;
    if (this.valueColumns.length === 0) return true;
    const { values, words } = this.compare(cells);
    return words.length > 0 && values.length === 0;
  }

  /**
   * Whether most of what stands above the values is units, or the dashes that say there are none.
   */
  isUnits(cells: readonly Cell[]): boolean {
    const units = this.valueColumns.filter((i) => UNIT.test(cleanLabel(cells[i] ?? "")));
    const isDashes = cells.every((cell) => /^-?$/.test(cleanLabel(cell)));
    return isDashes || (this.isHeading(cells) && units.length > this.valueColumns.length / 2);
  }

  /** Whether a row names columns with numbers: years, or the coordinates of a matrix. */
  isNumericHeading(cells: readonly Cell[], next: readonly Cell[] = []): boolean {
    const { values, words } = this.compare(cells);
    if (!this.spans(cells) || values.length === 0) return false;
    const areYears = values.every(isYear) && !this.compare(next).values.every(isYear);
    if (areYears && (words.length > 0 || this.types[0] === "text")) return true;
    if (words.length > values.length) return true;
    const isCorner = String(cells[0]).trim() === "" || words[0] === cells[0];
    const coordinates = cells.slice(1, this.filledWidth);
    return isCorner && coordinates.length > 1 && new Set(coordinates).size === coordinates.length &&
      areOrdered(coordinates);
  }
}
