import type { Rect } from "../../devices/geometry.ts";
import { withShape } from "../layout/panel.ts";

/** Half the box's sides. All 3-D geometry is in these units, with the box centred on the origin. */
export const HALF_BOX: readonly number[] = [1, 1, 0.72];

/** A parallel projection of the box onto the page, with PLplot's meaning of the two angles. */
export class View {
  /** The rectangle around the box. */
  readonly area: Rect;
  /** Unit vectors: to the right on the page, up the page, and out of it towards the viewer. */
  readonly right: readonly number[];
  readonly up: readonly number[];
  readonly out: readonly number[];
  /** Pixels to one unit of the box. */
  readonly zoom: number;
  readonly #centreX: number;
  readonly #centreY: number;

  constructor(slot: Rect, altitude: number, azimuth: number) {
    const [sinAlt, cosAlt, sinAz, cosAz] = [altitude, azimuth % 360]
      .flatMap((degrees) =>
        [Math.sin, Math.cos].map((of) => +of(degrees * Math.PI / 180).toFixed(12))
      );
    this.right = [cosAz, -sinAz, 0];
    this.up = [sinAz * sinAlt, cosAz * sinAlt, cosAlt];
    this.out = [-sinAz * cosAlt, -cosAz * cosAlt, sinAlt];
    const [width, height] = [this.right, this.up]
      .map((direction) =>
        direction.reduce((sum, part, i) => sum + 2 * Math.abs(part) * HALF_BOX[i], 0)
      );
    this.area = withShape(slot, height / width);
    this.zoom = Math.min(this.area.width / width, this.area.height / height);
    this.#centreX = this.area.left + this.area.width / 2;
    this.#centreY = this.area.top + this.area.height / 2;
  }

  pageX(x: number, y: number): number {
    return this.#centreX + this.zoom * (x * this.right[0] + y * this.right[1]);
  }

  pageY(x: number, y: number, z: number): number {
    return this.#centreY - this.zoom * (x * this.up[0] + y * this.up[1] + z * this.up[2]);
  }

  /** How near the viewer a point is, in pixels. */
  nearness(x: number, y: number, z: number): number {
    return this.zoom * (x * this.out[0] + y * this.out[1] + z * this.out[2]);
  }

  project([x, y, z]: readonly number[]): [number, number] {
    return [this.pageX(x, y), this.pageY(x, y, z)];
  }

  /** The point of the floor that is seen at a place on the page. From the side, that is midway back. */
  onFloor(left: number, top: number): [x: number, y: number] {
    const across = (left - this.#centreX) / this.zoom;
    const rise = (this.#centreY - top) / this.zoom + HALF_BOX[2] * this.up[2];
    const back = this.out[2] === 0 ? 0 : rise / this.out[2];
    const [cos, sin] = [this.right[0], -this.right[1]];
    return [across * cos + back * sin, back * cos - across * sin];
  }
}
