import type { Canvas } from "../../devices/canvas/canvas.ts";
import { boundsOf, inflate, overlaps, type Rect } from "../../devices/geometry.ts";
import type { AxisOptions } from "../axis.ts";
import { Style } from "../color/style.ts";
import { type Mark, markOf, type Plot3d } from "../plot.ts";
import { Extent } from "../scales/extent.ts";
import { edgeOfRail, gridLineOf, railsOf, wallOf } from "../space/box.ts";
import { Space } from "../space/space.ts";
import { View } from "../space/view.ts";
import { optionsOfLabel } from "../text/axis_label.ts";
import type { TextLabel3dOptions } from "../text/text_label.ts";
import type { Contents } from "../windows/contents.ts";
import type { Window3dOptions } from "../windows/options.ts";
import { annotation, directionOf, valueOn } from "./annotations.ts";
import type { Decoration, Look } from "./decoration.ts";
import { pointOn, SIDES } from "./edge.ts";
import { EdgeLabels } from "./edge_labels.ts";
import { type Arrangement, InkMap, type Panel } from "./panel.ts";
import { gridLines, includes, type MarkedAxis, reportAxis, ruler } from "./ruler.ts";
import { Surround } from "./surround.ts";
import { fitTicks, placeTickLabel } from "./tick_labels.ts";

const NAMES = ["x", "y", "z"] as const;
/** The walls differ a little, as if lit, so that the box reads as a solid. */
const WALL_SHADES = [0.035, 0.055, 0.02];
/** A shear this close to a right angle would flatten text into a line. */
const FLATTEST = 0.05;

/** A 3-D window made ready for one render. */
export class Panel3d implements Panel {
  readonly options: Window3dOptions;
  readonly style: Style;
  readonly extents: readonly Extent[];
  readonly warnings: string[] = [];
  readonly #contents: Contents<Plot3d>;
  readonly #marks: Map<Plot3d, Mark<Space>>;
  readonly #ink = new InkMap();

