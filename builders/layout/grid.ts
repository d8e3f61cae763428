// Margins depend on the tick labels, which depend on the plot area, which depends on the margins.
// So windows are arranged, measured and arranged again until everything fits.

import { clamp, inflate, intersect, type Rect } from "../../devices/geometry.ts";
import { sidesOf } from "../input/bounds.ts";
import type { Look } from "./decoration.ts";
import { edgeOf, reachOf, type Side, SIDES } from "./edge.ts";
import { type Arrangement, type Panel, warningsOf } from "./panel.ts";

/** A panel with its place on the page. */
export interface Placed extends Arrangement {
  panel: Panel;
  row: number;
  column: number;
  cell: Rect;
  warnings: string[];
}

type Entry = Pick<Placed, "panel" | "row" | "column">;
/** For each side, the margin of every column (left, right) or row (top, bottom). */
type Margins = Record<Side, number[]>;

const USUAL_FONT = 14;
const SMALLEST_FONT = 6;
const TICK_FONT = 0.9;
const MOST_PASSES = 8;
/** The least of its cell's width and height that a plot area may be left with: by choice, then at all. */
const LEAST_SHARES = [0.3, 0.1];
const DEFAULT_VIEWPORT = [0.1, 0.9, 0.1, 0.9];

/** The font size that suits a window of this size. */
export function fontSizeFor(width: number, height: number): number {
  return clamp(Math.floor(Math.min(5 + width / 48, 5 + height / 36)), 8, USUAL_FONT);
}

/** Divides a length into equal slots with these margins. Returns each cell's and slot's start and size. */
function divide(start: number, length: number, before: number[], after: number[]): number[][] {
  const margins = before.reduce((sum, margin, i) => sum + margin + after[i], 0);
  const size = Math.floor((length - margins) / before.length);
  return before.map((margin, i) => {
    const from = start;
    start += margin + size + after[i];
    return [from, start - from, from + margin, size];
  });
}

