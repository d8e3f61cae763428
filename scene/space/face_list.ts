import type { Argb } from "../../devices/color.ts";
import type { Points } from "../../devices/geometry.ts";
import { depthOrder } from "./depth_order.ts";
import type { PageFaces } from "./page_faces.ts";

function grown<List extends Float64Array | Uint32Array>(list: List, larger: List): List {
  larger.set(list);
  return larger;
}

/** Gathers polygons as quadrilaterals, and sorts them by their keys. */
export class FaceList {
  #count = 0;
  #corners: Float64Array;
  #nearness: Float64Array;
  #colors: Uint32Array;
  #keys: Float64Array;

  /** @param expected About how many faces there will be. */
  constructor(expected: number) {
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

  /**
   * Adds a convex polygon, given as x and y on the page and then nearness for each corner. It becomes
   * a fan of quadrilaterals, of which the last may have its final corner twice.
   *
   * @param key Faces with greater keys are painted later. NaN stands for the mean nearness.
   */
  add(ring: Points, color: Argb, key: number): void {
    for (let second = 3; second + 3 < ring.length; second += 6) {
      if (this.#count === this.#colors.length) this.#grow();
      const face = this.#count++;
      let sum = 0;
      for (let corner = 0; corner < 4; corner++) {
        const at = corner && Math.min(second + 3 * (corner - 1), ring.length - 3);
        this.#corners[8 * face + 2 * corner] = ring[at];
        this.#corners[8 * face + 2 * corner + 1] = ring[at + 1];
        sum += this.#nearness[4 * face + corner] = ring[at + 2];
      }
      this.#keys[face] = Number.isNaN(key) ? sum / 4 : key;
      this.#colors[face] = color;
    }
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
