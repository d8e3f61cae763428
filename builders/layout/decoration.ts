import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Argb } from "../../devices/color.ts";
import { boundsOf, type Rect } from "../../devices/geometry.ts";
import type { Style } from "../color/style.ts";
import type { Block } from "../text/typeset.ts";

/**
 * Something drawn around or over the plots. Margins are read from these very objects, so what is
 * measured and what is drawn cannot disagree.
 */
export interface Decoration {
  bounds: Rect;
  draw(canvas: Canvas): void;
}

/** What one arrangement of a window has to work with. */
export interface Look {
  style: Style;
  fontSize: number;
  tickFontSize: number;
  frameWidth: number;
  /** The window's whole share of the page. */
  cell: Rect;
  warnings: Set<string>;
}

export interface TextPlace {
  x: number;
  y: number;
  /** The part of the text that lies on the point: 0 is its start, 1 its end. */
  justify?: number;
  /** The same from top to bottom. */
  middle?: number;
  /** Anticlockwise, in radians. */
  angle?: number;
  shear?: number;
}

export function placeText(block: Block, color: Argb, place: TextPlace): Decoration {
  const { x, y, justify = 0.5, middle = 0.5, angle = 0, shear = 0 } = place;
  const at = (along: number, down: number): [number, number] => [
    x + along * Math.cos(angle) + (down - middle * block.height) * Math.sin(angle - shear),
    y - along * Math.sin(angle) + (down - middle * block.height) * Math.cos(angle - shear),
  ];
  const [start, end] = [-justify * block.width, (1 - justify) * block.width];
  return {
    bounds: boundsOf([0, block.height].flatMap((down) => [...at(start, down), ...at(end, down)])),
    draw(canvas: Canvas): void {
      for (const { runs, baseline } of block.lines) {
        let [x, y] = at(0, baseline);
        // A baseline between two pixels would be rounded one way or the other by each device.
        if (angle === 0) y = Math.round(y);
        else if (angle === Math.PI / 2) x = Math.round(x);
        canvas.text({ runs, size: block.size, color, x, y, justify, angle, shear });
      }
    },
  };
}

export function warnIfShortened(block: Block, look: Look): Block {
  if (block.isShortened) look.warnings.add("Some text was shortened to fit the figure.");
  return block;
}

/** An angle for text along this direction on the page that does not leave it upside down. */
export function uprightAngle(dx: number, dy: number): number {
  if (Math.abs(dx) < 1e-6) return Math.PI / 2;
  return Math.atan(-dy / dx) + 0;
}