function viewportOf({ options: { viewport } }: Panel, cell: Rect): Rect | undefined {
  if (!viewport) return undefined;
  const [xMin, xMax, yMin, yMax] = sidesOf(viewport).map((side, i) => side ?? DEFAULT_VIEWPORT[i]);
  const [left, right] = [xMin, xMax].map((share) => Math.round(cell.left + share * cell.width));
  const [top, bottom] = [yMax, yMin].map((share) =>
    Math.round(cell.top + (1 - share) * cell.height)
  );
  return { left, top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}

class Grid {
  readonly #entries: Entry[];
  readonly #rows: number;
  readonly #columns: number;
  readonly #page: Rect;

  constructor(panels: readonly (readonly (Panel | null)[])[], page: Rect) {
    this.#entries = panels.flatMap((line, row) =>
      line.flatMap((panel, column) => panel ? { panel, row, column } : [])
    );
    this.#rows = panels.length;
    this.#columns = Math.max(...panels.map((line) => line.length));
    this.#page = page;
  }

  #evenCell({ row, column }: Pick<Entry, "row" | "column">): Rect {
    const [width, height] = [this.#page.width / this.#columns, this.#page.height / this.#rows];
    return {
      left: this.#page.left + column * width,
      top: this.#page.top + row * height,
      width,
      height,
    };
  }

  #fontSize({ options }: Panel): number {
    const { width, height } = this.#evenCell({ row: 0, column: 0 });
    return options.fontSize ?? fontSizeFor(width, height);
  }

  #place(entry: Entry, slot: Rect, cell: Rect, shrink: number): Placed {
    const { panel } = entry;
    const fontSize = this.#fontSize(panel) * shrink;
    const look: Look = {
      style: panel.style,
      fontSize,
      tickFontSize: shrink * (panel.options.tickFontSize ?? TICK_FONT * this.#fontSize(panel)),
      frameWidth: panel.options.frameWidth ?? 1,
      cell,
      warnings: new Set(warningsOf(panel)),
    };
    return { ...entry, ...panel.arrange(slot, look), cell, warnings: [...look.warnings] };
  }

  #margins(size: (side: Side, index: number) => number): Margins {
    const [left, right, top, bottom] = SIDES.map((side, i) =>
      Array.from({ length: i < 2 ? this.#columns : this.#rows }, (_, index) => size(side, index))
    );
    return { left, right, top, bottom };
  }

  #needs(placed: readonly Placed[], shrink: number): Margins {
    const needs = this.#margins(() => 0);
    for (const { panel, row, column, area, decorations } of placed) {
      if (panel.options.viewport) continue;
      const padding = 0.8 * this.#fontSize(panel) * shrink;
      SIDES.forEach((side, i) => {
        const edge = edgeOf(area, side);
        const reach = decorations.reduce(
          (most, { bounds }) => Math.max(most, reachOf(bounds, edge)),
          panel.options.frameWidth ?? 1,
        );
        const index = i < 2 ? column : row;
        needs[side][index] = Math.max(needs[side][index], Math.ceil(reach + padding));
      });
    }
    return needs;
  }

  /** Fits every window with its text at `shrink` times its size, if that leaves room for the plots. */
  fit(shrink: number, leastShare: number): Placed[] | undefined {
    const page = this.#page;
    const even = this.#evenCell({ row: 0, column: 0 });
    let margins = this.#margins((side) =>
      Math.round(0.06 * (side === "top" || side === "bottom" ? even.height : even.width))
    );
    for (let pass = 0;; pass++) {
      const across = divide(page.left, page.width, margins.left, margins.right);
      const down = divide(page.top, page.height, margins.top, margins.bottom);
      if (across[0][3] < Math.max(1, leastShare * even.width)) return undefined;
      if (down[0][3] < Math.max(1, leastShare * even.height)) return undefined;
      const placed = this.#entries.map((entry) => {
        const [x, y] = [across[entry.column], down[entry.row]];
        const [cell, slot] = [0, 2].map((k) => ({
          left: x[k],
          top: y[k],
          width: x[k + 1],
          height: y[k + 1],
        }));
        const viewport = viewportOf(entry.panel, this.#evenCell(entry));
        return this.#place(
          entry,
          viewport ?? slot,
          viewport ? this.#evenCell(entry) : cell,
          shrink,
        );
      });
      const [given, needs] = [margins, this.#needs(placed, shrink)];
      const spare = SIDES.flatMap((side) => needs[side].map((need, i) => given[side][i] - need));
      // Margins may shrink at first, but then only grow, so that this ends.
      const mayShrink = pass < 2;
      const isSettled = spare.every((room) => room >= -2 && (!mayShrink || room <= 2));
      if (
        isSettled || pass === MOST_PASSES || placed.every(({ panel }) => panel.options.viewport)
      ) return placed;
      margins = this.#margins((side, i) =>
        Math.max(needs[side][i], mayShrink ? 0 : given[side][i])
      );
    }
  }

  /** The plots alone, for a page with no room for text. */
  bare(): Placed[] {
    return this.#entries.map((entry) => {
      const cell = this.#evenCell(entry);
      const inner = intersect(inflate(cell, -Math.min(2, cell.width / 8, cell.height / 8)), cell);
      const [left, top] = [Math.round(inner.left), Math.round(inner.top)];
      const [width, height] = [inner.width, inner.height].map((side) =>
        Math.max(1, Math.floor(side))
      );
      const slot = viewportOf(entry.panel, cell) ?? { left, top, width, height };
      const placed = this.#place(entry, slot, cell, 1);
      const { x, y, y2, z } = placed.report;
      const axes = Object.entries({ x, y, y2, z }).flatMap(([name, axis]) =>
        axis ? [[name, { ...axis, ticks: [] }]] : []
      );
      return {
        ...placed,
        decorations: [],
        report: Object.fromEntries(axes),
        warnings: [
          ...warningsOf(entry.panel),
          "The figure is too small for its labels, so they were left out.",
        ],
      };
    });
  }

  get largestFont(): number {
    return Math.max(...this.#entries.map(({ panel }) => this.#fontSize(panel)));
  }
}

/** Places rows of windows in `page`, with plot areas of one size and their edges in line. */
export function arrangeGrid(panels: readonly (readonly (Panel | null)[])[], page: Rect): Placed[] {
  const grid = new Grid(panels, page);
  for (const leastShare of LEAST_SHARES) {
    for (
      let shrink = 1;
      shrink === 1 || shrink * grid.largestFont >= SMALLEST_FONT;
      shrink *= 0.85
    ) {
      const placed = grid.fit(shrink, leastShare);
      if (placed) return placed;
    }
  }
  return grid.bare();
}
