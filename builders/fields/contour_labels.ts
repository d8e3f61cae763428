import type { Argb } from "../../devices/color.ts";
import { contains, inflate, overlaps, type Rect } from "../../devices/geometry.ts";
import { type Decoration, placeText, uprightAngle } from "../layout/decoration.ts";
import type { Block } from "../text/typeset.ts";

/** How far apart a label's ends must be, as a share of the line between them. */
const LEAST_STRAIGHTNESS = 0.95;
const MOST_LABELS = 200;

/** Writes levels into their contour lines, clear of each other and of the frame. */
export class ContourLabels {
  readonly placed: Decoration[] = [];
  readonly #area: Rect;

  constructor(area: Rect) {
    this.#area = inflate(area, -2);
  }

  #isFree({ bounds }: Decoration): boolean {
    const { left, top, width, height } = bounds;
    return contains(this.#area, left, top) && contains(this.#area, left + width, top + height) &&
      !this.placed.some((other) => overlaps(inflate(other.bounds, 6), bounds));
  }

  /** Labels a line where it is straight and near its middle, and returns it with a gap there. */
  label(line: number[], block: Block, color: Argb): number[] {
    const distances = [0];
    for (let i = 2; i < line.length; i += 2) {
      distances.push(
        distances.at(-1)! + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]),
      );
    }
    const [length, gap] = [distances.at(-1)!, block.width + 1.1 * block.size];
    if (!(length > 2.5 * gap) || this.placed.length >= MOST_LABELS) return line;

    const at = (distance: number): { next: number; point: number[] } => {
      const next = Math.max(1, distances.findIndex((reached) => reached >= distance));
      const share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]) || 0;
      const point = [0, 1].map((k) =>
        line[2 * next - 2 + k] + share * (line[2 * next + k] - line[2 * next - 2 + k])
      );
      return { next, point };
    };
    for (let attempt = 0; attempt < 24; attempt++) {
      const middle = gap / 2 +
        (length - gap) * (0.5 + (attempt % 2 ? 1 : -1) * Math.ceil(attempt / 2) / 25);
      const [from, to] = [at(middle - gap / 2), at(middle + gap / 2)];
      const [dx, dy] = [0, 1].map((k) => to.point[k] - from.point[k]);
      const [x, y] = at(middle).point;
      const label = placeText(block, color, { x, y, angle: uprightAngle(dx, dy) });
      if (Math.hypot(dx, dy) < LEAST_STRAIGHTNESS * gap || !this.#isFree(label)) continue;
      this.placed.push(label);
      return line.slice(0, 2 * from.next).concat(
        from.point,
        NaN,
        NaN,
        to.point,
        line.slice(2 * to.next),
      );
    }
    return line;
  }
}
