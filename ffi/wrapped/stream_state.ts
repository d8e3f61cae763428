/** What guards need to know about the current stream, read afresh from C each time. */
import { direct } from "../direct.ts";
import { libraryPath } from "../library.ts";
import { fromCString } from "../system.ts";
import { call, intOutputs, refuse, textOutput } from "./call.ts";

/** How many streams PLplot can hold. */
export const STREAM_COUNT = 100;

/** Byte offsets in PLplot 5.15's `PLStream` (plstrm.h) of the fields that have no getter. */
export const STREAM_OFFSETS = {
  coordinate_transform: 32,
  FileName: 12696,
  dev: 12808,
  page_status: 13440,
  domxmi: 13848,
  domxma: 13856,
  domymi: 13864,
  domyma: 13872,
  ranmi: 13888,
  ranma: 13896,
  nsubx: 18072,
  nsuby: 18076,
  cursub: 18080,
  qsasconfig: 18344,
} as const;

let readStream: ((stream: BigUint64Array<ArrayBuffer>) => void) | null | undefined;

function bindStreamReader(): typeof readStream {
  const version = new Uint8Array(80);
  direct.c_plgver(version);
  // The struct holds a `long`, which is narrower on Windows.
  if (fromCString(version) !== "5.15.0" || Deno.build.os === "windows") return null;
  const table = { plgpls: { parameters: ["buffer"], result: "void" } } as const;
  return Deno.dlopen(libraryPath(), table).symbols.plgpls;
}

/** The current `PLStream`, or nothing where its layout is not the one in `STREAM_OFFSETS`. */
export function streamStruct(): Deno.UnsafePointerView | undefined {
  if (readStream === undefined) readStream = bindStreamReader();
  if (!readStream) return undefined;
  const address = new BigUint64Array(1);
  readStream(address);
  return new Deno.UnsafePointerView(Deno.UnsafePointer.create(address[0])!);
}

/** The number of the current stream. */
export function streamNumber(): number {
  return call("c_plgstrm", intOutputs("number")).number;
}

/** The current stream's device name, empty until one is chosen. */
export function streamDevice(): string {
  return call("c_plgdev", { name: textOutput() }).name;
}

/** 0 before `plinit`, 1 after it, 2 with a viewport and 3 with a window. */
export function streamLevel(): number {
  return call("c_plglevel", intOutputs("level")).level;
}

/** Guards a function that PLplot runs without checking that the stream has started. */
export function requireStarted(): void {
  if (streamLevel() < 1) refuse("call plinit first");
}

/** Guards a setting that would pull the file or memory from under a running driver. */
export function requireUnstarted(): void {
  if (streamLevel() > 0) refuse("this stream has started already; call plend1 or plmkstrm first");
}

/** Guards a function that PLplot runs without checking that the stream has a window. */
export function requireWindow(): void {
  if (streamLevel() < 3) refuse("set up a window first, with plenv or plwind");
}

/** Guards a 3-D function; PLplot checks for the window but not for the box inside it. */
export function requireBox(): void {
  const stream = streamLevel() === 3 && streamStruct();
  if (!stream) return;
  if (stream.getFloat64(STREAM_OFFSETS.domxmi) === stream.getFloat64(STREAM_OFFSETS.domxma)) {
    refuse("set up the box first, with plw3d");
  }
}

const AT_END_OF_PAGE = 2;

/**
 * memcairo frees its surface after the first page and draws the second on it regardless.
 *
 * @param advancing Whether the call moves on a subpage, rather than only reopening a closed page.
 */
export function refuseSecondMemoryPage(advancing: boolean): void {
  const stream = streamDevice() === "memcairo" && streamLevel() > 0 && streamStruct();
  if (!stream) return;
  const field = (name: keyof typeof STREAM_OFFSETS) => stream.getInt32(STREAM_OFFSETS[name]);
  const isFull = field("cursub") >= field("nsubx") * field("nsuby");
  if (field("page_status") === AT_END_OF_PAGE || (advancing && isFull)) {
    refuse("memcairo holds one page; end this stream and start another");
  }
}

/** Something C keeps a pointer to after the call that handed it over. */
interface Retained {
  value: unknown;
  release?: () => void;
}

const retained = new Map<number, Map<string, Retained>>();

/**
 * Keeps something alive for the current stream until its `slot` is refilled or the stream ends. A
 * stream ended through `direct` leaves its entries behind, which wastes a little and harms nothing.
 */
export function retain(slot: string, value: unknown, release?: () => void): void {
  const stream = streamNumber();
  const slots = retained.get(stream) ?? new Map<string, Retained>();
  slots.get(slot)?.release?.();
  retained.set(stream, slots.set(slot, { value, release }));
}

/** What {@linkcode retain} holds in a slot of the current stream. */
export function retainedIn(slot: string): unknown {
  return retained.get(streamNumber())?.get(slot)?.value;
}

/** Releases what one stream retains, or what all do. */
export function releaseStream(stream: number | "all"): void {
  for (const number of stream === "all" ? [...retained.keys()] : [stream]) {
    retained.get(number)?.forEach(({ release }) => release?.());
    retained.delete(number);
  }
}
