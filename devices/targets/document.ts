import { cString } from "../../ffi/system.ts";
import type { Page } from "../canvas/painter.ts";
import { concatBytes } from "../encoders/bytes.ts";
import { messageOf, PlotError } from "../error.ts";
import { box } from "../geometry.ts";
import { CAIRO, cairo, WRITE_FUNCTION } from "../native/cairo.ts";
import { type Picture, titleOf } from "../picture.ts";
import { requireDevice } from "../registry.ts";
import { drawOnSurface } from "./cairo_page.ts";

export type DocumentFormat = "pdf" | "ps" | "eps";

/** Within the 255 characters that a PostScript comment may have. */
const LONGEST_COMMENT_TITLE = 200;

function createPdf(write: Deno.PointerValue, page: Page, title: string): Deno.PointerValue {
  const { width, height, scale } = page;
  const pdf = cairo.cairo_pdf_surface_create_for_stream(write, null, width * scale, height * scale);
  // With no date, the same figure gives the same bytes.
  cairo.cairo_pdf_surface_set_metadata(pdf, CAIRO.metadataCreateDate, cString(""));
  if (title) cairo.cairo_pdf_surface_set_metadata(pdf, CAIRO.metadataTitle, cString(title));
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

/** Draws a picture as PDF or PostScript, one point to the pixel. */
export function drawDocument(format: DocumentFormat, picture: Picture): Uint8Array<ArrayBuffer> {
  requireDevice("extcairo");
  const { page, draw } = picture;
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
    const surface = format === "pdf"
      ? createPdf(write.pointer, page, titleOf(picture))
      : createPostScript(write.pointer, page, titleOf(picture), format === "eps");
    drawOnSurface(surface, page, (canvas) => {
      canvas.fill([box(0, 0, page.width, page.height)], page.background);
      draw(canvas);
    });
  } finally {
    write.close();
  }
  if (failure) throw failure;
  return format === "pdf" ? concatBytes(chunks) : withoutDate(concatBytes(chunks));
}
