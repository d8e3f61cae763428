import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Stroke } from "../../devices/canvas/painter.ts";
import { opacityOf } from "../../devices/color.ts";
import type { Points } from "../../devices/geometry.ts";
import { indicesByColor, stretchesOf } from "../draw/lines.ts";
import type { BoxScales } from "./box_scales.ts";
import { inBoxUnits } from "./places.ts";
import { facesOf, type Solid, solidOf } from "./faces.ts";
import { Occlusion } from "./occlusion.ts";
import type { Curtain, Lines3d, Shape3d, Symbols3d } from "./shapes.ts";
import { Slabs } from "./slabs.ts";
import { dashesAlong, type Strand, strandsOf } from "./strands.ts";
import { SymbolCloud } from "./symbols.ts";
import type { View } from "./view.ts";

/** A line in the box's units, as x, y, z for each point. */
export interface BoxLine extends Pick<Lines3d, "stroke" | "liesOn"> {
  points: Points;
}

/** Strands that are drawn with one stroke. */
interface PageLine {
  strands: Strand[];
  stroke: Stroke;
}

/** More dashes than this are too many to sort by depth. */
const MOST_DASHED_POINTS = 30_000;

function boxLinesOf(shape: Lines3d, scales: BoxScales): BoxLine[] {
  const { x, y, z, stroke, colors, liesOn } = shape;
  if (!colors) return [{ points: inBoxUnits(shape, scales), stroke, liesOn }];
  const isWhole = (i: number): boolean =>
    !Number.isNaN(
      x[i] + x[i + 1] + y[i] + y[i + 1] + (typeof z === "number" ? 0 : z[i] + z[i + 1]),
    );
  return Array.from(indicesByColor(colors, x.length - 1), ([color, all]) => {
    const starts = all.filter(isWhole);
    const places = {
      x: stretchesOf(x, starts),
      y: stretchesOf(y, starts),
      z: typeof z === "number" ? z : stretchesOf(z, starts),
    };
    return { points: inBoxUnits(places, scales), stroke: { ...stroke, color }, liesOn };
  });
}

/** The lines down a curtain from each of its points, and the one along its foot. */
function pleatsOf(curtain: Curtain, scales: BoxScales): BoxLine[] {
  if (!curtain.stroke) return [];
  const tops = inBoxUnits(curtain, scales);
  const feet = tops.map((value, i) => i % 3 === 2 && !Number.isNaN(value) ? scales.z.start : value);
  const points = Array.from(feet);
  for (let at = 0; at < tops.length; at += 3) {
    points.push(NaN, NaN, NaN, ...tops.subarray(at, at + 3), ...feet.subarray(at, at + 3));
  }
  return [{ points, stroke: curtain.stroke, liesOn: "faces" }];
}

function drawStrands(canvas: Canvas, { strands, stroke }: PageLine): void {
  if (strands.length === 0) return;
  canvas.line(stroke, (path) => {
    for (const strand of strands) {
      const pairs: number[] = [];
      for (let at = 0; at < strand.length; at += 3) pairs.push(strand[at], strand[at + 1]);
      path.add(pairs);
      path.gap();
    }
  });
}

/** A line's pieces in each slab. Dashes are cut first, or each piece would start its pattern anew. */
function piecesBySlab({ strands, stroke }: PageLine, slabs: Slabs): PageLine[] {
  if (slabs.count === 1) return [{ strands, stroke }];
  const { dashes = [] } = stroke;
  const pointCount = strands.reduce((sum, strand) => sum + strand.length / 3, 0);
  const cutsDashes = dashes.length > 0 && pointCount <= MOST_DASHED_POINTS;
  const marks = cutsDashes ? strands.flatMap((strand) => dashesAlong(strand, dashes)) : strands;
  const bySlab = Array.from({ length: slabs.count }, (): Strand[] => []);
  for (const mark of marks) slabs.cut(mark, opacityOf(stroke.color) === 1, bySlab);
  return bySlab.map((strands) => ({
    strands,
    stroke: cutsDashes ? { ...stroke, dashes: [] } : stroke,
  }));
}

