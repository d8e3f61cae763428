// Margins depend on the tick labels, which depend on the plot area, which depends on the margins.
// So windows are arranged, measured and arranged again until everything fits.

import { clamp, inflate, intersect, type Rect } from "../../devices/geometry.ts";
import { edgeOf, reachOf, type Side } from "../edge.ts";
import type { LayoutContext } from "../guides/context.ts";
import type { AxesLayout } from "../report.ts";
import { partOf } from "../shares.ts";
import { alignShared, type GridEntry } from "./alignment.ts";
import type { Arrangement, Panel } from "./panel.ts";
import { divide, type Margins, type Span, spareRoom, widerOf } from "./tracks.ts";

/** Panels in rows from the top, with null for an empty place. */
export type PanelRows = readonly (readonly (Panel | null)[])[];

/** A panel with its place on the page. */
export interface Placed extends GridEntry, Arrangement {
  cell: Rect;
  warnings: string[];
}

interface GridMargins {
  columns: Margins[];
  rows: Margins[];
}

const USUAL_FONT = 14;
const SMALLEST_FONT = 6;
const TICK_FONT = 0.9;
/** Text shrinks by this factor at a time, until it leaves room for the plots. */
const SHRINK_STEP = 0.85;
/** The least of its cell's width and height that a plot area may be left with: by choice, then at all. */
const LEAST_SHARES = [0.3, 0.1];
/** The first guess at each margin, as a share of a cell. */
const FIRST_MARGIN = 0.06;
/** Margins may shrink in so many passes. After that they only grow, so that fitting ends. */
const SHRINKING_PASSES = 2;
const MOST_PASSES = 8;
/** A margin may be this far from what it needs, since its padding covers that. */
const LEEWAY = 2;

/** The font size that suits a window of this size. */
export function fontSizeFor(width: number, height: number): number {
  return clamp(Math.floor(Math.min(5 + width / 48, 5 + height / 36)), 8, USUAL_FONT);
}

function rectOf(across: Span, down: Span): Rect {
  return { left: across.start, top: down.start, width: across.length, height: down.length };
}

function withoutTicks({ x, y, y2, z }: AxesLayout): AxesLayout {
  const report: AxesLayout = { x: { ...x, ticks: [] }, y: { ...y, ticks: [] } };
  if (y2) report.y2 = { ...y2, ticks: [] };
  if (z) report.z = { ...z, ticks: [] };
  return report;
}

class Grid {
  readonly #entries: GridEntry[];
  readonly #rowCount: number;
  readonly #columnCount: number;
  readonly #page: Rect;
  /** The size of a cell, were the page divided evenly. */
  readonly #even: { width: number; height: number };

