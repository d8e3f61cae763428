import { bottomOf, type Rect, rightOf } from "../../devices/geometry.ts";
import type { LegendEntry } from "../plot.ts";
import { optionsOfLabel } from "../text/axis_label.ts";
import type { FrameOptions } from "../windows/options.ts";
import { colorbar } from "./colorbar.ts";
import type { Decoration, Look } from "./decoration.ts";
import { edgeOf, reachOf, type Side, SIDES } from "./edge.ts";
import { EdgeLabels } from "./edge_labels.ts";
import { type LegendOptions, measureLegend, spotInside } from "./legend.ts";

export const TITLE_EMPHASIS = 1.15;

/** Gathers what stands around a plot area, from the inside outwards. */
export class Surround {
  readonly decorations: Decoration[] = [];
  readonly sides: Record<Side, EdgeLabels>;
  readonly #area: Rect;
  readonly #look: Look;

  constructor(area: Rect, look: Look) {
    const [left, right, top, bottom] = SIDES.map((side) =>
      new EdgeLabels(edgeOf(area, side), look)
    );
    this.sides = { left, right, top, bottom };
    this.#area = area;
    this.#look = look;
  }

  /** Adds decorations, and keeps later ones on the named sides clear of them. */
  add(decorations: readonly Decoration[], sides: readonly Side[] = []): void {
    this.decorations.push(...decorations);
    for (const labels of sides.map((side) => this.sides[side])) {
      labels.reserve(Math.max(0, ...decorations.map(({ bounds }) => reachOf(bounds, labels.edge))));
    }
  }

  addLabel(
    label: ReturnType<typeof optionsOfLabel>,
    fallback: Side,
    name: string,
    emphasis?: number,
  ): void {
    const side = SIDES.find((side) => side === label.side) ?? fallback;
    this.add(this.sides[side].place(label, name, emphasis));
  }

  /**
   * Adds the title, the colour bars and the legend, and returns where the legend is.
   *
   * @param inkIn How much of a rectangle the plots cover.
   */
  finish(
    options: FrameOptions,
    entries: readonly LegendEntry[],
    inkIn: (rect: Rect) => number,
  ): Rect | undefined {
    const { title, colorbar: bar = true, legend = true } = options;
    if (title !== undefined) this.addLabel(optionsOfLabel(title), "top", "title", TITLE_EMPHASIS);
    this.#look.style.scales.forEach((scale, i) => {
      if (bar === false) return;
      // Ticks and labels given for one scale would be wrong for another.
      const own = bar === true ? {} : i === 0 ? bar : { position: bar.position };
      const side = own.position ?? "right";
      this.add(colorbar(scale, own, this.#area, this.sides[side].depth, this.#look), [side]);
    });
    const labelled = entries.filter(({ label }) => label !== undefined && label !== "");
    if (legend === false || labelled.length === 0) return undefined;
    const placed = this.#legend(labelled, legend === true ? {} : legend, inkIn);
    this.add([placed]);
    return placed.bounds;
  }

  #legend(
    entries: readonly LegendEntry[],
    options: LegendOptions,
    inkIn: (rect: Rect) => number,
  ): Decoration {
    const [area, look] = [this.#area, this.#look];
    const { position = "auto" } = options;
    const measure = (
      width: number,
      height: number,
      spread = false,
    ): ReturnType<typeof measureLegend> =>
      measureLegend(entries, options, { width, height }, spread, look);
    if (position !== "right" && position !== "bottom") {
      const box = measure(0.8 * area.width, 0.95 * area.height);
      const spot = spotInside(box, area, position, inkIn);
      if (spot) return box.at(spot.left, spot.top, true);
    }
    const beside = measure(0.4 * look.cell.width, area.height);
    const below = measure(area.width, 0.3 * look.cell.height, true);
    const prefersBelow = below.isWhole && (!beside.isWhole || beside.width > 0.3 * look.cell.width);
    if (position === "bottom" || position === "auto" && prefersBelow) {
      const top = bottomOf(area) + this.sides.bottom.depth + 0.4 * look.fontSize;
      return below.at(area.left + (area.width - below.width) / 2, top, false);
    }
    return beside.at(rightOf(area) + this.sides.right.depth + 0.4 * look.fontSize, area.top, false);
  }
}
