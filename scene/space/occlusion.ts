import { createLayer, type Layer } from "../../devices/canvas/layer.ts";
import { scanQuads } from "../../devices/canvas/pixels/scan_quads.ts";
import { inflate, type Rect } from "../../devices/geometry.ts";
import type { PageFaces } from "./face_list.ts";
import { pushBetween, type Strand } from "./strands.ts";

const MOST_SAMPLES = 8_000_000;
/** How far behind a face a point must be to be hidden by it, in pixels. */
const THICKNESS = 1.5;

/** Knows which face is in front at each point of the page, and so what the faces hide. */
export class Occlusion {
  readonly #faces: PageFaces;
  readonly #layer: Layer;

  constructor(faces: PageFaces, area: Rect) {
    const density = Math.min(2, Math.sqrt(MOST_SAMPLES / area.width / area.height));
    this.#faces = faces;
    this.#layer = createLayer(inflate(area, 2), density);
    scanQuads(faces, this.#layer, (face) => face + 1);
  }

  /** The least nearness that a point on this face can have at a place on the page. */
  #surfaceAt(face: number, x: number, y: number): number {
    const { corners, nearness } = this.#faces;
    const at = 8 * face;
    const n0 = nearness[4 * face], n1 = nearness[4 * face + 1];
    const n2 = nearness[4 * face + 2], n3 = nearness[4 * face + 3];
    // The face's plane goes through its middle and along both of its diagonals.
    const ax = corners[at + 4] - corners[at], ay = corners[at + 5] - corners[at + 1];
    const bx = corners[at + 6] - corners[at + 2], by = corners[at + 7] - corners[at + 3];
    const area = ax * by - ay * bx;
    const slopeX = ((n2 - n0) * by - (n3 - n1) * ay) / area;
    const slopeY = ((n3 - n1) * ax - (n2 - n0) * bx) / area;
    const middleX = (corners[at] + corners[at + 2] + corners[at + 4] + corners[at + 6]) / 4;
    const middleY = (corners[at + 1] + corners[at + 3] + corners[at + 5] + corners[at + 7]) / 4;
    const plane = (n0 + n1 + n2 + n3) / 4 + slopeX * (x - middleX) + slopeY * (y - middleY);
    // A line that lies on the surface must not be hidden by its twist, or by a neighbouring face.
    const twist = Math.abs(n0 - n1 + n2 - n3) / 2;
    const leeway = (1 + Math.abs(slopeX) + Math.abs(slopeY)) / this.#layer.density + twist;
    const furthest = Math.min(n0, n1, n2, n3);
    return plane - leeway > furthest ? plane - leeway : furthest;
  }

  isVisible(x: number, y: number, nearness: number): boolean {
    const { raster, density, originX, originY } = this.#layer;
    const at = Math.floor(y * density - originY) * raster.width + Math.floor(x * density - originX);
    const face = raster.data[at] - 1;
    return !(face >= 0) || nearness >= this.#surfaceAt(face, x, y) - THICKNESS;
  }

  /** The parts of a strand that no face hides. */
  visibleParts(strand: Strand): Strand[] {
    const parts: Strand[] = [];
    let open: Strand | undefined;
    for (let at = 0; at + 3 < strand.length; at += 3) {
      const dx = strand[at + 3] - strand[at];
      const dy = strand[at + 4] - strand[at + 1];
      const rise = strand[at + 5] - strand[at + 2];
      const steps = Math.ceil(Math.sqrt(dx * dx + dy * dy) * this.#layer.density) || 1;
      let shownSince = 0;
      for (let step = 0; step < steps; step++) {
        const share = (step + 0.5) / steps;
        const x = strand[at] + dx * share;
        const y = strand[at + 1] + dy * share;
        const shows = this.isVisible(x, y, strand[at + 2] + rise * share);
        if (shows && !open) {
          parts.push(open = []);
          pushBetween(open, strand, at, step / steps);
          shownSince = step;
        } else if (!shows && open) {
          // A speck between hidden parts is an error of sampling.
          if (shownSince > 0 && step - shownSince < 2) parts.pop();
          else pushBetween(open, strand, at, step / steps);
          open = undefined;
        }
      }
      if (open) pushBetween(open, strand, at, 1);
    }
    return parts;
  }
}
