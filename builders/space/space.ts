import type { Canvas } from "../../devices/canvas/canvas.ts";
import { clipPolygon, clipSegment } from "../../devices/canvas/clip.ts";
import type { Stroke } from "../../devices/canvas/painter.ts";
import type { Path } from "../../devices/canvas/path.ts";
import type { Argb } from "../../devices/color.ts";
import type { Points } from "../../devices/geometry.ts";
import type { SeriesLook } from "../marks/points.ts";
import { drawSymbols } from "../marks/symbols.ts";
import type { Domain } from "../scales/extent.ts";
import { Scale } from "../scales/scale.ts";
import { FaceList } from "./faces.ts";
import { Occlusion } from "./occlusion.ts";
import { HALF_BOX, type View } from "./view.ts";

/** Rounding must not cut off what lies exactly on a wall. */
const HIGHS = HALF_BOX.map((half) => half + 1e-9);
const LOWS = HIGHS.map((high) => -high);

function isInBox(points: Points, at: number): boolean {
  return Math.abs(points[at]) <= HIGHS[0] && Math.abs(points[at + 1]) <= HIGHS[1] &&
    Math.abs(points[at + 2]) <= HIGHS[2];
}

/**
 * What 3-D plots draw into. It takes points as x, y, z in the box's units, cuts everything to the
 * box, and draws it so that plots hide each other properly.
 */
export class Space {
  readonly view: View;
  /** From data to the box's units. */
  readonly x: Scale;
  readonly y: Scale;
  readonly z: Scale;
  readonly #faces: FaceList;
  readonly #lines: { points: Points; stroke: Stroke; isBackdrop: boolean }[] = [];
  readonly #series: { points: Points; look: SeriesLook }[] = [];

  constructor(view: View, domains: readonly Domain[]) {
    this.view = view;
    this.#faces = new FaceList(view);
    [this.x, this.y, this.z] = domains.map((domain, i) =>
      new Scale(domain, -HALF_BOX[i], HALF_BOX[i])
    );
  }

  /** Call before adding the faces of each surface. */
  startSurface(): void {
    this.#faces.startSurface();
  }

  /** Adds a face with four corners. A transparent one is not painted, but still hides lines. */
  addFace(corners: Points, color: Argb): void {
    const isWhole = isInBox(corners, 0) && isInBox(corners, 3) && isInBox(corners, 6) &&
      isInBox(corners, 9);
    this.#faces.add(isWhole ? corners : clipPolygon(corners, LOWS, HIGHS), color);
  }

  /** Adds a line, broken at each NaN. A backdrop goes under every face. */
  addLine(points: Points, stroke: Stroke, isBackdrop = false): void {
    if (stroke.width > 0) this.#lines.push({ points, stroke, isBackdrop });
  }

  addSymbols(points: Points, look: SeriesLook): void {
    if (look.symbol !== undefined) this.#series.push({ points, look });
  }

  #trace(path: Path, points: Points, occlusion: Occlusion | undefined): void {
    const { view } = this;
    const ends = [0, 0, 0, 0, 0, 0];
    const isKnown = (at: number): boolean =>
      !Number.isNaN(points[at] + points[at + 1] + points[at + 2]);
    for (let at = 0; at < points.length; at += 3) {
      // A point with no neighbour is a segment of no length, which is drawn as a dot.
      const isLone = !isKnown(at - 3) && !isKnown(at + 3);
      for (let k = 0; k < 6; k++) ends[k] = points[at + (isLone ? k % 3 : k)] ?? NaN;
      if (!isInBox(points, at)) path.gap();
      if (ends.some(Number.isNaN) || !clipSegment(ends, LOWS, HIGHS)) continue;
      const [x0, y0, z0, x1, y1, z1] = ends;
      const [left0, top0, left1, top1] = [
        view.pageX(x0, y0),
        view.pageY(x0, y0, z0),
        view.pageX(x1, y1),
        view.pageY(x1, y1, z1),
      ];
      if (!occlusion) path.add([left0, top0, left1, top1]);
      else {occlusion.trace(
          path,
          left0,
          top0,
          view.nearness(x0, y0, z0),
          left1,
          top1,
          view.nearness(x1, y1, z1),
        );}
    }
  }

  #drawSymbols(canvas: Canvas, occlusion: Occlusion | undefined): void {
    const { view } = this;
    const shown = this.#series.flatMap(({ points, look }) => {
      const found = [];
      for (let at = 0; at < points.length; at += 3) {
        const [x, y, z] = [points[at], points[at + 1], points[at + 2]];
        const [left, top, nearness] = [
          view.pageX(x, y),
          view.pageY(x, y, z),
          view.nearness(x, y, z),
        ];
        if (!isInBox(points, at) || occlusion?.isVisible(left, top, nearness + 2) === false) {
          continue;
        }
        found.push({ left, top, nearness, look, index: at / 3 });
      }
      return found;
    }).sort((a, b) => a.nearness - b.nearness);
    // Far before near, within each kind of symbol.
    for (const [symbol, group] of Map.groupBy(shown, ({ look }) => look.symbol!)) {
      drawSymbols(canvas, symbol, group.length, ({ add }) => {
        for (const { left, top, look, index } of group) {
          add(left, top, look.sizeAt(index), look.colorAt(index));
        }
      });
    }
  }

  draw(canvas: Canvas): void {
    const faces = this.#faces.finish();
    const { colors } = faces;
    const painted = faces.order.filter((face) => colors[face] !== 0);
    const hasForeground = this.#series.length > 0 || this.#lines.some((line) => !line.isBackdrop);
    const occlusion = colors.length > 0 && hasForeground
      ? new Occlusion(faces, this.view.area)
      : undefined;
    const drawLines = (backdrops: boolean): void => {
      for (const { points, stroke, isBackdrop } of this.#lines) {
        if (isBackdrop === backdrops) {
          canvas.line(stroke, (path) => this.#trace(path, points, occlusion));
        }
      }
    };
    drawLines(true);
    canvas.quads({ ...faces, order: painted });
    drawLines(false);
    this.#drawSymbols(canvas, occlusion);
  }
}
