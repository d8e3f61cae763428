/** Looking at what was drawn. */
import { assert, assertEquals } from "@std/assert";
import { decode } from "fast-png";
import { SaxesParser } from "saxes";
import type {
  AxisLayout,
  Output,
  OutputOptions,
  Pixels,
  PlotWindow,
  PlotWindow3d,
  Rect,
} from "../../mod.ts";
import { inFolder, run } from "./process.ts";

export const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
export const [WHITE, BLACK] = ["#ffffff", "#000000"];

function rgbOf(hex: string) {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

export function pixelAt({ width, data }: Pixels, x: number, y: number) {
  const at = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(at, at + 4)];
}

export function isNear(pixel: ArrayLike<number>, hex: string, tolerance = 60) {
  return rgbOf(hex).every((channel, i) => Math.abs(channel - pixel[i]) <= tolerance);
}

/** The pixels of a colour: how many, and the rectangle around them. */
export function find(pixels: Pixels, hex: string, within?: Rect, tolerance = 60) {
  const { left, top, width, height } = within ?? { left: 0, top: 0, ...pixels };
  const [wanted, { data }] = [rgbOf(hex), pixels];
  const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let y = Math.floor(top); y < top + height; y++) {
    for (let x = Math.floor(left); x < left + width; x++) {
      const at = 4 * (y * pixels.width + x);
      if (!wanted.every((channel, i) => Math.abs(channel - data[at + i]) <= tolerance)) continue;
      found.count++;
      [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x + 1)];
      [found.top, found.bottom] = [Math.min(found.top, y), y + 1];
    }
  }
  return found;
}

/** The share of pixels in which some channel differs by more than `tolerance`. */
export function difference(a: Pixels, b: Pixels, tolerance = 0) {
  assertEquals([a.width, a.height], [b.width, b.height]);
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    for (let k = at; k < at + 4; k++) {
      if (Math.abs(a.data[k] - b.data[k]) <= tolerance) continue;
      count++;
      break;
    }
  }
  return count / (a.width * a.height);
}

/** The mean of each square of `factor` pixels a side, which forgives antialiasing. */
export function shrink(pixels: Pixels, factor: number): Pixels {
  const [width, height] = [pixels.width, pixels.height].map((side) => Math.floor(side / factor));
  const data = new Uint8Array(4 * width * height).map((_, i) => {
    const [x, y] = [(i >> 2) % width * factor, Math.floor((i >> 2) / width) * factor];
    let sum = 0;
    for (let k = 0; k < factor ** 2; k++) {
      sum +=
        pixels.data[4 * ((y + Math.floor(k / factor)) * pixels.width + x + k % factor) + i % 4];
    }
    return Math.round(sum / factor ** 2);
  });
  return { width, height, data };
}

export function decodePng(bytes: Uint8Array): Pixels {
  const { width, height, channels, data } = decode(bytes, { checkCrc: true });
  const rgba = new Uint8Array(4 * width * height).map((_, i) =>
    i % 4 < channels ? data[(i >> 2) * channels + i % 4] : 255
  );
  return { width, height, data: rgba };
}

/** Draws a window, and answers questions about the picture in data units. */
export function look(
  window: PlotWindow | PlotWindow3d,
  options: OutputOptions & { log?: string } = {},
) {
  const { log = "", ...size } = options;
  const [layout, pixels] = [window.layout(size), window.toPixels(size)];
  const { area } = layout;
  const share = (name: "x" | "y", value: number) => {
    const to = log.includes(name) ? Math.log : (plain: number) => plain / 2;
    return (to(value) - to(layout[name].min)) / (to(layout[name].max) - to(layout[name].min));
  };
  const left = (x: number) => area.left + share("x", x) * area.width;
  const top = (y: number) => area.top + (1 - share("y", y)) * area.height;
  return {
    layout,
    pixels,
    left,
    top,
    at: (x: number, y: number) => pixelAt(pixels, left(x), top(y)),
    find: (hex: string, tolerance?: number) => find(pixels, hex, area, tolerance),
    /** Asserts that the colour is within a pixel of the point. */
    has(hex: string, x: number, y: number, tolerance?: number) {
      const near = { left: left(x) - 1, top: top(y) - 1, width: 2, height: 2 };
      const seen = pixelAt(pixels, left(x), top(y));
      assert(find(pixels, hex, near, tolerance).count > 0, `(${x}, ${y}) is ${seen}, not ${hex}`);
    },
  };
}

export function assertWithin(actual: number, expected: number, tolerance = 1.5) {
  assert(
    Math.abs(actual - expected) <= tolerance,
    `${actual} is not within ${tolerance} of ${expected}`,
  );
}

export function labelsOf({ ticks }: AxisLayout) {
  return ticks.map(({ label }) => label);
}

/** The elements of an SVG document, each with all the text inside it. Throws unless it is well-formed. */
export function parseSvg(svg: string) {
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const open: typeof elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    elements.push({ name, attributes, text: "" });
    open.push(elements.at(-1)!);
  });
  parser.on("text", (text) => open.slice(1).forEach((element) => element.text += text));
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return elements;
}

export function textsOf(drawable: Output<unknown>, options?: OutputOptions) {
  return parseSvg(drawable.toSVG(options)).filter(({ name }) => name === "text").map(({ text }) =>
    text
  );
}

/** Runs a converter on a file of these bytes, and returns what it wrote to "out" plus `suffix`. */
function convert(bytes: Uint8Array | string, command: string, suffix = "") {
  return inFolder(async (cwd) => {
    await Deno.writeFile(
      `${cwd}/in`,
      typeof bytes === "string" ? new TextEncoder().encode(bytes) : bytes,
    );
    const [program, ...args] = command.split(" ");
    const { code, stderr } = await run(program, { args, cwd });
    assertEquals([code, stderr], [0, ""]);
    return await Deno.readFile(`${cwd}/out${suffix}`);
  });
}

export async function pdfText(pdf: Uint8Array) {
  return new TextDecoder().decode(await convert(pdf, "pdftotext in out"));
}

export async function pdfPixels(pdf: Uint8Array) {
  return shrink(
    decodePng(await convert(pdf, "pdftoppm -png -r 144 -singlefile in out", ".png")),
    2,
  );
}

export async function svgPixels(svg: string) {
  return decodePng(await convert(svg, "rsvg-convert -o out in"));
}
