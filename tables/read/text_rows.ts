// The rows of a text: JSON, or cells between delimiters.

import { PlotError } from "../../devices/error.ts";
import { quoted } from "../wording.ts";
import { cellType, cleanLabel } from "./cells.ts";
import { splitCounted } from "./counts.ts";
import { DelimitedParser } from "./delimited.ts";
import { COUNTS, detectDelimiter, linesOf, ONE_COLUMN, WHITESPACE } from "./dialect.ts";
import { JsonParser, looksLikeJson } from "./json.ts";
import { LIMITS, type ReadSettings } from "./options.ts";
import { isBlank, isSureComment, markOf } from "./remarks.ts";
import { countLineEnds, type OnRow, type Row, type RowParser, type Shortcut } from "./rows.ts";
import { checkWidth, refuseIfEmpty, type RowSource, SAMPLE, tableAmong } from "./source.ts";
import { splitterFor } from "./spacing.ts";
import type { TextSource } from "./text.ts";
import { LineParser } from "./whitespace.ts";

const HEAD_CHARACTERS = 64_000;
/** Only the last lines of a run of comments can name the columns, so no more are kept. */
const COMMENTS_KEPT = 5;

const FORMAT_NAMES: Record<string, string> = {
  ",": "comma-separated",
  ";": "semicolon-separated",
  "\t": "tab-separated",
  [WHITESPACE]: "whitespace-separated",
  [ONE_COLUMN]: "one value a line",
  [COUNTS]: "a count and a label a line",
};

interface Start {
  /** The first text, with several whole rows in it unless they are enormous. */
  head: string;
  firstLine: number;
  /** The delimiter that Excel's "sep=;" line names. */
  declared?: string;
}

/** The head of the text, less all but the end of a long run of comments at its top. */
async function peekHead(text: TextSource, firstLine: number): Promise<Start> {
  for (let length = HEAD_CHARACTERS;;) {
    const head = await text.peek(length);
    if (head.length < length) return { head: `${head}\n`, firstLine };
    const lines = head.split("\n").slice(0, -1);
    const firstRow = lines.findIndex((line) => line !== "" && !isSureComment(line));
    const spare = (firstRow < 0 ? lines.length : firstRow) - COMMENTS_KEPT;
    if (spare > 0) {
      await text.skipLines(spare);
      firstLine += spare;
      continue;
    }
    const rows = lines.filter((line) => line !== "" && !markOf(line)).length;
    if (rows >= 3 || looksLikeJson(head) || length > LIMITS.line / 8) return { head, firstLine };
    length *= 4;
  }
}

/** Passes over the lines to skip, then a "sep=" line or the comments and code fence before JSON. */
async function skipPreface(text: TextSource, skip: number): Promise<Start> {
  await text.skipLines(skip);
  const { head, firstLine } = await peekHead(text, 1 + skip);
  const [sepLine, declared] = /^"?sep=([^"\\\n])"?\n/i.exec(head) ?? [];
  const comments = /^(?:(?:\/\/|#|```).*\n+)*/.exec(head)?.[0] ?? "";
  const preface = sepLine ?? (looksLikeJson(head.slice(comments.length)) ? comments : "");
  const lines = countLineEnds(preface);
  await text.skipLines(lines);
  return { head: head.slice(preface.length), firstLine: firstLine + lines, declared };
}

/** The first rows of a text, and a way to go through them all. */
class RowStream {
  readonly first: Row[] = [];
  readonly #text: TextSource;
  readonly #parser: RowParser;
  readonly #seen = { rows: 0, cells: 0, characters: 0 };
  #isEnded = false;
  /** How many comments end `first`. */
  #comments = 0;

  constructor(text: TextSource, parser: RowParser) {
    this.#text = text;
    this.#parser = parser;
  }

  async readSample(hasRemarks: boolean): Promise<void> {
    const seen = this.#seen;
    const isFull = () =>
      seen.rows >= SAMPLE.rows || seen.cells >= SAMPLE.cells ||
      seen.characters >= SAMPLE.characters;
    while (!this.#isEnded && !isFull()) {
      await this.#readChunk((cells, line) => {
        if (!hasRemarks || !this.#takeRemark({ cells, line })) this.#takeRow({ cells, line });
      });
    }
  }

  readonly stream = async (onRow: OnRow, shortcut?: Shortcut): Promise<void> => {
    for (const { cells, line } of this.first) onRow(cells, line);
    while (!this.#isEnded) await this.#readChunk(onRow, shortcut);
  };

  #takeRow(row: Row): void {
    checkWidth(row.cells.length, row.line);
    this.first.push(row);
    this.#comments = 0;
    this.#seen.cells += row.cells.length;
    this.#seen.characters += String(row.cells[0]).length;
    if (!markOf(row.cells[0])) this.#seen.rows++;
  }

  /** Keeps the least of blank lines and comments that says all they do. False for any other row. */
  #takeRemark(row: Row): boolean {
    if (isBlank(row.cells)) {
      const last = this.first.at(-1);
      const isNew = this.#comments === 0 && last?.cells.join() !== row.cells.join();
      if (isNew) {
        this.first.push(row);
        this.#seen.cells++;
      }
      return true;
    }
    // A label such as "% of GDP" has a value beside it.
    const first = String(row.cells[0]);
    const isComment = isSureComment(first) &&
      (first.trimStart()[0] === "#" || row.cells.length < 2 ||
        row.cells.slice(1, 3).every((cell) => cellType(cell) === "text"));
    if (!isComment) return false;
    // "#1: Ann,5" is a row, if the table has labels.
    if (/^\s*#+[^#\s]/.test(first) && row.cells.length > 1) return false;
    if (this.#comments === COMMENTS_KEPT) this.first.splice(-COMMENTS_KEPT, 1);
    else {
      this.#comments++;
      this.#seen.characters += row.cells.join().length;
    }
    this.first.push(row);
    return true;
  }

  async #readChunk(onRow: OnRow, shortcut?: Shortcut): Promise<void> {
    const chunk = await this.#text.read();
    this.#isEnded = chunk === undefined;
    this.#parser.push(chunk, onRow, shortcut);
  }
}

