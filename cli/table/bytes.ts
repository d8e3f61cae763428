// The bytes of a file or of standard input, decompressed.

import { CommandError, systemReason } from "../messages.ts";
import { Progress } from "./progress.ts";

const CHUNK_BYTES = 64 * 1024;
/** Enough to recognise a file's signature and encoding. */
const HEAD_BYTES = 512;

const EXPORT_CSV = "export the sheet as CSV and plot that";
/** Formats that people take for tables, by their first bytes. */
const REFUSED: readonly [signature: string, advice: string][] = [
  ["\xd0\xcf\x11\xe0", `is a spreadsheet (.xls); ${EXPORT_CSV}`],
  ["PK\x03\x04", `is a spreadsheet (.xlsx, .ods) or a zip archive; ${EXPORT_CSV}, or unzip it`],
  ["PAR1\x15", "is a Parquet file; export it as CSV"],
  ["SQLite format 3\0", "is an SQLite database; export a table as CSV"],
  ["%PDF-", "is a PDF document, not a table"],
  ["\x89PNG", "is a picture, not a table; to name the output, use -o"],
  ["\xfd7zXZ", "is compressed with xz; pipe it through xzcat"],
  ["\x28\xb5\x2f\xfd", "is compressed with zstd; pipe it through zstdcat"],
  ["BZh91AY", "is compressed with bzip2; pipe it through bzcat"],
  ["\xff\xfe\0\0", "is in UTF-32; save it as UTF-8"],
  ["\0\0\xfe\xff", "is in UTF-32; save it as UTF-8"],
];

/** How messages refer to the input at `path`, where "-" is standard input. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((char, i) => bytes[i] === char.charCodeAt(0));
}

export function concatenated(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

async function* rawChunks(path: string): AsyncGenerator<Uint8Array> {
  let file: Deno.FsFile | undefined;
  let progress: Progress | undefined;
  try {
    file = path === "-" ? undefined : Deno.openSync(path);
    const info = file?.statSync();
    progress = new Progress(inputName(path), info?.size);
    while (true) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const length = (file ?? Deno.stdin).readSync(chunk);
      if (length === null) return;
      progress.advance(length);
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw new CommandError(`cannot read ${inputName(path)}: ${systemReason(error)}`);
  } finally {
    progress?.clear();
    file?.close();
  }
}

/** The same bytes with a first chunk of at least `HEAD_BYTES`, however a pipe delivers them. */
async function* withWholeHead(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    if (head === undefined) yield chunk;
    else if ((head = concatenated(head, chunk)).length >= HEAD_BYTES) {
      yield head;
      head = undefined;
    }
  }
  if (head?.length) yield head;
}

async function* gunzipped(
  head: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  name: string,
): AsyncGenerator<Uint8Array> {
  // Loaded here because it slows the start. DecompressionStream stops after one gzip member.
  const { createGunzip } = await import("node:zlib");
  const { Readable } = await import("node:stream");
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  const source = Readable.from(rest).on("error", (error) => gunzip.destroy(error));
  gunzip.write(head);
  try {
    yield* source.pipe(gunzip);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(`${name} is a damaged gzip file: ${systemReason(error)}`);
  } finally {
    source.destroy();
  }
}

/** The input in chunks, of which the first is long enough to tell the encoding from. */
export async function* readBytes(path: string): AsyncGenerator<Uint8Array> {
  const name = inputName(path);
  const raw = withWholeHead(rawChunks(path));
  let chunks = raw;
  try {
    let head = await chunks.next();
    if (!head.done && startsWith(head.value, "\x1f\x8b")) {
      chunks = withWholeHead(gunzipped(head.value, raw, name));
      head = await chunks.next();
    }
    if (head.done) return;
    const refusal = REFUSED.find(([signature]) => startsWith(head.value, signature));
    if (refusal) throw new CommandError(`${name} ${refusal[1]}`);
    yield head.value;
    yield* chunks;
  } finally {
    await chunks.return(undefined);
    await raw.return(undefined);
  }
}
