import { clipPolygon } from "../../devices/canvas/clip.ts";
import type { Quads } from "../../devices/canvas/quads.ts";
import type { Argb } from "../../devices/color.ts";
import type { Points } from "../../devices/geometry.ts";
import { depthOrder } from "./depth_order.ts";
import type { View } from "./view.ts";

/** Faces on the page, from the back to the front, with how near the viewer each corner is. */
export interface PageFaces extends Quads {
  nearness: Float64Array;
}

function grown<List extends Float64Array | Uint32Array>(list: List, larger: List): List {
  larger.set(list);
  return larger;
}

/** Gathers quadrilaterals, cuts them to the box, and puts them in the order to paint them. */
export class FaceList {
  readonly #view: View;
  readonly #isTerrain: boolean;
  #count = 0;
  #corners: Float64Array;
  #nearness: Float64Array;
  #colors: Uint32Array;
  #keys: Float64Array;

  /** @param expected About how many faces there will be. */
  constructor(view: View, isTerrain: boolean, expected: number) {
    this.#view = view;
    this.#isTerrain = isTerrain;
    this.#corners = new Float64Array(8 * expected);
    this.#nearness = new Float64Array(4 * expected);
    this.#colors = new Uint32Array(expected);
    this.#keys = new Float64Array(expected);
  }

  #grow(): void {
    const capacity = 2 * this.#count + 64;
    this.#corners = grown(this.#corners, new Float64Array(8 * capacity));
    this.#nearness = grown(this.#nearness, new Float64Array(4 * capacity));
    this.#colors = grown(this.#colors, new Uint32Array(capacity));
    this.#keys = grown(this.#keys, new Float64Array(capacity));
  }

  /** Adds the part of a fan that has the ring's first point and three more from `second`. */
  #addBlade(ring: Points, second: number, color: Argb): void {
    if (this.#count === this.#colors.length) this.#grow();
    const view = this.#view;
    const face = this.#count++;
    let key = 0;
    for (let corner = 0; corner < 4; corner++) {
      const at = corner && Math.min(second + 3 * (corner - 1), ring.length - 3);
      const x = ring[at], y = ring[at + 1], z = ring[at + 2];
      this.#corners[8 * face + 2 * corner] = view.pageX(x, y);
      this.#corners[8 * face + 2 * corner + 1] = view.pageY(x, y, z);
      this.#nearness[4 * face + corner] = view.nearness(x, y, z);
      // On a terrain, a face can be hidden only by one that stands nearer on the floor.
      key += view.nearness(x, y, this.#isTerrain ? 0 : z);
    }
    this.#keys[face] = key;
    this.#colors[face] = color;
  }

  /** Adds four x, y, z in the box's units. */
  add(quad: Points, color: Argb): void {
    const { box } = this.#view;
    const isWhole = box.holds(quad, 0) && box.holds(quad, 3) && box.holds(quad, 6) &&
      box.holds(quad, 9);
    const ring = isWhole ? quad : clipPolygon(quad, box.lows, box.highs);
    for (let second = 3; second + 3 < ring.length; second += 6) this.#addBlade(ring, second, color);
  }

  finish(): PageFaces {
    const count = this.#count;
    return {
      corners: this.#corners.subarray(0, 8 * count),
      colors: this.#colors.subarray(0, count),
      nearness: this.#nearness.subarray(0, 4 * count),
      order: depthOrder(this.#keys.subarray(0, count)),
    };
  }
}