  constructor(rows: PanelRows, page: Rect) {
    this.#entries = rows.flatMap((panels, row) =>
      panels.flatMap((panel, column) => panel ? { panel, row, column } : [])
    );
    this.#rowCount = rows.length;
    this.#columnCount = Math.max(...rows.map((panels) => panels.length));
    this.#page = page;
    this.#even = { width: page.width / this.#columnCount, height: page.height / this.#rowCount };
  }

  get largestFont(): number {
    return Math.max(...this.#entries.map(({ panel }) => this.#fontSize(panel)));
  }

  #evenCell({ row, column }: GridEntry): Rect {
    const { width, height } = this.#even;
    return {
      left: this.#page.left + column * width,
      top: this.#page.top + row * height,
      width,
      height,
    };
  }

  #fontSize({ dressing }: Panel): number {
    return dressing.fontSize ?? fontSizeFor(this.#even.width, this.#even.height);
  }

  /** Arranges a panel in a slot of a cell, unless its viewport overrides both. */
  #place(entry: GridEntry, slot: Rect, cell: Rect, shrink: number): Placed {
    const { panel } = entry;
    const { inks, viewport, tickFontSize, frameWidth = 1, warnings } = panel.dressing;
    const context: LayoutContext = {
      inks,
      fontSize: shrink * this.#fontSize(panel),
      tickFontSize: shrink * (tickFontSize ?? TICK_FONT * this.#fontSize(panel)),
      frameWidth,
      cell: viewport ? this.#evenCell(entry) : cell,
      warnings: new Set(warnings),
    };
    const arrangement = panel.arrange(viewport ? partOf(context.cell, viewport) : slot, context);
    return { ...entry, ...arrangement, cell: context.cell, warnings: [...context.warnings] };
  }

  /** Margins that are this share of a cell on every side. */
  #uniformMargins(share: number): GridMargins {
    const tracks = (count: number, length: number): Margins[] => {
      const margin = Math.round(share * length);
      return Array.from({ length: count }, () => ({ before: margin, after: margin }));
    };
    return {
      columns: tracks(this.#columnCount, this.#even.width),
      rows: tracks(this.#rowCount, this.#even.height),
    };
  }

  /** Places every panel between these margins, if that leaves each `leastShare` of its cell. */
  #placeAll(margins: GridMargins, shrink: number, leastShare: number): Placed[] | undefined {
    const { left, top, width, height } = this.#page;
    const columns = divide({ start: left, length: width }, margins.columns);
    const rows = divide({ start: top, length: height }, margins.rows);
    if (columns[0].slot.length < Math.max(1, leastShare * this.#even.width)) return undefined;
    if (rows[0].slot.length < Math.max(1, leastShare * this.#even.height)) return undefined;
    const slots = this.#entries.map(({ row, column }) =>
      rectOf(columns[column].slot, rows[row].slot)
    );
    const aligned = alignShared(this.#entries, slots);
    return this.#entries.map((entry, i) => {
      const cell = rectOf(columns[entry.column].cell, rows[entry.row].cell);
      return this.#place(entry, aligned[i], cell, shrink);
    });
  }

  /** The margins that the decorations of these placed panels need. */
  #marginsFor(placed: readonly Placed[], shrink: number): GridMargins {
    const { columns, rows } = this.#uniformMargins(0);
    for (const { panel, row, column, area, decorations } of placed) {
      const { viewport, frameWidth = 1 } = panel.dressing;
      if (viewport) continue;
      const padding = 0.8 * this.#fontSize(panel) * shrink;
      const needOn = (side: Side): number => {
        const edge = edgeOf(area, side);
        const reach = decorations
          .reduce((most, { bounds }) => Math.max(most, reachOf(bounds, edge)), frameWidth);
        return Math.ceil(reach + padding);
      };
      columns[column] = widerOf(columns[column], {
        before: needOn("left"),
        after: needOn("right"),
      });
      rows[row] = widerOf(rows[row], { before: needOn("top"), after: needOn("bottom") });
    }
    return { columns, rows };
  }

  /** Fits every window with its text at `shrink` times its size, if that leaves room for the plots. */
  fit(shrink: number, leastShare: number): Placed[] | undefined {
    const areAllFixed = this.#entries.every(({ panel }) => panel.dressing.viewport);
    let given = this.#uniformMargins(FIRST_MARGIN);
    for (let pass = 0;; pass++) {
      const placed = this.#placeAll(given, shrink, leastShare);
      if (!placed || areAllFixed || pass === MOST_PASSES) return placed;
      const needed = this.#marginsFor(placed, shrink);
      const spare = [
        ...spareRoom(given.columns, needed.columns),
        ...spareRoom(given.rows, needed.rows),
      ];
      const mayShrink = pass < SHRINKING_PASSES;
      if (spare.every((room) => room >= -LEEWAY && (!mayShrink || room <= LEEWAY))) return placed;
      given = mayShrink ? needed : {
        columns: given.columns.map((margins, i) => widerOf(margins, needed.columns[i])),
        rows: given.rows.map((margins, i) => widerOf(margins, needed.rows[i])),
      };
    }
  }

  /** The plots alone, for a page with no room for text. */
  bare(): Placed[] {
    return this.#entries.map((entry) => {
      const cell = this.#evenCell(entry);
      const inner = intersect(inflate(cell, -Math.min(2, cell.width / 8, cell.height / 8)), cell);
      const slot = {
        left: Math.round(inner.left),
        top: Math.round(inner.top),
        width: Math.max(1, Math.floor(inner.width)),
        height: Math.max(1, Math.floor(inner.height)),
      };
      const placed = this.#place(entry, slot, cell, 1);
      const warnings = [
        ...entry.panel.dressing.warnings,
        "The figure is too small for its labels, so they were left out.",
      ];
      return { ...placed, decorations: [], report: withoutTicks(placed.report), warnings };
    });
  }
}

/** Places rows of windows in `page`, with plot areas of one size and their edges in line. */
export function arrangeGrid(rows: PanelRows, page: Rect): Placed[] {
  const grid = new Grid(rows, page);
  const leastShrink = Math.min(1, SMALLEST_FONT / grid.largestFont);
  for (const leastShare of LEAST_SHARES) {
    for (let shrink = 1; shrink >= leastShrink; shrink *= SHRINK_STEP) {
      const placed = grid.fit(shrink, leastShare);
      if (placed) return placed;
    }
  }
  return grid.bare();
}
