import type { Argb } from "../color.ts";
import type { Font } from "./font.ts";
import { textWidth } from "./measure.ts";

/** A stretch of text in one style, with no line breaks or control characters. */
export interface Run {
  readonly text: string;
  readonly font: Font;
  /** Its size, as a share of the line's. */
  readonly scale: number;
  /** How far its baseline is raised, as a share of the line's size. */
  readonly rise: number;
  readonly underline: boolean;
  readonly overline: boolean;
  /** How many characters the pen moves back before this run. */
  readonly backspaces: number;
}

/** One line of text, ready to draw. */
export interface TextLine {
  runs: readonly Run[];
  /** The height of the font's em, in pixels. */
  size: number;
  color: Argb;
  /** A point on the baseline. */
  x: number;
  y: number;
  /** How far along the text that point is, from 0 to 1. */
  justify: number;
  /** Anticlockwise, in radians. */
  angle: number;
  /** How far upright strokes lean forward, in radians. */
  shear: number;
}

/** The unit vectors of a line on the page: along its baseline, and up its upright strokes. */
export function axesOf(
  { angle, shear }: TextLine,
): Record<"alongX" | "alongY" | "upX" | "upY", number> {
  return {
    alongX: Math.cos(angle),
    alongY: -Math.sin(angle),
    upX: -Math.sin(angle - shear),
    upY: -Math.cos(angle - shear),
  };
}

/** Where each run starts and ends along its line. `density` is as for `textWidth`. */
export function spansOf(runs: readonly Run[], size: number, density?: number): [number, number][] {
  let pen = 0;
  return runs.map((run, i) => {
    const width = ({ font, scale }: Run, text: string): number =>
      textWidth(text, font, size * scale, density);
    if (run.backspaces > 0 && i > 0) {
      pen -= width(runs[i - 1], [...runs[i - 1].text].slice(-run.backspaces).join(""));
    }
    return [pen, pen += width(run, run.text)];
  });
}

export function widthOfSpans(spans: readonly [number, number][]): number {
  return spans.reduce((width, [, end]) => Math.max(width, end), 0);
}

/** The room a line needs on any device. */
export function lineWidth(runs: readonly Run[], size: number): number {
  return Math.max(widthOfSpans(spansOf(runs, size)), widthOfSpans(spansOf(runs, size, 1)));
}
