import { cString } from "../../ffi/system.ts";
import type { Canvas } from "../canvas/canvas.ts";
import type { Page } from "../canvas/painter.ts";
import { concatBytes } from "../encoders/bytes.ts";
import { box } from "../geometry.ts";
import { CAIRO, cairo, WRITE_FUNCTION } from "../native/cairo.ts";
import { requireDevice } from "../registry.ts";
import { drawOnSurface } from "./cairo_page.ts";

export type DocumentFormat = "pdf" | "ps" | "eps";

function createSurface(
  format: DocumentFormat,
  write: Deno.PointerValue,
  { width, height, scale }: Page,
): Deno.PointerValue {
  const create = format === "pdf"
    ? cairo.cairo_pdf_surface_create_for_stream
    : cairo.cairo_ps_surface_create_for_stream;
  const surface = create(write, null, width * scale, height * scale);
  if (format === "eps") cairo.cairo_ps_surface_set_eps(surface, 1);
  // With no date, the same figure gives the same bytes.
  if (format === "pdf") {
    cairo.cairo_pdf_surface_set_metadata(surface, CAIRO.metadataCreateDate, cString(""));
  }
  return surface;
}

/** PostScript's date cannot be set, so its line is cut from the header. */
function withoutDate(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const date = /^%%CreationDate:.*\n/m.exec(String.fromCharCode(...bytes.subarray(0, 512)));
  if (!date) return bytes;
  return concatBytes([bytes.subarray(0, date.index), bytes.subarray(date.index + date[0].length)]);
}

/** Draws a page as PDF or PostScript, one point to the pixel. */
export function drawDocument(
  format: DocumentFormat,
  page: Page,
  draw: (canvas: Canvas) => void,
): Uint8Array<ArrayBuffer> {
  requireDevice("extcairo");
  const chunks: Uint8Array[] = [];
  const write = new Deno.UnsafeCallback(
    WRITE_FUNCTION,
    (_, data, length) => {
      // C cannot be unwound. A failure, such as running out of memory, becomes the surface's status.
      try {
        const chunk = new Uint8Array(length);
        if (length > 0) Deno.UnsafePointerView.copyInto(data!, chunk);
        chunks.push(chunk);
        return 0;
      } catch {
        return CAIRO.statusWriteError;
      }
    },
  );
  try {
    drawOnSurface(createSurface(format, write.pointer, page), page, (canvas) => {
      canvas.fill([box(0, 0, page.width, page.height)], page.background);
      draw(canvas);
    });
  } finally {
    write.close();
  }
  return format === "pdf" ? concatBytes(chunks) : withoutDate(concatBytes(chunks));
}
