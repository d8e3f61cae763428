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
import { type Faces, Occlusion } from "./occlusion.ts";
import { HALF_BOX, type View } from "./view.ts";

/** Rounding must not cut off what lies exactly on a wall. */
const HIGHS = HALF_BOX.map((half) => half + 1e-9);
const LOWS = HIGHS.map((high) => -high);

export function isInBox(points: Points, at: number): boolean {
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
  readonly #corners: number[] = [];
  readonly #nearness: number[] = [];
  readonly #groundNearness: number[] = [];
  readonly #colors: Argb[] = [];
  #surfaceCount = 0;
  readonly #lines: { points: Points; stroke: Stroke; isBackdrop: boolean }[] = [];
  readonly #series: { points: Points; look: SeriesLook }[] = [];

  constructor(view: View, domains: readonly Domain[]) {
    this.view = view;
    [this.x, this.y, this.z] = domains.map((domain, i) =>
      new Scale(domain, -HALF_BOX[i], HALF_BOX[i])
    );
  }

  /** Call before adding the faces of each surface. */
  startSurface(): void {
    this.#surfaceCount++;
  }

  /** Adds a face with four corners. A transparent one is not painted, but still hides lines. */
  addFace(corners: Points, color: Argb): void {
    const isWhole = isInBox(corners, 0) && isInBox(corners, 3) && isInBox(corners, 6) &&
      isInBox(corners, 9);
    const ring = isWhole ? corners : clipPolygon(corners, LOWS, HIGHS);
    const { view } = this;
    // What is left after cutting may have more corners, and is split into a fan.
    for (let second = 3; second + 3 < ring.length; second += 6) {
      let ground = 0;
      for (let corner = 0; corner < 4; corner++) {
        const at = corner && Math.min(second + 3 * (corner - 1), ring.length - 3);
        const x = ring[at], y = ring[at + 1], z = ring[at + 2];
        this.#corners.push(view.pageX(x, y), view.pageY(x, y, z));
        this.#nearness.push(view.nearness(x, y, z));
        ground += view.nearness(x, y, 0);
      }
      this.#groundNearness.push(ground);
      this.#colors.push(color);
    }
  }

  /** Adds a line, broken at each NaN. A backdrop goes under every face. */
  addLine(points: Points, stroke: Stroke, isBackdrop = false): void {
    if (stroke.width > 0) this.#lines.push({ points, stroke, isBackdrop });
  }

  addSymbols(points: Points, look: SeriesLook): void {
    if (look.symbol !== undefined) this.#series.push({ points, look });
  }

  #faces(): Faces {
    const nearness = Float64Array.from(this.#nearness);
    // On one surface, a face can be hidden only by one that stands nearer on the floor.
    const keys = Float64Array.from(
      this.#groundNearness,
      (ground, i) =>
        this.#surfaceCount === 1
          ? ground
          : nearness[4 * i] + nearness[4 * i + 1] + nearness[4 * i + 2] + nearness[4 * i + 3],
    );
    const order = Uint32Array.from(keys, (_, i) => i).sort((a, b) => keys[a] - keys[b] || a - b);
    return { corners: new Float64Array(this.#corners), nearness, order };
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
    const faces = this.#faces();
    const colors = Uint32Array.from(this.#colors);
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
    canvas.quads({ corners: faces.corners, colors, order: painted });
    drawLines(false);
    this.#drawSymbols(canvas, occlusion);
  }
}
