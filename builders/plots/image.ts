import { pixelSource } from "../../devices/canvas/cells.ts";
import { argb, premultiply } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { checkLimit } from "../../devices/limits.ts";
import { type Color, COLOR_OR_RGB, parseColor, type Rgb } from "../color/color.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import { CELL_SCHEMA, type CellOptions, checkCells, stageCells } from "../fields/cell_edges.ts";
import { describe, integer, isList, type Schema, verify } from "../input/checks.ts";
import { toGrid } from "../input/matrix.ts";
import { type Numbers, requireLength, toNumbers } from "../input/vector.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/**
 * A picture: rows from the top, of CSS colours, of `[red, green, blue]` or of numbers for the colour
 * map; or RGBA bytes, as `toPixels` and a canvas's `ImageData` have them.
 */
export type ImageRows =
  | readonly ArrayLike<number | Color | Rgb | null | undefined>[]
  | { readonly width: number; readonly height: number; readonly data: ArrayLike<number> };

/** The options of {@linkcode image}. Its default colour map is "gray". */
export interface ImageOptions extends PlotOptions, CellOptions, ColorScaleOptions {}

const DEFAULTS = { opacity: 1 };
const SCHEMA: Schema<ImageOptions> = { ...PLOT_SCHEMA, ...CELL_SCHEMA, ...COLOR_SCALE_SCHEMA };

/** Row after row: either premultiplied pixels, or values that have yet to be coloured. */
interface Picture {
  width: number;
  height: number;
  pixels?: Int32Array;
  values?: Numbers;
}

function readBytes(given: Record<string, unknown>): Picture {
  for (const side of ["width", "height"]) verify(integer(0), given[side], `image: ${side}`);
  const [width, height] = [given.width, given.height] as number[];
  checkLimit("cells", width * height, `image: it has ${width}×${height} pixels`);
  const bytes = toNumbers(given.data, "image: data", false);
  requireLength(bytes, "image: data", 4 * width * height, `${width}×${height} RGBA pixels need`);
  const pixels = new Int32Array(width * height).map((_, i) =>
    premultiply(
      argb(
        bytes[4 * i] & 255,
        bytes[4 * i + 1] & 255,
        bytes[4 * i + 2] & 255,
        (bytes[4 * i + 3] & 255) / 255,
      ),
    )
  );
  return { width, height, pixels };
}

function readColors(rows: readonly ArrayLike<unknown>[]): Picture {
  const [width, height] = [rows[0].length, rows.length];
  checkLimit("cells", width * height, `image: rows has ${width}×${height} pixels`);
  const pixels = new Int32Array(width * height);
  rows.forEach((row, r) => {
    requireLength(row, `image: rows[${r}]`, width, "rows[0] has");
    for (let c = 0; c < width; c++) {
      if (row[c] === null || row[c] === undefined) continue;
      const name = `image: rows[${r}][${c}]`;
      verify(COLOR_OR_RGB, row[c], name);
      pixels[r * width + c] = premultiply(parseColor(row[c] as Color | Rgb, name));
    }
  });
  return { width, height, pixels };
}

function readPicture(rows: unknown, copy: boolean): Picture {
  if (typeof rows === "object" && rows !== null && "width" in rows) return readBytes(rows);
  if (!Array.isArray(rows)) {
    throw new PlotError(
      `image: rows must be an array of rows or { width, height, data }, not ${describe(rows)}.`,
    );
  }
  const isColor = (pixel: unknown): boolean => typeof pixel === "string" || isList(pixel);
  if (
    Array.from(rows).every(isList) && rows.some((row) => Array.isArray(row) && row.some(isColor))
  ) {
    return readColors(rows);
  }
  const { nx, ny, values } = toGrid(rows, "image: rows", copy);
  return { width: ny, height: nx, values };
}

/**
 * A picture with square pixels and its first row at the top. Unless it is given an extent, the y
 * axis counts rows downwards.
 *
 * @example
 * ```ts
 * import { image, window } from "@deno-plplot/plplot";
 *
 * window().add(image([["red", "white"], ["white", [0, 0, 255]]])).save("flag.png");
 * ```
 * @throws {PlotError} If the rows are ragged or a pixel is not a colour, or for a bad option.
 */
export function image(rows: ImageRows, options: ImageOptions = {}): Plot<ImageOptions> {
  return createPlot(options, {
    name: "image",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => readPicture(rows, copy),
    check: ({ width, height }, options) => checkCells("image", options, width, height),
    mark({ width, height, pixels, values }, options, stage) {
      const { x, y, xMin, xMax, yMin, yMax } = options;
      const hasExtent = (yMin ?? yMax) !== undefined;
      const fromTop = hasExtent ? { yMin: yMax ?? +yMin! + height, yMax: yMin ?? -0.5 } : {};
      stage.y.prefersReverse ||= !hasExtent;
      const drawCells = stageCells("image", { ...options, ...fromTop }, width, height, stage);
      const scale = values && stage.style.colorScale(options, "gray");
      scale?.extent.add(values!, "tight");
      return {
        draw: (frame) =>
          drawCells(frame, pixels ? pixelSource(pixels) : scale!.cellsOf(values!), true),
        isSquare: !hasExtent && (x ?? y ?? xMin ?? xMax) === undefined,
      };
    },
  });
}
