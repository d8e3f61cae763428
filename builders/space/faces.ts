import type { Quads } from "../../devices/canvas/quads.ts";
import type { Argb } from "../../devices/color.ts";
import { boundsOf, type Points } from "../../devices/geometry.ts";
import type { View } from "./view.ts";

/** Faces on the page, from the back to the front, with how near the viewer each corner is. */
export interface Faces extends Quads {
  nearness: Float64Array;
}

/** Where surfaces may cut through each other, faces are divided to this share of the box's width. */
const FINEST_PIECE = 1 / 150;

/** Gathers the faces of one or more surfaces, and puts them in the order to paint them. */
export class FaceList {
  readonly #view: View;
  #corners: number[] = [];
  #nearness: number[] = [];
  #colors: Argb[] = [];
  readonly #groundNearness: number[] = [];
  #surfaceCount = 0;

  constructor(view: View) {
    this.#view = view;
  }

  startSurface(): void {
    this.#surfaceCount++;
  }

  /** Adds a polygon in the box's units. One with more than four corners is split into a fan. */
  add(ring: Points, color: Argb): void {
    const view = this.#view;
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

  #divide(): void {
    const [corners, nearness, colors] = [this.#corners, this.#nearness, this.#colors];
    [this.#corners, this.#nearness, this.#colors] = [[], [], []];
    const finest = FINEST_PIECE * this.#view.area.width;
    // Tall, thin faces would otherwise multiply without bound.
    const mostPieces = Math.ceil(Math.sqrt(1 / FINEST_PIECE ** 2 / colors.length) * 4);
    colors.forEach((color, face) => {
      const { width, height } = boundsOf(corners.slice(8 * face, 8 * face + 8));
      const count = Math.min(mostPieces, Math.ceil(Math.max(width, height) / finest)) || 1;
      for (let piece = 0; piece < count * count; piece++) {
        for (const [right, up] of [[0, 0], [1, 0], [1, 1], [0, 1]]) {
          const [u, v] = [
            (piece % count + right) / count,
            (Math.floor(piece / count) + up) / count,
          ];
          const blend = (values: number[], at: number, step: number): number =>
            (values[at] * (1 - u) + values[at + step] * u) * (1 - v) +
            (values[at + 3 * step] * (1 - u) + values[at + 2 * step] * u) * v;
          this.#corners.push(blend(corners, 8 * face, 2), blend(corners, 8 * face + 1, 2));
          this.#nearness.push(blend(nearness, 4 * face, 1));
        }
        this.#colors.push(color);
      }
    });
  }

  finish(): Faces {
    if (this.#surfaceCount > 1) this.#divide();
    const nearness = new Float64Array(this.#nearness);
    // On one surface, a face can be hidden only by one that stands nearer on the floor.
    const keys = this.#surfaceCount > 1
      ? this.#colors.map((_, i) =>
        nearness[4 * i] + nearness[4 * i + 1] + nearness[4 * i + 2] + nearness[4 * i + 3]
      )
      : this.#groundNearness;
    const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || a - b);
    return {
      corners: new Float64Array(this.#corners),
      colors: new Uint32Array(this.#colors),
      nearness,
      order,
    };
  }
}
