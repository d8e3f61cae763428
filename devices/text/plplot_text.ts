// Text through PLplot, which works on any of its drivers.

import { direct } from "../../ffi/direct.ts";
import { cString } from "../../ffi/system.ts";
import type { Page } from "../page.ts";
import type { Argb } from "../color.ts";
import type { Points } from "../geometry.ts";
import { FAMILIES, genericOf } from "./font.ts";
import { axesOf, type Run, spansOf, type TextLine, widthOfSpans } from "./line.ts";
import { rulesOf } from "./rules.ts";

/** PLplot's character height is three quarters of an em, and its text is centred on half of that. */
export const CHARACTER_HEIGHT = 0.75;
/** Keeps a string within the drivers' fixed buffers, even if every character must be escaped. */
const TEXT_PIECE = /.{1,400}/gsu;

/** What text needs from the painter of a stream whose coordinates are the page's. */
export interface TextPen {
  page: Page;
  /** A bitmap's pixels to one logical pixel. Undefined on other devices. */
  density: number | undefined;
  setColor(color: Argb): void;
  setFontSize(pixels: number): void;
  polyline(points: Points, color: Argb, width: number): void;
}

function inShortPieces(run: Run): Run[] {
  const pieces = run.text.match(TEXT_PIECE) ?? [];
  return pieces.map((text, i) => ({ ...run, text, backspaces: i ? 0 : run.backspaces }));
}

/** Draws one line on the current stream. */
export function drawTextWithPlplot(line: TextLine, pen: TextPen): void {
  const runs = line.runs.flatMap(inShortPieces);
  const spans = spansOf(runs, line.size, pen.density);
  const origin = -line.justify * widthOfSpans(spans);
  const { alongX, alongY, upX, upY } = axesOf(line);
  const at = (along: number, up: number): [number, number] => [
    line.x + (origin + along) * alongX + up * upX,
    line.y + (origin + along) * alongY + up * upY,
  ];
  runs.forEach((run, i) => {
    const [start] = spans[i];
    const size = line.size * run.scale;
    const baseline = line.size * run.rise;
    const [x, y] = at(start, baseline + size * CHARACTER_HEIGHT / 2);
    // PLplot keeps positions in 16 bits, so text from far off the page would wrap onto it.
    const { width, height } = pen.page;
    if (x < -width || x > width || y < 0 || y > 2 * height) return;
    pen.setColor(line.color);
    pen.setFontSize(size);
    const { family, italic, bold } = run.font;
    direct.c_plsfont(FAMILIES[genericOf(family)].number, +italic, +bold);
    const text = cString(run.text.replaceAll("#", "##"));
    if (line.shear === 0) direct.c_plptex(x, y, alongX, alongY, 0, text);
    else {
      // Only PLplot's 3-D text shears. Seen from straight above, its x and y are the page's.
      direct.c_plw3d(2, 2, 1, -1, 1, -1, 1, 0, 1, 90, 0);
      direct.c_plptex3(x, y, 0, 50 * alongX, 50 * alongY, 0, 50 * upX, 50 * upY, 0, 0, text);
    }
  });
  for (const { start, end, up, thickness } of rulesOf(runs, spans, line.size)) {
    const width = Math.max(thickness, pen.density ? 1 / pen.density : 0);
    pen.polyline([...at(start, up), ...at(end, up)], line.color, width);
  }
}
