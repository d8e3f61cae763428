import { PlotError } from "../../devices/error.ts";
import { encoderFor, FORMATS, pixelsOf, svgOf } from "../../devices/formats.ts";
import { checkLimit } from "../../devices/limits.ts";
import type { Picture } from "../../devices/picture.ts";
import type { Pixels } from "../../devices/raster.ts";
import { requireRenderable, WINDOW_DEVICES } from "../../devices/registry.ts";
import { renderOnDevice } from "../../devices/render.ts";
import { showInWindow } from "../../devices/screen/show.ts";
import { withFontWarnings } from "../../devices/text/font_warnings.ts";
import { writeFile } from "../../devices/write_file.ts";
import type { Cursor } from "../../scene/report.ts";
import {
  BOOLEAN,
  type Check,
  describe,
  number,
  type Schema,
  STRING,
  verify,
  verifyOptions,
} from "../input/checks.ts";
import { Configurable } from "../input/configurable.ts";
import type { View } from "../stage/view.ts";

/** The size of a picture, and how exact it is. */
export interface OutputOptions {
  /** In pixels, or points in PDF and PostScript. Default 600. */
  width?: number;
  /** In pixels, or points in PDF and PostScript. Default 500. */
  height?: number;
  /** Multiplies the output's size without changing its layout. Default 1. */
  scale?: number;
  /** With false, every point is written and every symbol stays a shape, however many. Default true. */
  simplify?: boolean;
}

/** The options of `render`. */
export interface RenderOptions extends OutputOptions {
  /** Where a file device writes. */
  file?: string | URL;
}

/**
 * The ways to get a picture out of a window or figure. All are synchronous, may be used any number
 * of times, and throw a `PlotError` when there can be no picture.
 */
export interface Output<Click = Cursor> {
  /** Draws on one of `devices()`. On "xwin" it returns when the window is closed. */
  render(device: string, options?: RenderOptions): this;
  /** Writes a .png, .svg, .pdf, .ps or .eps file. On any failure an existing file stays as it was. */
  save(path: string | URL, options?: OutputOptions): this;
  /** The bytes of a PNG file. */
  toPNG(options?: OutputOptions): Uint8Array<ArrayBuffer>;
  /** An SVG document. */
  toSVG(options?: OutputOptions): string;
  /** The bytes of a PDF file. */
  toPDF(options?: OutputOptions): Uint8Array<ArrayBuffer>;
  /** The picture's pixels. */
  toPixels(options?: OutputOptions): Pixels;
  /** Opens a window and returns the next click in data units, or null if it is closed first. */
  getCursor(device?: string, options?: OutputOptions): Click | null;
}

/** A window or figure laid out at one size. */
export interface Composition<Report, Click> extends Omit<Picture, "page"> {
  background: number;
  report: Report;
  locate(x: number, y: number): Click;
}

const SIDE = number(1);
const OUTPUT_SCHEMA: Schema<OutputOptions> = {
  width: SIDE,
  height: SIDE,
  scale: number(0.05, 32),
  simplify: BOOLEAN,
};
const PATH: Check = {
  expected: "a file's path or URL",
  accepts: (value) =>
    value instanceof URL
      ? value.protocol === "file:"
      : typeof value === "string" && /^[^\0]+$/.test(value),
};

function pathOf(file: string | URL): string {
  if (typeof file === "string") return file;
  const path = decodeURIComponent(file.pathname.replace(/%(?![0-9a-f]{2})/gi, "%25"));
  return Deno.build.os === "windows" ? path.replace(/^\/(?=\w:)/, "") : path;
}

/** Gives every output method to a builder that can lay itself out. */
export abstract class Drawable<Options extends object, Report extends { warnings: string[] }, Click>
  extends Configurable<Options>
  implements Output<Click> {
  protected abstract compose(
    width: number,
    height: number,
    view?: View,
  ): Composition<Report, Click>;

  /** Lays the builder out for a device. `method` is what errors call the caller. */
  picture(
    method: string,
    options: OutputOptions = {},
    view?: View,
  ): Picture & Composition<Report, Click> {
    verifyOptions(OUTPUT_SCHEMA, options, `${method}: `);
    const width = Math.round(options.width ?? 600);
    const height = Math.round(options.height ?? 500);
    const scale = options.scale ?? 1;
    const across = Math.round(width * Math.max(1, scale));
    const down = Math.round(height * Math.max(1, scale));
    const size = `${method}: the picture is ${across}×${down} pixels`;
    checkLimit("side", Math.max(across, down), `${size} (width × height)`);
    checkLimit("pixels", across * down, `${size}, ${across * down} in all`);
    const composition = withFontWarnings(() => this.compose(width, height, view));
    const { background } = composition;
    const page = {
      width,
      height,
      scale,
      background,
      simplify: options.simplify ?? true,
      accelerate: true,
    };
    return { ...composition, page };
  }

  #forOutput(method: string, options?: OutputOptions): Picture & Composition<Report, Click> {
    const picture = this.picture(method, options);
    for (const warning of picture.report.warnings) console.warn(`plplot: ${warning}`);
    return picture;
  }

  #show(method: string, options: OutputOptions, waitsForClick: boolean): Click | null {
    return showInWindow(
      this.#forOutput(method, options),
      (width, height) => this.picture(method, { ...options, width, height }),
      (picture, x, y) => waitsForClick ? picture.locate(x, y) : undefined,
    );
  }

  layout(options?: OutputOptions): Report {
    return this.picture("layout", options).report;
  }

  render(device: string, options: RenderOptions = {}): this {
    verify(STRING, device, "render: device");
    verifyOptions<RenderOptions>({ ...OUTPUT_SCHEMA, file: PATH }, options, "render: ");
    requireRenderable(device);
    const { file, ...size } = options;
    if (WINDOW_DEVICES.includes(device)) this.#show("render", size, false);
    else renderOnDevice(device, this.#forOutput("render", size), file ? pathOf(file) : undefined);
    return this;
  }

  getCursor(device = "xwin", options: OutputOptions = {}): Click | null {
    if (!WINDOW_DEVICES.includes(device)) {
      throw new PlotError(`getCursor needs a window, "xwin" or "xcairo", not ${describe(device)}.`);
    }
    return this.#show("getCursor", options, true);
  }

  save(path: string | URL, options?: OutputOptions): this {
    verify(PATH, path, "save: path");
    writeFile(pathOf(path), encoderFor(pathOf(path))(this.#forOutput("save", options)));
    return this;
  }

  toPNG(options?: OutputOptions): Uint8Array<ArrayBuffer> {
    return FORMATS.png(this.#forOutput("toPNG", options));
  }

  toSVG(options?: OutputOptions): string {
    return svgOf(this.#forOutput("toSVG", options));
  }

  toPDF(options?: OutputOptions): Uint8Array<ArrayBuffer> {
    return FORMATS.pdf(this.#forOutput("toPDF", options));
  }

  toPixels(options?: OutputOptions): Pixels {
    return pixelsOf(this.#forOutput("toPixels", options));
  }

  [Symbol.for("Jupyter.display")](): Record<string, string> {
    return { "image/png": this.toPNG().toBase64(), "text/plain": `${this.kind}()` };
  }
}
