import { direct } from "../../ffi/direct.ts";
import { cString } from "../../ffi/system.ts";
import type { Canvas } from "../canvas/canvas.ts";
import { drawPage } from "../canvas/draw_page.ts";
import type { Page } from "../canvas/painter.ts";
import { channels } from "../color.ts";
import { ScratchFile } from "../native/scratch_file.ts";
import { withStream } from "../stream.ts";
import { PlainPainter } from "./plain_painter.ts";

/** Draws a page with any of PLplot's drivers, and returns what the driver wrote. */
export function drawPlain(
  device: string,
  page: Page,
  draw: (canvas: Canvas) => void,
): Uint8Array<ArrayBuffer> {
  const painter = new PlainPainter(page);
  drawPage(page, painter, draw);
  using file = new ScratchFile();
  const prepare = (): void => {
    direct.c_plsfnam(cString(file.path));
    direct.c_plscolbga(...channels(page.background));
    direct.c_plsetopt(cString("eofill"), cString(""));
  };
  const width = Math.ceil(page.width * page.scale);
  const height = Math.ceil(page.height * page.scale);
  withStream({ device, width, height, prepare }, () => painter.play());
  return file.read();
}
