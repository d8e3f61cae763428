import { installCommand } from "../../ffi/install_advice.ts";
import { environment, libc } from "../../ffi/system.ts";
import { PlotError } from "../error.ts";
import { xcbLibrary } from "../native/xcb.ts";
import type { Raster } from "../raster.ts";

const xcb = xcbLibrary.symbols;

export type WindowEvent =
  | { type: "expose" | "close" | "other" }
  | { type: "resize"; width: number; height: number }
  | { type: "click"; x: number; y: number }
  | { type: "key"; keysym: number };

// Numbers from the X11 protocol.
const EVENT = { error: 0, key: 2, button: 4, expose: 12, destroy: 17, configure: 22, message: 33 };
const KEYS_BUTTONS_EXPOSURE_STRUCTURE = 1 | 4 | 1 << 15 | 1 << 17;
const EVENT_MASK = 1 << 11;
const INPUT_OUTPUT = 1;
const REPLACE = 0;
const Z_PIXMAP = 2;
const PUT_IMAGE = 72;
const BAD_DRAWABLE = 9;
const SCREEN_DEPTH = 38;
/** Within the smallest request that a server must accept once big requests are on. */
const STRIP_PIXELS = 60_000;

/** Copies the start of something that XCB allocated, and frees it. */
function take(pointer: Deno.PointerValue, bytes: number): DataView | undefined {
  if (!pointer) return undefined;
  const copy = Deno.UnsafePointerView.getArrayBuffer(pointer, bytes).slice(0);
  libc.free(pointer);
  return new DataView(copy);
}

/** Throws a refusal by the server, after which the window might never appear and never close. */
function decodeError(error: DataView): WindowEvent {
  const code = error.getUint8(1);
  const request = error.getUint8(10);
  // Drawing can cross with the window's destruction.
  if (request === PUT_IMAGE && code === BAD_DRAWABLE) return { type: "close" };
  throw new PlotError(`The X server refused the window: error ${code} in request ${request}.`);
}

/** Connects to the display, and says which of its screens is the default. */
export function connect(): { connection: Deno.PointerValue; screenNumber: number } {
  if (!xcbLibrary.isInstalled()) {
    throw new PlotError(
      `Cannot open a window: libxcb is not installed. Install it with ${installCommand("xcb")}, ` +
        `or write a file with save("plot.png") instead.`,
    );
  }
  const screen = new Int32Array(1);
  const connection = xcb.xcb_connect(null, screen);
  if (!xcb.xcb_connection_has_error(connection)) return { connection, screenNumber: screen[0] };
  xcb.xcb_disconnect(connection);
  const display = environment("DISPLAY");
  const reason = display ? `the display ${display} does not answer` : "there is no display";
  throw new PlotError(
    `Cannot open a window: ${reason}. Write a file with save("plot.png") instead.`,
  );
}

/** A window on the X display that shows pixels. */
export class XWindow implements Disposable {
  readonly #connection: Deno.PointerValue;
  readonly #id: number;
  readonly #graphics: number;
  readonly #depth: number;
  readonly #deleteMessage: number;

