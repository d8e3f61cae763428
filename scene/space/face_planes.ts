import type { PageFaces } from "./page_faces.ts";

/** A corner this close to a plane is on it, in pixels. */
const FLAT = 0.02;
/** Faces that share less of the page than this, in square pixels, only touch. */
const LEAST_OVERLAP = 0.01;
/** A face whose normal points less than this far out of the page is seen edge on. */
const EDGE_ON = 1e-6;

/** How one face lies to another. Those that are "through" each other are on the whole behind or not. */
export type Relation = "clear" | "behind" | "through" | "through and behind";

/** The planes of flat, convex faces, and what they say about which face hides which. */
export class FacePlanes {
  readonly #faces: PageFaces;
  /** For each, its unit normal towards the viewer, and its distance along that from the origin. */
  readonly #planes: Float64Array;
  /** How far its own corners are from its plane, with room for rounding. */
  readonly #slack: Float32Array;
  readonly sizes: Float32Array;
  #ring = new Float64Array(32);
  #spare = new Float64Array(32);

  constructor(faces: PageFaces) {
    const { corners, nearness, colors: { length } } = faces;
    this.#faces = faces;
    this.#planes = new Float64Array(4 * length);
    this.#slack = new Float32Array(length);
    this.sizes = new Float32Array(length);
    for (let face = 0, at = 0, z = 0; face < length; face++, at += 8, z += 4) {
      const ax = corners[at + 4] - corners[at], ay = corners[at + 5] - corners[at + 1];
      const bx = corners[at + 6] - corners[at + 2], by = corners[at + 7] - corners[at + 3];
      const az = nearness[z + 2] - nearness[z], bz = nearness[z + 3] - nearness[z + 1];
      const nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
      const size = this.sizes[face] = Math.sqrt(nx * nx + ny * ny + nz * nz);
      const toUnit = (nz < 0 ? -1 : 1) / size;
      this.#planes[z] = nx * toUnit;
      this.#planes[z + 1] = ny * toUnit;
      this.#planes[z + 2] = nz * toUnit;
      // Each diagonal is level with the plane, which goes midway between the two.
      const first = this.#heightOfCorner(face, face, 0);
      const second = this.#heightOfCorner(face, face, 1);
      this.#planes[z + 3] = (first + second) / 2;
      this.#slack[face] = FLAT + Math.abs(first - second) / 2;
    }
  }

  /** How far a point is in front of a face's plane. */
  heightOver(face: number, x: number, y: number, nearness: number): number {
    const planes = this.#planes;
    const at = 4 * face;
    return planes[at] * x + planes[at + 1] * y + planes[at + 2] * nearness - planes[at + 3];
  }

  #heightOfCorner(over: number, face: number, corner: number): number {
    const { corners, nearness } = this.#faces;
    const at = 4 * face + corner;
    return this.heightOver(over, corners[2 * at], corners[2 * at + 1], nearness[at]);
  }

  /** Whether no corner of `face` is on the given side of another's plane: 1 is its front, −1 its back. */
  #avoids(face: number, side: number, other: number): boolean {
    const slack = this.#slack[face] + this.#slack[other];
    for (let corner = 0; corner < 4; corner++) {
      if (side * this.#heightOfCorner(other, face, corner) > slack) return false;
    }
    return true;
  }

  /** Puts the part of the page that two faces share in `#ring`, and returns how many numbers that is. */
  #overlap(face: number, other: number): number {
    const { corners } = this.#faces;
    const at = 8 * other;
    const turn = Math.sign(
      (corners[at + 4] - corners[at]) * (corners[at + 7] - corners[at + 3]) -
        (corners[at + 5] - corners[at + 1]) * (corners[at + 6] - corners[at + 2]),
    );
    let length = 8;
    for (let k = 0; k < 8; k++) this.#ring[k] = corners[8 * face + k];
    for (let start = at + 6, end = at; end < at + 8 && length > 0; start = end, end += 2) {
      const dx = turn * (corners[end] - corners[start]);
      const dy = turn * (corners[end + 1] - corners[start + 1]);
      length = this.#keepLeftOf(corners[start], corners[start + 1], dx, dy, length);
    }
    return length;
  }

  #keepLeftOf(x: number, y: number, dx: number, dy: number, length: number): number {
    const ring = this.#ring;
    const kept = this.#spare;
    let count = 0;
    let before = dx * (ring[length - 1] - y) - dy * (ring[length - 2] - x);
    for (
      let from = length - 2, to = 0;
      to < length && count + 4 <= kept.length;
      from = to, to += 2
    ) {
      const side = dx * (ring[to + 1] - y) - dy * (ring[to] - x);
      if (side >= 0 !== before >= 0) {
        const share = before / (before - side);
        kept[count++] = ring[from] + (ring[to] - ring[from]) * share;
        kept[count++] = ring[from + 1] + (ring[to + 1] - ring[from + 1]) * share;
      }
      if (side >= 0) {
        kept[count++] = ring[to];
        kept[count++] = ring[to + 1];
      }
      before = side;
    }
    this.#ring = kept;
    this.#spare = ring;
    return count;
  }

  #nearnessAt(face: number, x: number, y: number): number {
    return -this.heightOver(face, x, y, 0) / this.#planes[4 * face + 2];
  }

  /** How `face` lies to `other`. It is "clear" if no part of it is behind. */
  relation(face: number, other: number): Relation {
    const planes = this.#planes;
    if (!(planes[4 * face + 2] > EDGE_ON && planes[4 * other + 2] > EDGE_ON)) return "clear";
    if (this.#avoids(face, -1, other) || this.#avoids(other, 1, face)) return "clear";
    const length = this.#overlap(face, other);
    const ring = this.#ring;
    let twiceArea = 0;
    let least = Infinity;
    let most = -Infinity;
    for (let from = length - 2, to = 0; to < length; from = to, to += 2) {
      twiceArea += ring[from] * ring[to + 1] - ring[to] * ring[from + 1];
      const lead = this.#nearnessAt(face, ring[to], ring[to + 1]) -
        this.#nearnessAt(other, ring[to], ring[to + 1]);
      least = Math.min(least, lead);
      most = Math.max(most, lead);
    }
    if (Math.abs(twiceArea) < 2 * LEAST_OVERLAP) return "clear";
    if (this.#avoids(face, 1, other) || this.#avoids(other, -1, face)) return "behind";
    const isBehind = least + most < 0;
    if (least < -FLAT && most > FLAT) return isBehind ? "through and behind" : "through";
    return isBehind ? "behind" : "clear";
  }
}