/** JSON rows that are arrays or bare values: all are data, but for a first row of names. */
function arraySource(rows: RowStream, { header }: ReadSettings): Omit<RowSource, "describeFormat"> {
  const [first] = rows.first;
  const hasHeader = header ??
    (first.cells.length > 1 && first.cells.every((cell) => cellType(cell) === "text"));
  const width = rows.first.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const nameOf = (column: number) => hasHeader ? cleanLabel(first.cells[column] ?? "") : "";
  return {
    headerLine: hasHeader ? first.line : undefined,
    names: Array.from({ length: width }, (_, i) => nameOf(i)),
    sample: rows.first.slice(Number(hasHeader)),
    stream: ({ onRow }) =>
      rows.stream((cells, line) => {
        if (cells.length > width) {
          throw new PlotError(`line ${line} has a row of ${cells.length} values, not ${width}`);
        }
        if (!hasHeader || cells !== first.cells) onRow(cells, line);
      }),
  };
}

async function openJson(
  text: TextSource,
  start: Start,
  settings: ReadSettings,
): Promise<RowSource> {
  const parser = new JsonParser(start.head, start.firstLine, settings);
  const rows = new RowStream(text, parser);
  await rows.readSample(false);
  if (rows.first.length === 0) throw new PlotError(`${text.name} is empty`);
  const describeFormat = () => `JSON, ${text.encoding.toUpperCase()}`;
  if (parser.keys.length === 0) return { describeFormat, ...arraySource(rows, settings) };
  return {
    describeFormat,
    names: parser.keys,
    canGainColumns: true,
    sample: rows.first,
    stream: ({ onRow }) => rows.stream(onRow),
  };
}

function parserFor(delimiter: string, lines: readonly string[], firstLine: number): RowParser {
  if (delimiter === WHITESPACE) return new LineParser(splitterFor(lines), firstLine);
  if (delimiter === COUNTS) return new LineParser(splitCounted, firstLine);
  return new DelimitedParser(delimiter, firstLine);
}

function refuseEnormousCell(rows: readonly Row[], { spell }: ReadSettings): void {
  const row = rows.find(({ cells }) => String(cells[0]).length > LIMITS.cell && !markOf(cells[0]));
  if (!row) return;
  throw new PlotError(
    `line ${row.line} has more than ${LIMITS.cell} characters and no delimiter was found in it; ` +
      `${spell("delimiter")} names one`,
  );
}

export async function openText(text: TextSource, settings: ReadSettings): Promise<RowSource> {
  const start = await skipPreface(text, settings.skip ?? 0);
  const { head, firstLine, declared } = start;
  if (!settings.delimiter && looksLikeJson(head)) return openJson(text, start, settings);
  if (settings.sheet !== undefined) {
    throw new PlotError(`${text.name} is plain text, and has no sheet ${quoted(settings.sheet)}`);
  }

  const lines = linesOf(head);
  const delimiter = settings.delimiter ?? declared ?? detectDelimiter(lines);
  const rows = new RowStream(text, parserFor(delimiter, lines, firstLine));
  await rows.readSample(true);
  refuseIfEmpty(rows.first, text.name);
  if (delimiter === ONE_COLUMN) refuseEnormousCell(rows.first, settings);
  const format = FORMAT_NAMES[delimiter] ?? `separated by ${quoted(delimiter)}`;
  return tableAmong({
    delimiter,
    describeFormat: () => `${format}, ${text.encoding.toUpperCase()}`,
    lineAt: (line) => line < firstLine ? undefined : head.split("\n", line - firstLine + 1).at(-1),
    first: rows.first,
    stream: rows.stream,
  }, settings);
}
