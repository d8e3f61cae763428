import { clamp, overlaps } from "../../devices/geometry.ts";
import type { AxisOptions } from "../axis.ts";
import type { Domain } from "../scales/extent.ts";
import type { Ticks } from "../scales/linear_ticks.ts";
import { Scale } from "../scales/scale.ts";
import { ticksOf } from "../scales/ticks.ts";
import { type Block, type Room, typeset } from "../text/typeset.ts";
import { type Decoration, type Look, placeText, warnIfShortened } from "./decoration.ts";
import { type Edge, pointOn } from "./edge.ts";

export interface TickLabel {
  value: number;
  /** The distance along the edge. */
  along: number;
  block: Block;
}

/** An axis's ticks, and those of their labels that there is room for. */
export interface FittedTicks extends Ticks {
  labels: TickLabel[];
  isSlanted: boolean;
}

const SLANT = Math.PI / 4;

/** Puts a label just beyond `out`, whichever way the edge faces. */
export function placeTickLabel(
  { along, block }: TickLabel,
  edge: Edge,
  out: number,
  isSlanted: boolean,
  look: Look,
): Decoration {
  const color = look.style.foreground;
  if (isSlanted) {
    const [x, y] = pointOn(edge, along, out + block.height / 3);
    return placeText(block, color, { x, y, angle: SLANT, justify: edge.ny > 0 ? 1 : 0 });
  }
  if (edge.ny === 0) {
    const [x, y] = pointOn(edge, along, out);
    return placeText(block, color, { x, y, justify: edge.nx > 0 ? 0 : 1 });
  }
  const half = (Math.abs(edge.nx) * block.width + Math.abs(edge.ny) * block.height) / 2;
  const [x, y] = pointOn(edge, along, out + half);
  return placeText(block, color, { x, y });
}

/** The least stride through the labels at which none touches the next. */
function strideFor(
  labels: readonly TickLabel[],
  edge: Edge,
  isSlanted: boolean,
  look: Look,
): number {
  const [across, down] = [0.6 * look.tickFontSize, 0.1 * look.tickFontSize];
  const boxes = labels.map((label) => {
    const { left, top, width, height } = placeTickLabel(label, edge, 0, false, look).bounds;
    return { left, top, width: width + across, height: height + down };
  });
  const collide = (a: number, b: number): boolean =>
    isSlanted
      ? Math.abs(labels[a].along - labels[b].along) * Math.sin(SLANT) <
        labels[a].block.height + down
      : overlaps(boxes[a], boxes[b]);
  let stride = 1;
  while (labels.some((_, i) => i > 0 && i % stride === 0 && collide(i - stride, i))) stride++;
  return stride;
}

/**
 * Chooses the ticks for an edge. Crowded labels are first made fewer, if the ticks are ours to
 * choose; then wrapped, then slanted, and only then left out.
 */
export function fitTicks(
  domain: Domain,
  options: AxisOptions,
  edge: Edge,
  look: Look,
  name: string,
): FittedTicks {
  const size = look.tickFontSize;
  const scale = new Scale(domain, 0, edge.length);
  const isCategories = domain.kind === "category";
  const isLevel = edge.dy === 0;
  const labelsOf = ({ major }: Ticks, room: Room): TickLabel[] =>
    major.map(({ value, label }) => ({
      value,
      along: scale.at(value),
      block: typeset(label, size, room),
    }));
  const done = (ticks: Ticks, labels: TickLabel[], isSlanted = false): FittedTicks => {
    const stride = strideFor(labels, edge, isSlanted, look);
    const kept = labels.filter((_, i) => i % stride === 0);
    kept.forEach(({ block }) => warnIfShortened(block, look));
    return { ...ticks, labels: kept, isSlanted };
  };
  const fits = (labels: TickLabel[]): boolean => strideFor(labels, edge, false, look) === 1;

  const isChosen = isCategories || options.ticks !== undefined ||
    Boolean(options.tickInterval);
  const spacing = size * (2.8 + 1.3 * Math.abs(edge.dx));
  let count = clamp(Math.ceil(edge.length / spacing), 2, edge.length > 60 * size ? 14 : 10);
  const widest = Math.max(0.3 * look.cell.width, isCategories ? 0 : 16 * size);
  let ticks = ticksOf(domain, options, count, name);
  const pitch = edge.length / Math.max(1, Math.abs(domain.max - domain.min));
  const lines = isCategories && !isLevel ? clamp(Math.floor(pitch / size / 1.25), 1, 3) : 3;
  let labels = labelsOf(ticks, { width: widest, lines });
  while (!isChosen && count > 2 && !fits(labels)) {
    labels = labelsOf(ticks = ticksOf(domain, options, --count, name), { width: widest, lines });
  }
  if (!isLevel || !isChosen || fits(labels)) return done(ticks, labels);

  const wrapped = labelsOf(ticks, { width: Math.max(1, pitch - 0.7 * size), lines: 3 });
  const keepsWords = wrapped.every(({ block }, i) =>
    !block.isShortened && wordsOf(block) === wordsOf(labels[i].block)
  );
  if (isCategories && keepsWords && fits(wrapped)) return done(ticks, wrapped);
  // Numbers can be read between their labels; names cannot, so every one of those counts.
  if (!isCategories && labels.every(({ block }) => block.width < 5 * size)) {
    return done(ticks, labels);
  }
  const width = Math.max(0.35 * look.cell.height, isCategories ? 0 : 16 * size);
  return done(
    ticks,
    labelsOf(ticks, { width, lines: isCategories && pitch * Math.sin(SLANT) < 2.4 * size ? 1 : 2 }),
    true,
  );
}

function wordsOf({ lines }: Block): number {
  return lines.flatMap(({ runs }) => runs.map(({ text }) => text).join("").match(/\S+/g) ?? [])
    .length;
}
