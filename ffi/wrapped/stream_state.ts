/** What guards need to know about the current stream, read afresh from C each time. */
import { direct, internals } from "../direct.ts";
import { fromCString } from "../system.ts";
import { call, intOutputs, refuse, textOutput } from "./call.ts";

/** How many streams PLplot can hold. */
export const STREAM_COUNT = 100;

/** Byte offsets in PLplot 5.15's `PLStream` (plstrm.h) of the fields that have no getter. */
export const STREAM_OFFSETS = {
  coordinate_transform: 32,
  BaseName: 12688,
  FileName: 12696,
  finc: 12540,
  fflen: 12544,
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

let isLayoutKnown: boolean | undefined;

function hasKnownLayout(): boolean {
  const version = new Uint8Array(80);
  direct.c_plgver(version);
  // The struct holds a `long`, which is narrower on Windows.
  return fromCString(version) === "5.15.0" && Deno.build.os !== "windows";
}

/** The current `PLStream`, or nothing where its layout is not the one in `STREAM_OFFSETS`. */
export function streamStruct(): Deno.UnsafePointerView | undefined {
  if (!(isLayoutKnown ??= hasKnownLayout())) return undefined;
  const address = new BigUint64Array(1);
  internals.plgpls(address);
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
