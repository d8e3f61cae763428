import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Argb } from "../../devices/color.ts";
import { bottomOf, cornersOf, type Rect, rightOf } from "../../devices/geometry.ts";
import type { Decoration } from "../decoration.ts";
import { edgeOf } from "../edge.ts";
import type { Dressing } from "../guides/dressing.ts";
import { EdgeLabels } from "../guides/edge_labels.ts";
import type { Layout } from "../report.ts";
import type { Label } from "../text/place.ts";
import { arrangeGrid, fontSizeFor, type PanelRows, type Placed } from "./grid.ts";

/** A whole page, laid out. */
export interface Sheet {
  background: Argb;
  placed: readonly Placed[];
  warnings: string[];
  draw(canvas: Canvas): void;
}

const TITLE_EMPHASIS = 1.3;

/** The title across the top of the page, and the room that it leaves. */
function placeTitle(
  title: Label,
  { inks, fontSize: given }: Dressing,
  page: Rect,
  warnings: Set<string>,
): { heading: Decoration[]; room: Rect } {
  const fontSize = given ?? fontSizeFor(page.width, page.height);
  const context = { inks, fontSize, tickFontSize: fontSize, frameWidth: 0, cell: page, warnings };
  const gap = 0.3 * fontSize;
  const line = {
    left: fontSize,
    top: gap,
    width: Math.max(1, page.width - 2 * fontSize),
    height: 0,
  };
  const labels = new EdgeLabels(edgeOf(line, "bottom"), context);
  const heading = labels.place(title, TITLE_EMPHASIS);
  const top = Math.ceil(labels.depth + gap * heading.length);
  if (top < page.height / 2) return { heading, room: { ...page, top, height: page.height - top } };
  warnings.add("The figure is too small for its title, so that was left out.");
  return { heading: [], room: page };
}

/** Lays panels out in rows under a title. The page takes its colours from the first. */
export function layOutSheet(rows: PanelRows, title: Label | undefined, page: Rect): Sheet {
  const { dressing } = rows.flat().find((panel) => panel !== null)!;
  const { background } = dressing.inks;
  const warnings = new Set<string>();
  const { heading, room } = title
    ? placeTitle(title, dressing, page, warnings)
    : { heading: [], room: page };
  const placed = arrangeGrid(rows, room);
  for (const one of placed) one.warnings.forEach((warning) => warnings.add(warning));
  const draw = (canvas: Canvas): void => {
    for (const { panel: { dressing: { inks } }, cell } of placed) {
      if (inks.background !== background) canvas.fill([cornersOf(cell)], inks.background);
    }
    for (const { drawPlots, decorations } of placed) {
      drawPlots(canvas);
      for (const decoration of decorations) decoration.draw(canvas);
    }
    for (const decoration of heading) decoration.draw(canvas);
  };
  return { background, placed, warnings: [...warnings], draw };
}

export function reportOf({ report, area, warnings }: Placed): Layout {
  return { ...report, area: { ...area }, warnings };
}

/** The panel whose plot area is nearest to a place on the page. */
export function nearestTo({ placed }: Sheet, x: number, y: number): Placed {
  const distanceTo = ({ area }: Placed): number => {
    const across = Math.max(area.left - x, 0, x - rightOf(area));
    const down = Math.max(area.top - y, 0, y - bottomOf(area));
    return Math.hypot(across, down);
  };
  return placed.reduce((nearest, one) => distanceTo(one) < distanceTo(nearest) ? one : nearest);
}
