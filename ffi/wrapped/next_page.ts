/** Guards the start of a page, at which a driver may open a file or draw on freed memory. */
import { canWrite } from "../files.ts";
import { call, intOutputs, refuse, textOutput } from "./call.ts";
import { STREAM_OFFSETS, streamDevice, streamLevel, streamStruct } from "./stream_state.ts";

const AT_END_OF_PAGE = 2;

function stringField(name: "FileName" | "BaseName"): string | undefined {
  const text = streamStruct()?.getPointer(STREAM_OFFSETS[name]);
  return text ? Deno.UnsafePointerView.getCString(text) : undefined;
}

function numberField(name: keyof typeof STREAM_OFFSETS): number | undefined {
  return streamStruct()?.getInt32(STREAM_OFFSETS[name]);
}

/** The name of the output file. `plgfnam` stops at 79 bytes. */
export function fullFileName(): string {
  return stringField("FileName") ?? call("c_plgfnam", { name: textOutput() }).name;
}

/** The file that the stream would open next: the named one, or a member of its family. */
function nextFile(): string {
  const { isFamily, member } = call("c_plgfam", intOutputs("isFamily", "member", "bytes"));
  if (!isFamily) return fullFileName();
  const next = streamLevel() === 0 ? member || 1 : member + (numberField("finc") || 1);
  const number = String(next).padStart(Math.min(numberField("fflen") ?? 1, 9), "0");
  // Where the pattern cannot be read, another name in the same folder has to do.
  const pattern = stringField("BaseName") ?? fullFileName();
  return pattern.includes("%n") ? pattern.replace("%n", number) : `${pattern}.${number}`;
}

/** PLplot exits when it cannot open its file. */
export function requireWritableFile(): void {
  const name = nextFile();
  if (!canWrite(name)) refuse(`cannot write ${name}: its folder is missing or access is denied`);
}

/** Undefined where the stream's structure cannot be read. */
function beginsPage(advancing: boolean): boolean | undefined {
  if (!streamStruct()) return undefined;
  const isFull = numberField("cursub")! >= numberField("nsubx")! * numberField("nsuby")!;
  return numberField("page_status") === AT_END_OF_PAGE || (advancing && isFull);
}

function writesFamily(): boolean {
  const { isFamily } = call("c_plgfam", intOutputs("isFamily", "member", "bytes"));
  return isFamily !== 0 && !["", "-"].includes(fullFileName());
}

/** Guards a call that always begins a page. */
export function checkNextFile(): void {
  if (streamLevel() > 0 && writesFamily()) requireWritableFile();
}

/**
 * Guards a call that may begin a page.
 *
 * @param advancing Whether the call moves on a subpage, rather than only reopening a closed page.
 */
export function checkNextPage(advancing: boolean): void {
  if (streamLevel() === 0) return;
  const begins = beginsPage(advancing);
  // memcairo frees its surface after the first page and draws the second on it regardless.
  if (begins && streamDevice() === "memcairo") {
    refuse("memcairo holds one page; end this stream and start another");
  }
  if (begins !== false) checkNextFile();
}