  constructor(title: string, width: number, height: number) {
    const { connection, screenNumber } = connect();
    this.#connection = connection;
    const screens = xcb.xcb_setup_roots_iterator(xcb.xcb_get_setup(connection));
    for (let i = 0; i < screenNumber; i++) xcb.xcb_screen_next(screens);
    const address = new DataView(screens.buffer).getBigUint64(0, true);
    const screen = new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)!);
    this.#depth = screen.getUint8(SCREEN_DEPTH);
    if (this.#depth !== 24 && this.#depth !== 32) {
      this[Symbol.dispose]();
      throw new PlotError(`A window needs 24-bit colour; this display has ${this.#depth} bits.`);
    }

    const id = this.#id = xcb.xcb_generate_id(connection);
    const events = Uint32Array.of(KEYS_BUTTONS_EXPOSURE_STRUCTURE);
    const root = screen.getUint32();
    // deno-fmt-ignore
    xcb.xcb_create_window(connection, 0, id, root, 0, 0, width, height, 0, INPUT_OUTPUT, 0, EVENT_MASK, events);
    xcb.xcb_create_gc(connection, this.#graphics = xcb.xcb_generate_id(connection), id, 0, null);
    this.#deleteMessage = this.#atom("WM_DELETE_WINDOW");
    const text = new TextEncoder();
    this.#setProperty("WM_PROTOCOLS", "ATOM", Uint32Array.of(this.#deleteMessage));
    this.#setProperty("_NET_WM_PID", "CARDINAL", Uint32Array.of(Deno.pid));
    this.#setProperty("WM_CLASS", "STRING", text.encode("plplot\0PLplot\0"));
    this.#setProperty("WM_NAME", "STRING", text.encode(title.replace(/[^ -~]/gu, "?")));
    this.#setProperty("_NET_WM_NAME", "UTF8_STRING", text.encode(title));
    xcb.xcb_map_window(connection, id);
  }

  #atom(name: string): number {
    const bytes = new TextEncoder().encode(name);
    const cookie = xcb.xcb_intern_atom(this.#connection, 0, bytes.length, bytes);
    const reply = take(xcb.xcb_intern_atom_reply(this.#connection, cookie, null), 12);
    return reply?.getUint32(8, true) ?? 0;
  }

  #setProperty(name: string, type: string, value: Uint8Array | Uint32Array): void {
    const property = this.#atom(name);
    const kind = this.#atom(type);
    const bits = 8 * value.BYTES_PER_ELEMENT;
    // deno-fmt-ignore
    xcb.xcb_change_property(this.#connection, REPLACE, this.#id, property, kind, bits, value.length, value);
  }

  #keysym(keycode: number): number {
    const cookie = xcb.xcb_get_keyboard_mapping(this.#connection, keycode, 1);
    const reply = take(xcb.xcb_get_keyboard_mapping_reply(this.#connection, cookie, null), 36);
    return reply?.getUint32(32, true) ?? 0;
  }

  show({ width, height, data }: Raster): void {
    const strip = Math.ceil(STRIP_PIXELS / width);
    for (let top = 0; top < height; top += strip) {
      const rows = Math.min(strip, height - top);
      const pixels = data.subarray(top * width, (top + rows) * width);
      // deno-fmt-ignore
      xcb.xcb_put_image(
        this.#connection, Z_PIXMAP, this.#id, this.#graphics,
        width, rows, 0, top, 0, this.#depth, pixels.byteLength, pixels,
      );
    }
  }

  /** Waits for an event, and returns it with any others that have arrived. */
  events(): WindowEvent[] {
    xcb.xcb_flush(this.#connection);
    const events = [];
    let event = take(xcb.xcb_wait_for_event(this.#connection), 32);
    if (!event) return [{ type: "close" }];
    for (; event; event = take(xcb.xcb_poll_for_event(this.#connection), 32)) {
      events.push(this.#decode(event));
    }
    return events;
  }

  #decode(event: DataView): WindowEvent {
    const detail = event.getUint8(1);
    const short = (at: number): number => event.getInt16(at, true);
    switch (event.getUint8(0) & 0x7f) {
      case EVENT.error:
        return decodeError(event);
      case EVENT.expose:
        return { type: "expose" };
      case EVENT.configure:
        return { type: "resize", width: short(20), height: short(22) };
      case EVENT.key:
        return { type: "key", keysym: this.#keysym(detail) };
      case EVENT.button:
        // Buttons above the third are the wheel.
        return detail <= 3 ? { type: "click", x: short(24), y: short(26) } : { type: "other" };
      case EVENT.destroy:
        return { type: "close" };
      case EVENT.message:
        return { type: event.getUint32(12, true) === this.#deleteMessage ? "close" : "other" };
      default:
        return { type: "other" };
    }
  }

  [Symbol.dispose](): void {
    xcb.xcb_disconnect(this.#connection);
  }
}
