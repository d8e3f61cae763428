import type { Canvas } from "../../devices/canvas/canvas.ts";
import { bottomOf, type Rect, rightOf } from "../../devices/geometry.ts";
import type { AxisOptions } from "../axis.ts";
import { Style } from "../color/style.ts";
import { type Mark, markOf, type Plot } from "../plot.ts";
import { type Domain, Extent } from "../scales/extent.ts";
import { Scale } from "../scales/scale.ts";
import { optionsOfLabel } from "../text/axis_label.ts";
import type { TextLabel } from "../text/text_label.ts";
import type { Contents } from "../windows/contents.ts";
import type { WindowOptions } from "../windows/options.ts";
import { annotation, directionOf, valueOn } from "./annotations.ts";
import type { Decoration, Look } from "./decoration.ts";
import { pointOn, type Side, SIDES } from "./edge.ts";
import { type Arrangement, InkMap, type Panel, withShape } from "./panel.ts";
import { gridLines, includes, type MarkedAxis, reportAxis, ruler, sharpen } from "./ruler.ts";
import { Surround } from "./surround.ts";
import { fitTicks } from "./tick_labels.ts";

/** An axis that a figure shares between windows. */
export interface SharedAxis {
  extent: Extent;
  /** Whether this window is the outer one, which shows the tick labels for the rest. */
  isLabelled: boolean;
  /** Whether the outer one has the same label, so that this one need not show it. */
  repeatsLabel?: boolean;
}

export interface Sharing {
  x?: SharedAxis;
  y?: SharedAxis;
}

type AxisName = "x" | "y" | "y2";

const NEAR_AND_FAR: Record<AxisName, [Side, Side]> = {
  x: ["bottom", "top"],
  y: ["left", "right"],
  y2: ["right", "left"],
};
const UNMARKED: AxisOptions = { tickLabels: "none", majorTicks: false };
const HIDDEN: AxisOptions = { ...UNMARKED, frame: "none" };

/** The length of a domain in the units that its axis spaces evenly, halved against overflow. */
function spanOf({ kind, min, max }: Domain): number {
  const [from, to] = kind === "log" ? [Math.log10(min), Math.log10(max)] : [min, max];
  return Math.abs(to / 2 - from / 2);
}

/** A 2-D window made ready for one render. */
export class Panel2d implements Panel {
  readonly options: WindowOptions;
  readonly style: Style;
  readonly extents: readonly Extent[];
  readonly warnings: string[] = [];
  readonly #contents: Contents<Plot>;
  readonly #axes: ({ name: AxisName; options: AxisOptions } & SharedAxis)[];
  /** In drawing order. */
  readonly #marks: { mark: Mark; axis: AxisName }[];
  readonly #legend;
  readonly #ink = new InkMap();