  constructor(options: Window3dOptions, contents: Contents<Plot3d>) {
    this.options = options;
    const style = this.style = new Style(options, "window3d");
    const [x, y, z] = this.extents = NAMES.map((name) =>
      new Extent(`${name} axis`, contents.axes[name] ?? {})
    );
    this.#contents = contents;
    const kinds = contents.plots.map(({ kind }) => kind);
    const warn = (message: string): void => void this.warnings.push(message);
    this.#marks = new Map(
      contents.plotsAsAdded.map((plot) => [plot, markOf(plot, { style, x, y, z, kinds, warn })]),
    );
  }

  /** The labels of one axis: its own, then those that the window holds for it. */
  #labelsFor(name: typeof NAMES[number]): ReturnType<typeof optionsOfLabel>[] {
    const held = NAMES.flatMap((owner) => {
      const { label, labels = [] } = this.#contents.axes[owner] ?? {};
      return (label === undefined ? labels : [label, ...labels]).map(optionsOfLabel)
        .map((options) => ({
          ...options,
          side: NAMES.find((side) => side === options.side) ?? owner,
        }));
    });
    const added = this.#contents.axisLabels.filter(({ kind }) => kind === "axisLabel3d").map(
      optionsOfLabel,
    );
    return [...held, ...added].filter(({ side = "x" }) => side === name);
  }

  /** Draws one axis on its rails. `taken` holds the tick labels so far, which meet at the corners. */
  #axis(index: number, view: View, look: Look, taken: Rect[]): [MarkedAxis, Decoration[]] {
    const name = NAMES[index];
    const options: AxisOptions = this.#contents.axes[name] ?? {};
    const { frame = "near", tickLabels = "near" } = options;
    const { domain } = this.extents[index];
    const edges = railsOf(view, index).map((rail) => edgeOfRail(view, rail));
    const ticks = edges[0]
      ? fitTicks(domain, options, edges[0], look, `${name}Axis`)
      : { major: [], minor: () => [], labels: [], isSlanted: false };
    const axis = { domain, options, ticks };
    const decorations = edges.flatMap((edge, i) => {
      if (!edge) return [];
      const which = i === 0 ? "near" : "far";
      const found: Decoration[] = [];
      if (includes(frame, which)) {
        const ends = [0, edge.length].flatMap((along) => pointOn(edge, along, 0));
        const stroke = { color: this.style.foreground, width: look.frameWidth };
        found.push({ bounds: boundsOf(ends), draw: (canvas) => canvas.stroke(ends, stroke) });
      }
      const labels = new EdgeLabels(edge, look);
      const isLabelled = includes(tickLabels, which);
      if (isLabelled) {
        const boxOf = (label: typeof ticks.labels[number]): Rect =>
          inflate(
            placeTickLabel(label, edge, 0.65 * look.fontSize, ticks.isSlanted, look).bounds,
            0.2 * look.tickFontSize,
          );
        ticks.labels = ticks.labels.filter((label) =>
          !taken.some((other) => overlaps(other, boxOf(label)))
        );
        taken.push(...ticks.labels.map(boxOf));
      }
      if (isLabelled || tickLabels === "none" && i === 0) {
        const marks = ruler(axis, edge, look, isLabelled);
        found.push(...marks.decorations);
        labels.reserve(marks.depth);
      }
      const own = this.#labelsFor(name).filter((label) =>
        (label.edge === "secondary") === (i === 1)
      );
      return [...found, ...own.flatMap((label) => labels.place(label, `${name}Axis`))];
    });
    return [axis, decorations];
  }

  #annotation(options: TextLabel3dOptions, { x, y, z, view }: Space, look: Look): Decoration[] {
    const scales = [x, y, z];
    const origin = [options.x, options.y, options.z].map((value, i) =>
      valueOn(scales[i].domain, value)
    );
    const moved = (by: (number | undefined)[]): number[] =>
      origin.map((value, i) => scales[i].at(value + (by[i] ?? 0)));
    const anchor = view.project(moved([]));
    const angle = directionOf(anchor, view.project(moved([options.dx, options.dy, options.dz]))) ??
      0;
    const upright = directionOf(anchor, view.project(moved([options.sx, options.sy, options.sz])));
    const lean = upright === undefined ? 0 : Math.PI / 2 - (upright - angle);
    const shear = Math.abs(Math.cos(lean)) < FLATTEST ? 0 : lean;
    return annotation(options, { x: anchor[0], y: anchor[1], angle, shear }, view.area, look);
  }

  arrange(slot: Rect, look: Look): Arrangement {
    const view = new View(slot, this.options.altitude ?? 30, this.options.azimuth ?? 30);
    const createSpace = (): Space => new Space(view, this.extents.map(({ domain }) => domain));
    const empty = createSpace();
    const surround = new Surround(view.area, look);
    const taken: Rect[] = [];
    const axes = NAMES.map((_, index) => {
      const [axis, decorations] = this.#axis(index, view, look, taken);
      surround.add(decorations, SIDES);
      return axis;
    });
    surround.add(
      this.#contents.textLabels.flatMap(({ options }) => this.#annotation(options, empty, look)),
    );
    for (const label of this.#contents.axisLabels) {
      if (label.kind === "axisLabel") surround.addLabel(optionsOfLabel(label), "top", "axisLabel");
    }

    const drawMarks = (canvas: Canvas, space: Space): void => {
      for (const plot of this.#contents.plots) this.#marks.get(plot)!.draw(space);
      space.draw(canvas);
    };
    const drawPlots = (canvas: Canvas): void => {
      const space = createSpace();
      axes.forEach((axis, index) => {
        const wall = wallOf(view, index).flatMap((corner) => view.project(corner));
        canvas.fill([wall], this.style.faint(WALL_SHADES[index]));
        for (const { value, stroke } of gridLines(axis, look, true)) {
          space.addLine(gridLineOf(view, index, space[NAMES[index]].at(value)), stroke, true);
        }
      });
      drawMarks(canvas, space);
    };
    const inkIn = this.#ink.within(view.area, (canvas) => drawMarks(canvas, createSpace()));
    const isCrowded = (rect: Rect): boolean =>
      surround.decorations.some(({ bounds }) => overlaps(bounds, rect));
    const entries = [...this.#marks.values()].flatMap(({ legend }) => legend ?? []);
    const legend = surround.finish(this.options, entries, (rect) => inkIn(rect) + +isCrowded(rect));
    const [x, y, z] = axes.map((axis) => reportAxis(axis, axis.options.tickLabels !== "none"));
    return {
      area: view.area,
      decorations: surround.decorations,
      drawPlots,
      report: { x, y, z, ...legend && { legend } },
      locate(left: number, top: number): { x: number; y: number } {
        const [x, y] = view.onFloor(left, top);
        return { x: empty.x.invert(x), y: empty.y.invert(y) };
      },
    };
  }
}
