import { direct } from "../../ffi/direct.ts";
import { cString } from "../../ffi/system.ts";
import { Canvas } from "../canvas/canvas.ts";
import type { Page } from "../canvas/painter.ts";
import { channels } from "../color.ts";
import { ScratchFile } from "../native/scratch_file.ts";
import { PlplotPainter } from "../plplot_painter.ts";
import { withStream } from "../stream.ts";

/** Draws a page with any of PLplot's drivers, and returns what the driver wrote. */
export function drawPlain(
  device: string,
  page: Page,
  draw: (canvas: Canvas) => void,
): Uint8Array<ArrayBuffer> {
  using file = new ScratchFile();
  const prepare = (): void => {
    direct.c_plsfnam(cString(file.path));
    direct.c_plscolbga(...channels(page.background));
    direct.c_plsetopt(cString("eofill"), cString(""));
  };
  const [width, height] = [page.width, page.height].map((side) => Math.ceil(side * page.scale));
  withStream({ device, width, height, prepare }, () => {
    draw(new Canvas(page, new PlplotPainter(page, "plain")));
  });
  return file.read();
}