  constructor(options: WindowOptions, contents: Contents<Plot>, sharing: Sharing) {
    this.options = options;
    this.style = new Style(options, "window");
    this.#contents = contents;
    const hasY2 = contents.axes.y2 || contents.plots.some(({ options }) => options.axis === "y2");
    const axes = (hasY2 ? ["x", "y", "y2"] as const : ["x", "y"] as const).map((name) => {
      const own = contents.axes[name] ?? {};
      const shared = name === "y2" ? undefined : sharing[name];
      return {
        name,
        options: own,
        ...shared ?? { extent: new Extent(`${name} axis`, own), isLabelled: true },
      };
    });
    this.extents = axes.map(({ extent }) => extent);
    const [x, y, y2] = this.extents;

    const stage = {
      style: this.style,
      kinds: contents.plots.map(({ kind }) => kind),
      warn: (message: string) => void this.warnings.push(message),
    };
    const marks = new Map(contents.plotsAsAdded.map((plot) => {
      const axis = plot.options.axis ?? "y";
      return [plot, {
        axis,
        mark: markOf(plot, { ...stage, x, y: axis === "y" ? y : y2 }),
      }];
    }));
    this.#marks = contents.plots.map((plot) => marks.get(plot)!);
    this.#legend = [...marks.values()].flatMap(({ mark }) => mark.legend ?? []);
    const isBare = marks.size > 0 && this.#marks.every(({ mark }) => mark.hidesAxes);
    // With every plot on y2, numbers on the left would mean nothing.
    const isUnused = marks.size > 0 && !sharing.y && this.#marks.every(({ axis }) => axis === "y2");
    this.#axes = axes.map((axis) => {
      const unstated = isBare
        ? HIDDEN
        : isUnused && axis.name === "y" && axis.options.max === undefined
        ? UNMARKED
        : {};
      const label = axis.repeatsLabel ? undefined : axis.options.label;
      return { ...axis, options: { ...unstated, ...axis.options, label } };
    });
  }

  #areaIn(slot: Rect): Rect {
    const isSquare = this.#marks.some(({ mark }) => mark.isSquare);
    const { aspect = isSquare ? "equal" : "auto" } = this.options;
    if (aspect === "auto") return slot;
    const [x, y] = this.extents.map(({ domain }) => spanOf(domain));
    return withShape(slot, aspect === "equal" ? y / x || 1 : aspect);
  }

  #annotations(x: Scale, ys: Scale[], area: Rect, look: Look): Decoration[] {
    return this.#contents.textLabels.flatMap((label) => {
      const { options } = label as TextLabel;
      const y = ys[+(options.axis === "y2")] ?? ys[0];
      const [atX, atY] = [valueOn(x.domain, options.x), valueOn(y.domain, options.y)];
      const anchor = [x.at(atX), y.at(atY)];
      const angle = directionOf(anchor, [
        x.at(atX + (options.dx ?? 0)),
        y.at(atY + (options.dy ?? 0)),
      ]);
      return annotation(options, { x: anchor[0], y: anchor[1], angle }, area, look);
    });
  }

  arrange(slot: Rect, look: Look): Arrangement {
    const area = this.#areaIn(slot);
    const surround = new Surround(area, look);
    const report = {} as Arrangement["report"];
    const framed = new Set<Side>();
    const grid: ((canvas: Canvas) => void)[] = [];

    for (const { name, options, extent: { domain }, isLabelled } of this.#axes) {
      const [near, far] = NEAR_AND_FAR[name];
      const { edge } = surround.sides[near];
      const axis: MarkedAxis = {
        domain,
        options,
        ticks: fitTicks(domain, options, edge, look, `${name}Axis`),
      };
      const { frame = name === "y2" ? "near" : "both", tickLabels = isLabelled ? "near" : "none" } =
        options;
      for (const [which, side] of [["near", near], ["far", far]] as const) {
        if (includes(frame, which)) framed.add(side);
        const hasLabels = includes(tickLabels, which);
        if (!hasLabels && !(tickLabels === "none" && which === "near")) continue;
        const { decorations, depth } = ruler(axis, surround.sides[side].edge, look, hasLabels);
        surround.add(decorations);
        surround.sides[side].reserve(depth);
      }
      report[name] = reportAxis(axis, tickLabels !== "none");

      const scale = new Scale(domain, 0, edge.length);
      const across = name === "x" ? area.height : area.width;
      for (const { value, stroke } of gridLines(axis, look, false)) {
        const along = sharpen(edge, scale.at(value), stroke.width);
        grid.push((canvas) =>
          canvas.stroke([...pointOn(edge, along, 0), ...pointOn(edge, along, -across)], stroke)
        );
      }
    }
    for (const { name, options: { label, labels = [] } } of this.#axes) {
      for (const one of label === undefined ? labels : [label, ...labels]) {
        surround.addLabel(optionsOfLabel(one), NEAR_AND_FAR[name][0], `${name}Axis`);
      }
    }
    for (const label of this.#contents.axisLabels) {
      surround.addLabel(optionsOfLabel(label), "top", "axisLabel");
    }

    const x = new Scale(this.extents[0].domain, area.left, rightOf(area));
    const [y, y2] = this.extents.slice(1).map(({ domain }) =>
      new Scale(domain, bottomOf(area), area.top)
    );
    const notes = this.#annotations(x, [y, y2], area, look);
    surround.add(notes, SIDES);
    const drawMarks = (canvas: Canvas): void =>
      canvas.clip(
        area,
        () =>
          this.#marks.forEach(({ mark, axis }, index) =>
            mark.draw({
              canvas,
              area,
              x,
              y: axis === "y" ? y : y2,
              fontSize: look.tickFontSize,
              index,
            })
          ),
      );
    const legend = surround.finish(
      this.options,
      this.#legend,
      this.#ink.within(area, (canvas) => {
        drawMarks(canvas);
        notes.forEach((note) => note.draw(canvas));
      }),
    );
    if (legend) report.legend = legend;

    const drawPlots = (canvas: Canvas): void => {
      canvas.clip(area, () => grid.forEach((draw) => draw(canvas)));
      drawMarks(canvas);
      const width = look.frameWidth;
      for (const side of framed) {
        const { edge } = surround.sides[side];
        const ends = [-width, edge.length + width].flatMap((along) =>
          pointOn(edge, along, width / 2)
        );
        canvas.stroke(ends, { color: this.style.foreground, width });
      }
    };
    const locate = (left: number, top: number): { x: number; y: number } => ({
      x: x.invert(left),
      y: y.invert(top),
    });
    return { area, decorations: surround.decorations, drawPlots, report, locate };
  }
}
