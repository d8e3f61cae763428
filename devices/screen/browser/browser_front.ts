// The page posts its input, hears of changes on an event stream, and fetches the picture when it is
// ready for one. Each of those carries only what is latest, so nothing queues behind a slow browser.

import { encodePng } from "../../encoders/png.ts";
import {
  type Frame,
  type Listener,
  type LiveFront,
  type Overlay,
  SAVE_FORMATS,
  type SaveFormat,
} from "../front.ts";
import { launchBrowser } from "./launch.ts";
import { pageResponse } from "./page.ts";
import { boundedText, type PrivateServer, refusal, servePrivately } from "./private_server.ts";
import { readInputs } from "./read_inputs.ts";

/** An open page. */
interface Tab {
  stream: ReadableStreamDefaultController<Uint8Array>;
  /** Whether it has yet to hear of the present state. */
  isBehind: boolean;
}

const MOST_INPUT_BYTES = 32_768;
const MOST_TABS = 16;
/** In milliseconds: how long the viewer outlives its last page. */
const GRACE = 500;
/** How long it waits for a page that is being loaded. */
const LOADING_TIME = 8000;
/** How long it serves its last picture once it is closed. */
const FAREWELL_TIME = 5000;
const MEDIA_TYPES: Record<SaveFormat, string> = {
  png: "image/png",
  svg: "image/svg+xml",
  pdf: "application/pdf",
};

/** A page in the user's browser. It closes with its last tab. */
export class BrowserFront implements LiveFront {
  readonly #finish = Promise.withResolvers<void>();
  readonly density = 1;
  readonly frameTime = 16;
  readonly finished: Promise<void> = this.#finish.promise;
  isClosed = false;
  readonly #launches: boolean;
  readonly #tabs = new Set<Tab>();
  #server: PrivateServer | undefined;
  #frame: Frame | undefined;
  #frameNumber = 0;
  #png: Uint8Array<ArrayBuffer> | undefined;
  #overlay: Overlay | undefined;
  #wasOpened = false;
  /** For what happens next unless a page connects: the address is printed, or the viewer ends. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Until when a page that is loading may still connect, by `performance.now`. */
  #expectedUntil = 0;

  constructor(launches: boolean) {
    this.#launches = launches;
  }

  get url(): string | undefined {
    return this.#server?.url;
  }

  open(listener: Listener): Promise<void> {
    const { url } = this.#server = servePrivately((request, path) => {
      return this.#answer(request, path, listener);
    });
    const announce = (more: string): void => {
      clearTimeout(this.#timer);
      console.error(`plplot: the plot is at ${url}${more}`);
    };
    if (this.#launches) {
      this.#timer = setTimeout(() => announce(" (the browser has not opened it)"), LOADING_TIME);
      launchBrowser(url, (why) => {
        if (!this.#wasOpened && !this.isClosed) announce(` (no browser was started: ${why})`);
      });
    } else announce("");
    return Promise.resolve();
  }

  showFrame(frame: Frame): void {
    this.#frame = { ...frame, raster: { ...frame.raster, data: frame.raster.data.slice() } };
    this.#frameNumber++;
    this.#png = undefined;
    this.#tellAll();
  }

  showOverlay(overlay: Overlay): void {
    this.#overlay = overlay;
    this.#tellAll();
  }

  #tellAll(): void {
    for (const tab of this.#tabs) {
      tab.isBehind = true;
      this.#tell(tab);
    }
  }

  #tell(tab: Tab): void {
    if (!tab.isBehind || !(tab.stream.desiredSize! > 0)) return;
    const { title, isDark } = this.#frame!;
    const { isClosed } = this;
    const state = { ...this.#overlay, title, isDark, isClosed, frame: this.#frameNumber };
    tab.isBehind = false;
    tab.stream.enqueue(new TextEncoder().encode(`data: ${JSON.stringify(state)}\n\n`));
  }

  #removeTab(tab: Tab): void {
    if (!this.#tabs.delete(tab) || this.#tabs.size > 0) return;
    if (this.isClosed) return this.#stop();
    const delay = Math.max(GRACE, this.#expectedUntil - performance.now());
    this.#timer = setTimeout(() => this.close(), delay);
  }

  #events(): Response {
    if (this.#tabs.size >= MOST_TABS) return refusal(503, "Too many pages are open.");
    clearTimeout(this.#timer);
    this.#wasOpened = true;
    this.#expectedUntil = 0;
    let tab: Tab;
    const body = new ReadableStream<Uint8Array>({
      start: (stream) => void this.#tabs.add(tab = { stream, isBehind: true }),
      pull: () => this.#tell(tab),
      cancel: () => this.#removeTab(tab),
    });
    return new Response(body, { headers: { "content-type": "text/event-stream" } });
  }

  #picture(): Response {
    const { raster, density } = this.#frame!;
    const headers = {
      "content-type": MEDIA_TYPES.png,
      "x-frame": String(this.#frameNumber),
      "x-density": String(density),
    };
    return new Response(this.#png ??= encodePng(raster, true), { headers });
  }

  #download(format: SaveFormat, listener: Listener): Response {
    const { name, bytes } = listener.exportView(format);
    const headers = {
      "content-type": MEDIA_TYPES[format],
      "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name)}.${format}`,
    };
    return new Response(bytes, { headers });
  }

  async #takeInput(request: Request, listener: Listener): Promise<Response> {
    const text = await boundedText(request, MOST_INPUT_BYTES);
    if (text === undefined) return refusal(413, "That is too much input.");
    const inputs = readInputs(text);
    if (!inputs) return refusal(400, "That is not a list of inputs.");
    if (!this.isClosed) listener.handle(inputs);
    if (inputs.some((input) => input.type === "key" && input.key === "q")) this.close();
    return new Response(null, { status: 204 });
  }

  #answer(request: Request, path: string, listener: Listener): Response | Promise<Response> {
    if (this.isClosed && path !== "frame") return refusal(410, "The viewer is closed.");
    if (request.method === "POST" && path === "input") return this.#takeInput(request, listener);
    if (request.method !== "GET") return refusal(405, "That cannot be done here.");
    if (path === "events") return this.#events();
    if (path === "frame") return this.#picture();
    const format = SAVE_FORMATS.find((format) => path === `view.${format}`);
    if (format) return this.#download(format, listener);
    if (path !== "") return refusal(404, "There is no such page.");
    if (request.headers.get("sec-fetch-dest") === "document") {
      this.#expectedUntil = performance.now() + LOADING_TIME;
    }
    return pageResponse();
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearTimeout(this.#timer);
    // Each page fetches the last picture, and then lets go.
    this.#tellAll();
    this.#timer = setTimeout(() => this.#stop(), this.#tabs.size > 0 ? FAREWELL_TIME : 0);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    for (const { stream } of this.#tabs) stream.close();
    this.#tabs.clear();
    this.#finish.resolve(this.#server?.stop());
  }
}
