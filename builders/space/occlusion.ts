import { createLayer, type Layer } from "../../devices/canvas/layer.ts";
import type { Path } from "../../devices/canvas/path.ts";
import { scanQuads } from "../../devices/canvas/quads.ts";
import { inflate, type Rect } from "../../devices/geometry.ts";
import type { Faces } from "./faces.ts";

const MOST_SAMPLES = 8_000_000;

/** Knows which face is in front at each point of the page, and so what the faces hide. */
export class Occlusion {
  readonly #faces: Faces;
  readonly #layer: Layer;

  constructor(faces: Faces, area: Rect) {
    this.#faces = faces;
    this.#layer = createLayer(
      inflate(area, 2),
      Math.min(2, Math.sqrt(MOST_SAMPLES / area.width / area.height)),
    );
    scanQuads(faces, this.#layer, (face) => face + 1);
  }

  isVisible(x: number, y: number, nearness: number): boolean {
    const { raster, density, originX, originY } = this.#layer;
    const at = Math.floor(y * density - originY) * raster.width + Math.floor(x * density - originX);
    const face = raster.data[at] - 1;
    if (!(face >= 0)) return true;
    const c = this.#faces.corners, n = this.#faces.nearness;
    const [i, k] = [8 * face, 4 * face];
    // The face's plane, through its middle and along both of its diagonals.
    const ax = c[i + 4] - c[i], ay = c[i + 5] - c[i + 1], an = n[k + 2] - n[k];
    const bx = c[i + 6] - c[i + 2], by = c[i + 7] - c[i + 3], bn = n[k + 3] - n[k + 1];
    const area = ax * by - ay * bx;
    const slopeX = (an * by - bn * ay) / area, slopeY = (bn * ax - an * bx) / area;
    const plane = (n[k] + n[k + 1] + n[k + 2] + n[k + 3]) / 4 +
      slopeX * (x - (c[i] + c[i + 2] + c[i + 4] + c[i + 6]) / 4) +
      slopeY * (y - (c[i + 1] + c[i + 3] + c[i + 5] + c[i + 7]) / 4);
    // A line that lies on the surface must not be hidden by its twist, or by a neighbouring face.
    const twist = Math.abs(n[k] - n[k + 1] + n[k + 2] - n[k + 3]) / 2;
    const leeway = (1 + Math.abs(slopeX) + Math.abs(slopeY)) / density + twist;
    const furthest = Math.min(n[k], n[k + 1], n[k + 2], n[k + 3]);
    return nearness >= (plane - leeway > furthest ? plane - leeway : furthest) - 1.5;
  }

  /** Continues a path, which is at the first end, along the visible parts of a segment. */
  trace(path: Path, x0: number, y0: number, n0: number, x1: number, y1: number, n1: number): void {
    const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) * this.#layer.density) || 1;
    const point = (
      step: number,
    ): number[] => [x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps];
    let start = -1;
    for (let step = 0; step <= steps; step++) {
      const share = (step + 0.5) / steps;
      const shows = step < steps &&
        this.isVisible(x0 + (x1 - x0) * share, y0 + (y1 - y0) * share, n0 + (n1 - n0) * share);
      if (shows && start < 0) start = step;
      if (shows) continue;
      // A speck between hidden parts is an error of sampling.
      const isSpeck = start > 0 && step < steps && step - start < 2;
      if (start >= 0 && !isSpeck) path.add([...point(start), ...point(step)]);
      if (step < steps) path.gap();
      start = -1;
    }
  }
}
