import { cString } from "../../ffi/system.ts";
import type { Page } from "../canvas/painter.ts";
import { concatBytes } from "../encoders/bytes.ts";
import { messageOf, PlotError } from "../error.ts";
import { box } from "../geometry.ts";
import { CAIRO, cairo, WRITE_FUNCTION } from "../native/cairo.ts";
import { type Picture, titleOf } from "../picture.ts";
import { requireDevice } from "../registry.ts";
import { drawOnSurface, withSurface } from "./cairo_page.ts";

export type DocumentFormat = "pdf" | "ps" | "eps";

/** Within the 255 characters that a PostScript comment may have. */
const LONGEST_COMMENT_TITLE = 200;

/** Each page is given its size before it is drawn. */
function createPdf(write: Deno.PointerValue): Deno.PointerValue {
  const pdf = cairo.cairo_pdf_surface_create_for_stream(write, null, 1, 1);
  // With no date, the same figure gives the same bytes.
  cairo.cairo_pdf_surface_set_metadata(pdf, CAIRO.metadataCreateDate, cString(""));
  return pdf;
}

function createPostScript(
  write: Deno.PointerValue,
  page: Page,
  title: string,
  isEncapsulated: boolean,
): Deno.PointerValue {
  const { width, height, scale } = page;
  const ps = cairo.cairo_ps_surface_create_for_stream(write, null, width * scale, height * scale);
  if (isEncapsulated) cairo.cairo_ps_surface_set_eps(ps, 1);
  // The file declares itself to be ASCII.
  const plain = title.replace(/[^ -~]/gu, "?").slice(0, LONGEST_COMMENT_TITLE);
  if (title) cairo.cairo_ps_surface_dsc_comment(ps, cString(`%%Title: ${plain}`));
  return ps;
}

/** PostScript's date cannot be set, so its line is cut from the header. */
function withoutDate(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const date = /^%%CreationDate:.*\n/m.exec(String.fromCharCode(...bytes.subarray(0, 512)));
  if (!date) return bytes;
  return concatBytes([bytes.subarray(0, date.index), bytes.subarray(date.index + date[0].length)]);
}

/** The bytes that cairo passes to `write` while `use` runs. */
function collect(use: (write: Deno.PointerValue) => void): Uint8Array<ArrayBuffer> {
  requireDevice("extcairo");
  const chunks: Uint8Array[] = [];
  // C cannot be unwound, and cairo 1.16 forgets a write that fails while it finishes a document.
  let failure: PlotError | undefined;
  const write = new Deno.UnsafeCallback(WRITE_FUNCTION, (_, data, length) => {
    try {
      const chunk = new Uint8Array(length);
      if (length > 0) Deno.UnsafePointerView.copyInto(data!, chunk);
      chunks.push(chunk);
      return 0;
    } catch (cause) {
      failure = new PlotError(`The document could not be finished: ${messageOf(cause)}`, { cause });
      return CAIRO.statusWriteError;
    }
  });
  try {
    use(write.pointer);
  } finally {
    write.close();
  }
  if (failure) throw failure;
  return concatBytes(chunks);
}

function drawPicture(surface: Deno.PointerValue, { page, draw }: Picture): void {
  drawOnSurface(surface, page, (canvas) => {
    canvas.fill([box(0, 0, page.width, page.height)], page.background);
    draw(canvas);
  });
}

/** A PDF of the pictures that `each` adds. It has a title if they all have the same. */
export function drawPages(
  each: (add: (picture: Picture) => void) => void,
): Uint8Array<ArrayBuffer> {
  return collect((write) => {
    const pdf = createPdf(write);
    const titles = new Set<string>();
    withSurface(pdf, () => {
      each((picture) => {
        const { width, height, scale } = picture.page;
        cairo.cairo_pdf_surface_set_size(pdf, width * scale, height * scale);
        drawPicture(pdf, picture);
        cairo.cairo_surface_show_page(pdf);
        titles.add(titleOf(picture));
      });
      const [title] = titles;
      if (!title || titles.size > 1) return;
      cairo.cairo_pdf_surface_set_metadata(pdf, CAIRO.metadataTitle, cString(title));
    });
  });
}

/** Draws a picture as PDF or PostScript, one point to the pixel. */
export function drawDocument(format: DocumentFormat, picture: Picture): Uint8Array<ArrayBuffer> {
  if (format === "pdf") return drawPages((add) => add(picture));
  return withoutDate(collect((write) => {
    const ps = createPostScript(write, picture.page, titleOf(picture), format === "eps");
    withSurface(ps, () => drawPicture(ps, picture));
  }));
}