/** Gathers what is inside a box, and draws it so that plots hide each other properly. */
export class Space {
  readonly #view: View;
  readonly #scales: BoxScales;
  readonly #lines: BoxLine[] = [];
  readonly #symbols: Symbols3d[] = [];
  readonly #solids: Solid[] = [];
  #plotsWithFaces = 0;
  /** How many plots have lines or symbols that hang free in the box. */
  #plotsInTheAir = 0;

  constructor(view: View, scales: BoxScales) {
    this.#view = view;
    this.#scales = scales;
  }

  addLines(lines: readonly BoxLine[]): void {
    for (const line of lines) if (line.stroke.width > 0) this.#lines.push(line);
  }

  /** Adds the shapes of one plot. */
  addPlot(shapes: readonly Shape3d[]): void {
    const solidCount = this.#solids.length;
    for (const shape of shapes) {
      if (shape.type === "native") continue;
      if (shape.type === "symbols") this.#symbols.push(shape);
      else if (shape.type === "lines") this.addLines(boxLinesOf(shape, this.#scales));
      else this.#solids.push(solidOf(shape, this.#view, this.#scales));
      if (shape.type === "curtain") this.addLines(pleatsOf(shape, this.#scales));
    }
    if (this.#solids.length > solidCount) this.#plotsWithFaces++;
    const isInTheAir = (shape: Shape3d): boolean =>
      shape.type === "symbols" || shape.type === "lines" && !shape.liesOn;
    if (shapes.some(isInTheAir)) this.#plotsInTheAir++;
  }

  #visibleLines(liesOn: BoxLine["liesOn"], occlusion: Occlusion | undefined): PageLine[] {
    return this.#lines.filter((line) => line.liesOn === liesOn).map(({ points, stroke }) => {
      const whole = strandsOf(points, this.#view);
      const strands = occlusion ? whole.flatMap((strand) => occlusion.visibleParts(strand)) : whole;
      return { strands, stroke };
    });
  }

  #drawInTheAir(canvas: Canvas, occlusion: Occlusion | undefined): void {
    const lines = this.#visibleLines(undefined, occlusion);
    const cloud = new SymbolCloud(this.#symbols, this.#view, this.#scales, occlusion);
    // One plot has nothing to be in front of, and like symbols are sorted together anyway.
    const isOneBatch = this.#plotsInTheAir <= 1 ||
      lines.length === 0 && new Set(this.#symbols.map(({ symbol }) => symbol)).size === 1;
    const slabs = isOneBatch
      ? new Slabs(this.#view, 1)
      : Slabs.for(this.#view, lines.map(({ strands }) => strands));
    const pieces = lines.map((line) => piecesBySlab(line, slabs));
    for (let slab = 0; slab < slabs.count; slab++) {
      for (const bySlab of pieces) drawStrands(canvas, bySlab[slab]);
      cloud.drawThrough(canvas, slabs, slab);
    }
  }

  draw(canvas: Canvas): void {
    const faces = facesOf(this.#solids, this.#plotsWithFaces <= 1, this.#view);
    const hasForeground = this.#symbols.length > 0 ||
      this.#lines.some(({ liesOn }) => liesOn !== "walls");
    const occlusion = faces.order.length > 0 && hasForeground
      ? new Occlusion(faces, this.#view.area)
      : undefined;
    for (const line of this.#visibleLines("walls", occlusion)) drawStrands(canvas, line);
    canvas.quads({ ...faces, order: faces.order.filter((face) => faces.colors[face] !== 0) });
    for (const line of this.#visibleLines("faces", occlusion)) drawStrands(canvas, line);
    this.#drawInTheAir(canvas, occlusion);
  }
}
