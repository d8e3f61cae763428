import { direct } from "../../ffi/direct.ts";
import { cString } from "../../ffi/system.ts";
import type { Canvas } from "../canvas/canvas.ts";
import { drawPage } from "../canvas/draw_page.ts";
import type { Page } from "../canvas/painter.ts";
import { opacityOf } from "../color.ts";
import * as svg from "../encoders/svg.ts";
import { ScratchFile } from "../native/scratch_file.ts";
import { deviceSideFor } from "../plplot_pen.ts";
import { requireDevice } from "../registry.ts";
import { withStream } from "../stream.ts";
import { SvgPainter } from "./svg_painter.ts";

/** Shortens the driver's lines and fills, and drops the invisible outline that fills carry. */
function tidy(markup: string): string {
  return markup
    .replace(/<polyline[^>]*>/g, (element) =>
      element
        .replace(/\s+/g, " ")
        .replace(/stroke-width="([^"]*)"/, (_, width) => `stroke-width="${svg.decimal(+width)}"`)
        .replace(/ stroke-width="0" stroke="[^"]*"/, "")
        .replace(/ (stroke|fill)-opacity="1\.0+"|\.00\b| (?="\/>)/g, ""))
    .replace(/^ +/gm, "");
}

/** The driver numbers its clips from the start of the process, which would change the bytes. */
function renumberClips(markup: string): string {
  let first: number | undefined;
  return markup.replace(/(id="|url\(#)text-clipping(\d+)/g, (_, lead, number) => {
    first ??= +number;
    return `${lead}text-clipping${number - first}`;
  });
}

/** Draws a page as an SVG document. */
export function drawSvg(page: Page, draw: (canvas: Canvas) => void): string {
  requireDevice("svg");
  const { width, height, scale, background } = page;
  const side = deviceSideFor(page);
  const painter = new SvgPainter(page);
  drawPage(page, painter, draw);
  using file = new ScratchFile();
  const insertions: { offset: number; markup: string }[] = [];
  const insert = (markup: string): void => {
    insertions.push({ offset: file.position, markup });
  };
  const prepare = (): void => {
    direct.plsfile(file.open());
    direct.c_plsetopt(cString("eofill"), cString(""));
  };
  // The first and last insertions replace the driver's own opening and closing.
  withStream({ device: "svg", width: side, height: side, prepare }, () => {
    insert(
      `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
        `width="${svg.decimal(width * scale)}" height="${svg.decimal(height * scale)}" ` +
        `viewBox="0 0 ${width} ${height}" stroke-linejoin="bevel" ${svg.fontAttribute("sans")}>`,
    );
    if (opacityOf(background) > 0) {
      insert(`<rect width="${width}" height="${height}" ${svg.fillAttributes(background)}/>`);
    }
    painter.play(insert);
    insert("</svg>");
  });

  const written = file.read();
  const decoder = new TextDecoder();
  const parts = insertions.map(({ offset, markup }, i) => {
    const drawn = decoder.decode(written.subarray(insertions[i - 1]?.offset ?? offset, offset));
    return drawn
      ? `<g transform="matrix(1 0 0 -1 0 ${height})">\n${tidy(drawn)}</g>\n${markup}`
      : markup;
  });
  return renumberClips(parts.join("\n")) + "\n";
}
