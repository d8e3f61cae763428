// A table whose columns can be looked at, chosen, and then read in one pass.

import { nearest } from "../../devices/suggest.ts";
import { listed, quoted, UsageError } from "../messages.ts";
import { cleanLabel, type ColumnType, isMissing } from "./cells.ts";
import {
  type Column,
  ColumnReader,
  columnType,
  declaredMissing,
  type Keeping,
  TYPING_CELLS,
} from "./column.ts";
import type { Surroundings } from "./notation.ts";
import type { ReadOptions } from "./options.ts";
import { parsePlainNumbers, type PlainForm } from "./plain_numbers.ts";
import type { Cell } from "./rows.ts";
import { checkWidth, openRows, type RowSource } from "./source.ts";
import { TextSource } from "./text.ts";

/** A column as its first cells show it. */
export interface Field {
  name: string;
  /** Whether the name is the file's rather than "column 3". */
  isNamed: boolean;
  /** -1 for a JSON key that no record has had yet. */
  index: number;
  /** `undefined` while all its cells are missing. */
  type: ColumnType | undefined;
  /** The first that are not missing. */
  cells: Cell[];
}

export interface Request {
  field: Field;
  keeping: Keeping;
}

/** A name without what people vary in typing it: case, spaces, underscores and hyphens. */
function loosely(name: string): string {
  return cleanLabel(name).toLowerCase().replace(/[\s_-]+/g, "");
}

export class Table {
  readonly fields: Field[] = [];
  readonly text: TextSource;
  readonly source: RowSource;
  /** Known once the table has been read. */
  rows = 0;
  readonly #options: ReadOptions;
  readonly #namesTaken = new Map<string, number>();

  constructor(text: TextSource, source: RowSource, options: ReadOptions) {
    this.text = text;
    this.source = source;
    this.#options = options;
    this.#addFields();
  }

  /** The column with that name or, counting from 1, that number. */
  match(word: string): Field | undefined {
    const exact = this.fields.find(({ name }) => name === cleanLabel(word));
    if (exact) return exact;
    const similar = this.fields.filter(({ name }) => loosely(name) === loosely(word));
    if (similar.length > 1) {
      throw new UsageError(`${quoted(word)} could be ${listed(similar.map(({ name }) => name))}`);
    }
    return similar[0] ?? (/^\s*\d+\s*$/.test(word) ? this.fields[Number(word) - 1] : undefined);
  }

  /** As `match`, for a column that must exist. In JSON it may yet turn up in a later record. */
  find(word: string): Field {
    const field = this.match(word);
    if (field) return field;
    if (!this.source.canGainColumns) throw this.#unknown(word);
    return { name: word, isNamed: true, index: -1, type: undefined, cells: [] };
  }

  /** Reads to the end, keeping the requested columns. With no list, summarises every column. */
  async read(requests?: readonly Request[]): Promise<Column[]> {
    const surroundings = this.surroundings();
    const readers: ColumnReader[] = [];
    const indices: number[] = [];
    const start = ({ field, keeping }: Request) => {
      const reader = new ColumnReader(field.name, keeping, surroundings);
      for (let row = 0; row < this.rows; row++) reader.push("", this.source.sample[0].line);
      readers.push(reader);
      indices.push(field.index);
    };
    const summarise = (field: Field) => start({ field, keeping: "summary" });
    if (requests) requests.forEach(start);
    else this.fields.forEach(summarise);

    const { names } = this.source;
    await this.source.stream((cells, line) => {
      if (names.length > this.fields.length) {
        checkWidth(names.length, line);
        const added = this.#addFields();
        if (!requests) added.forEach(summarise);
        requests?.forEach(({ field }, i) => {
          if (indices[i] < 0) indices[i] = this.match(field.name)?.index ?? -1;
        });
      }
      for (let i = 0; i < readers.length; i++) readers[i].push(cells[indices[i]] ?? "", line);
      this.rows++;
    }, (lines) => this.#takePlainNumbers(lines, readers, indices));
    const absent = requests?.[indices.indexOf(-1)];
    if (absent) throw this.#unknown(absent.field.name);
    return readers.map((reader) => reader.finish());
  }

  #takePlainNumbers(
    lines: string,
    readers: readonly ColumnReader[],
    indices: readonly number[],
  ): number {
    const forms = this.fields.map((): PlainForm => "decimal");
    for (const [i, { direct }] of readers.entries()) {
      if (direct?.plainForm === undefined) return 0;
      forms[indices[i]] = direct.plainForm;
    }
    const numbers = parsePlainNumbers(lines, this.source.delimiter ?? "", forms);
    if (!numbers) return 0;
    readers.forEach(({ direct }, i) => direct?.pushEvery(numbers, indices[i], forms.length));
    this.rows += numbers.length / forms.length;
    return numbers.length / forms.length;
  }

  #addFields(): Field[] {
    const { names, sample } = this.source;
    const isDeclaredMissing = declaredMissing(this.#options.missing);
    const known = this.fields.length;
    for (let index = known; index < names.length; index++) {
      const given = cleanLabel(names[index]);
      const repeats = (this.#namesTaken.get(given) ?? 0) + 1;
      this.#namesTaken.set(given, repeats);
      const name = !given ? `column ${index + 1}` : repeats > 1 ? `${given} (${repeats})` : given;
      const cells: Cell[] = [];
      for (const { cells: { [index]: cell = "" } } of sample) {
        if (isMissing(cell) || isDeclaredMissing?.(cell)) continue;
        if (cells.push(cell) === TYPING_CELLS) break;
      }
      this.fields.push({
        name,
        isNamed: given !== "",
        index,
        type: columnType(name, cells),
        cells,
      });
    }
    return this.fields.slice(known);
  }

  /** What a column needs to know of the table to read its cells. */
  surroundings(): Surroundings {
    return {
      options: this.#options,
      delimiter: this.source.delimiter,
      cellsOfType: (type) =>
        this.fields.filter((field) => field.type === type).slice(0, 50)
          .flatMap(({ cells }) => cells.filter((cell) => typeof cell === "string")),
    };
  }

  #unknown(word: string): UsageError {
    const names = this.fields.map(({ name }) => name);
    const suggestion = nearest(word, names);
    const holder = this.source.sample.slice(0, 3)
      .find(({ cells }) => cells.some((cell) => loosely(String(cell)) === loosely(word)));
    let advice = `the columns are ${listed(names)}`;
    if (/^\d+$/.test(word)) advice = `the columns are numbered 1 to ${names.length}`;
    else if (holder && this.source.delimiter) {
      advice = `if line ${holder.line} is the header, add --skip ${holder.line - 1} --header`;
    } else if (suggestion) advice = `did you mean ${quoted(suggestion)}?`;
    return new UsageError(`${this.text.name} has no column ${quoted(word)}; ${advice}`);
  }
}

/** Opens the file at `path`, or standard input for "-", and closes it when `use` is done. */
export async function withTable<Result>(
  path: string,
  options: ReadOptions,
  use: (table: Table) => Promise<Result>,
): Promise<Result> {
  const text = new TextSource(path, options);
  try {
    return await use(new Table(text, await openRows(text, options), options));
  } finally {
    await text.close();
  }
}
