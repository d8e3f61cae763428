// An input opened far enough to know its format and its columns, with the rest still to stream.

import { CommandError } from "../messages.ts";
import { cellType, cleanLabel, isBlank } from "./cells.ts";
import { detectDelimiter, parserFor, WHITESPACE } from "./dialect.ts";
import { findLayout, type Layout } from "./header.ts";
import { JsonParser, looksLikeJson } from "./json.ts";
import { LIMITS, type ReadOptions } from "./options.ts";
import { RowFilter } from "./row_filter.ts";
import { countLineEnds, type OnRow, type Row, type RowParser, type Shortcut } from "./rows.ts";
import { rejoinCells } from "./spaced_cells.ts";
import type { TextSource } from "./text.ts";

const HEAD_CHARACTERS = 64_000;
/** The sample ends with the chunk in which it reaches either count. */
const SAMPLE = { rows: 1000, cells: 200_000 };

export interface RowSource {
  /** `undefined` for JSON. */
  delimiter: string | undefined;
  headerLine: number | undefined;
  /** Empty where a column has no name. JSON records can add to them while streaming. */
  names: readonly string[];
  canGainColumns: boolean;
  /** The first rows of data. */
  sample: readonly Row[];
  /** Passes on every row of data, those of the sample included. */
  stream(onRow: OnRow, shortcut?: Shortcut): Promise<void>;
}

/** The first line that is neither blank nor a comment may be longer than any fixed head. */
async function peekLines(text: TextSource): Promise<string> {
  for (let length = HEAD_CHARACTERS;; length *= 4) {
    const head = await text.peek(length);
    if (head.length < length) return `${head}\n`;
    const hasRows = looksLikeJson(head) || (head.match(/^[^#\n].*\n/gm)?.length ?? 0) >= 3;
    if (hasRows || length > LIMITS.line / 8) return head;
  }
}

interface Start {
  head: string;
  firstLine: number;
  /** The delimiter that Excel's "sep=;" line names. */
  declared?: string;
}

/** Passes over the lines to skip, then a "sep=" line or the comments and code fence before JSON. */
async function skipPreface(text: TextSource, skip: number): Promise<Start> {
  await text.skipLines(skip);
  const head = await peekLines(text);
  const [sepLine, declared] = /^"?sep=([^"\\\n])"?\n/i.exec(head) ?? [];
  const comments = /^(?:(?:\/\/|#|```).*\n+)*/.exec(head)?.[0] ?? "";
  const preface = sepLine ?? (looksLikeJson(head.slice(comments.length)) ? comments : "");
  const lines = countLineEnds(preface);
  await text.skipLines(lines);
  return { head: head.slice(preface.length), firstLine: 1 + skip + lines, declared };
}

export async function openRows(text: TextSource, options: ReadOptions): Promise<RowSource> {
  const { head, firstLine, declared } = await skipPreface(text, options.skip ?? 0);
  const json = !options.delimiter && looksLikeJson(head) ? new JsonParser(head, firstLine) : null;
  const delimiter = json ? undefined : options.delimiter ?? declared ?? detectDelimiter(head);
  let parser: RowParser = json ?? parserFor(delimiter ?? "", firstLine);

  let rows: Row[] = [];
  let isEnded = false;
  const readChunk = async (onRow: OnRow, shortcut?: Shortcut) => {
    const chunk = await text.read();
    isEnded = chunk === undefined;
    parser.push(chunk, onRow, shortcut);
  };
  const seen = { rows: 0, cells: 0 };
  while (!isEnded && seen.rows < SAMPLE.rows && seen.cells < SAMPLE.cells) {
    await readChunk((cells, line) => {
      checkWidth(cells.length, line);
      if (!json && isBlank(cells)) return;
      seen.cells += cells.length;
      if (!String(cells[0]).startsWith("#")) seen.rows++;
      rows.push({ cells, line });
    });
  }
  if (rows.length === 0) throw new CommandError(`${text.name} is empty`);

  if (delimiter === WHITESPACE) {
    const headLines = head.split("\n");
    [rows, parser] = rejoinCells(rows, parser, (line) => headLines[line - firstLine]);
  }
  const streamAll: RowSource["stream"] = async (onRow, shortcut) => {
    for (const { cells, line } of rows) onRow(cells, line);
    while (!isEnded) await readChunk(onRow, shortcut);
  };
  if (json?.keys.length) {
    return {
      delimiter,
      headerLine: undefined,
      names: json.keys,
      canGainColumns: true,
      sample: rows,
      stream: streamAll,
    };
  }
  return json ? arraySource(rows, streamAll, options) : filteredSource(
    findLayout(rows, delimiter, options.header),
    rows,
    streamAll,
    delimiter,
    options,
  );
}

export function checkWidth(width: number, line: number): void {
  if (width <= LIMITS.columns) return;
  throw new CommandError(`line ${line} has more than the limit of ${LIMITS.columns} columns`);
}

/** JSON rows that are arrays or bare values: all are data, but for a first row of names. */
function arraySource(rows: Row[], streamAll: RowSource["stream"], options: ReadOptions): RowSource {
  const first = rows[0].cells;
  const hasHeader = options.header ??
    (first.length > 1 && first.every((cell) => cellType(cell) === "text"));
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return {
    delimiter: undefined,
    headerLine: hasHeader ? rows[0].line : undefined,
    names: Array.from({ length: width }, (_, i) => hasHeader ? cleanLabel(first[i] ?? "") : ""),
    canGainColumns: false,
    sample: rows.slice(Number(hasHeader)),
    stream: (onRow) =>
      streamAll((cells, line) => {
        if (cells.length > width) {
          throw new CommandError(`line ${line} has a row of ${cells.length} values, not ${width}`);
        }
        if (!hasHeader || cells !== first) onRow(cells, line);
      }),
  };
}

function filteredSource(
  layout: Layout,
  rows: Row[],
  streamAll: RowSource["stream"],
  delimiter: string | undefined,
  { keepTotal = false, notify }: ReadOptions,
): RowSource {
  const sample: Row[] = [];
  const sampler = new RowFilter(layout, keepTotal, (cells, line) => sample.push({ cells, line }));
  for (const { cells, line } of rows) {
    if (sample.length < 2 * SAMPLE.rows) sampler.push(cells, line);
  }
  return {
    delimiter,
    headerLine: layout.headerLine,
    names: layout.names,
    canGainColumns: false,
    sample,
    async stream(onRow, shortcut) {
      const filter = new RowFilter(layout, keepTotal, onRow);
      await streamAll(filter.push, (lines) => shortcut && !filter.isHolding ? shortcut(lines) : 0);
      filter.report(notify);
    },
  };
}
