import { direct } from "../../ffi/direct.ts";
import { cString } from "../../ffi/system.ts";
import { drawPage } from "../canvas/draw_page.ts";
import type { Page } from "../canvas/painter.ts";
import { opacityOf } from "../color.ts";
import * as svg from "../encoders/svg.ts";
import { withOwnIds } from "../encoders/svg_ids.ts";
import { fontAttribute } from "../encoders/svg_text.ts";
import { ScratchFile } from "../native/scratch_file.ts";
import { type Picture, titleOf } from "../picture.ts";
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

/** What an inline SVG would otherwise inherit from its web page, and be garbled by. */
const NEUTRAL_STYLE = `direction="ltr" font-style="normal" font-weight="normal" ` +
  `letter-spacing="normal" word-spacing="normal" stroke="none" ` +
  `style="writing-mode:horizontal-tb;text-transform:none"`;

/** The root element, its title and the background. */
function opening(page: Page, title: string): string {
  const length = (side: number): number => +side.toFixed(3);
  const outer = (side: number): string => length(side * page.scale) + (page.isPhysical ? "pt" : "");
  const width = length(page.width);
  const height = length(page.height);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
    `width="${outer(page.width)}" height="${outer(page.height)}" ` +
    `viewBox="0 0 ${width} ${height}" role="img" stroke-linejoin="bevel" ` +
    // Without that, browsers round the size and the advances of letters to pixels.
    `${fontAttribute("sans")} text-rendering="geometricPrecision" ${NEUTRAL_STYLE}>`,
    `<title>${svg.escapeXml(title || "Plot")}</title>`,
  ];
  if (opacityOf(page.background) > 0) {
    lines.push(
      `<rect width="${width}" height="${height}" ${svg.fillAttributes(page.background)}/>`,
    );
  }
  return lines.join("\n");
}

/** Draws a picture as an SVG document. */
export function drawSvg(picture: Picture): string {
  requireDevice("svg");
  const { page, draw } = picture;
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
    insert(opening(page, titleOf(picture)));
    painter.play(insert);
    insert("</svg>");
  });

  const written = file.read();
  const decoder = new TextDecoder();
  const parts = insertions.map(({ offset, markup }, i) => {
    const drawn = decoder.decode(written.subarray(insertions[i - 1]?.offset ?? offset, offset));
    return drawn
      ? `<g transform="matrix(1 0 0 -1 0 ${page.height})">\n${tidy(drawn)}</g>\n${markup}`
      : markup;
  });
  return withOwnIds(parts.join("\n")) + "\n";
}
