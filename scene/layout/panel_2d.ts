import type { Canvas } from "../../devices/canvas/canvas.ts";
import { contains, isInside, type Rect } from "../../devices/geometry.ts";
import type { CoordinateSystem } from "../coordinates/system.ts";
import { drawShapes } from "../draw/shapes.ts";
import { SIDES } from "../edge.ts";
import { type Note, placeNote } from "../guides/annotations.ts";
import type { LayoutContext } from "../guides/context.ts";
import type { Dressing } from "../guides/dressing.ts";
import { InkMap } from "../guides/ink_map.ts";
import { Surround } from "../guides/surround.ts";
import type { Projection } from "../projections/projection.ts";
import type { Extents } from "../ranges.ts";
import type { Shape } from "../shapes.ts";
import type { Arrangement, Panel } from "./panel.ts";
import type { Watcher } from "./watcher.ts";

/** What one plot draws, and the vertical axis that it is on. */
export interface Layer {
  shapes: readonly Shape[];
  axis: "y" | "y2";
}

/** What is inside a 2-D window. */
export interface Contents2d {
  /** From the back to the front. */
  layers: readonly Layer[];
  notes: readonly Note[];
  watcher?: Watcher;
}

function clipToArea(canvas: Canvas, { area, outline }: Projection, draw: () => void): void {
  if (outline) canvas.clipTo(outline, draw);
  else canvas.clip(area, draw);
}

function isNative(shape: Shape): boolean {
  return shape.type === "native" || shape.type === "group" && shape.shapes.some(isNative);
}

/** Neighbours that share a clip. Native shapes set their own, since they may draw beside the area. */
function runsOf(all: readonly Layer[]): { layers: Layer[]; isClipped: boolean }[] {
  const runs: { layers: Layer[]; isClipped: boolean }[] = [];
  for (const layer of all) {
    const isClipped = !layer.shapes.some(isNative);
    if (runs.at(-1)?.isClipped !== isClipped) runs.push({ layers: [], isClipped });
    runs.at(-1)!.layers.push(layer);
  }
  return runs;
}

/** A 2-D window in any coordinates. */
export class Panel2d implements Panel {
  readonly dressing: Dressing;
  readonly straightAxes: Extents | undefined;
  readonly #system: CoordinateSystem;
  readonly #contents: Contents2d;
  readonly #ink: InkMap;

  constructor(dressing: Dressing, system: CoordinateSystem, contents: Contents2d) {
    this.dressing = dressing;
    this.straightAxes = system.straightAxes;
    this.#system = system;
    this.#contents = contents;
    this.#ink = contents.watcher?.ink ?? new InkMap();
  }

  areaIn(slot: Rect): Rect {
    return this.#system.areaIn(slot);
  }

  arrange(slot: Rect, context: LayoutContext): Arrangement {
    const area = this.areaIn(slot);
    const surround = new Surround(area, context);
    const frame = this.#system.arrange(area, surround, context);
    const main = frame.projections.y;
    const projectionOf = (axis: "y" | "y2"): Projection => frame.projections[axis] ?? main;
    // A round frame leaves only the corners of its area for a legend, and its guides may stand there.
    const guides = main.outline ? [...surround.decorations] : [];
    for (const label of this.dressing.labels) surround.addLabel(label, "top");
    const notes = this.#contents.notes
      .flatMap((note) => placeNote(note, projectionOf(note.axis), context));
    surround.add(notes, SIDES);

    const drawLayers = (canvas: Canvas): void => {
      for (const { layers, isClipped } of runsOf(this.#contents.layers)) {
        const draw = (): void => {
          for (const { shapes, axis } of layers) {
            drawShapes(canvas, shapes, projectionOf(axis), context.tickFontSize);
          }
        };
        if (isClipped) clipToArea(canvas, main, draw);
        else draw();
      }
    };
    const drawInk = (canvas: Canvas): void => {
      if (main.outline) canvas.fill(main.outline, context.inks.foreground);
      else drawLayers(canvas);
      for (const decoration of [...notes, ...guides]) decoration.draw(canvas);
    };
    const legend = surround.finish(this.dressing, this.#ink.within(area, drawInk));
    return {
      area,
      decorations: surround.decorations,
      drawPlots: (canvas) => {
        this.#contents.watcher?.onDraw({
          area,
          holds: (x, y) => main.outline ? isInside(main.outline, x, y) : contains(area, x, y),
          locate: (left, top) => main.invert(left, top),
        });
        frame.drawUnder?.(canvas);
        drawLayers(canvas);
        frame.drawOver?.(canvas);
      },
      report: { ...frame.report, ...legend && { legend } },
      locate: (left, top) => main.invert(left, top),
    };
  }
}
