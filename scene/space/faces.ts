// Faces are painted from the back to the front, each in one colour. A large face is first divided,
// so that colours blend across it and so that it can pass through another.

import { type Argb, opaque } from "../../devices/color.ts";
import { clamp } from "../../devices/geometry.ts";
import { sample } from "../color_scale.ts";
import type { BoxScales } from "./box_scales.ts";
import { inBoxUnits } from "./places.ts";
import { FaceList, type PageFaces } from "./face_list.ts";
import { type Shader, shaderOf } from "./lighting.ts";
import type { Curtain, Faces3d } from "./shapes.ts";
import type { View } from "./view.ts";

/** Faces with their points in the box's units. */
export interface Solid extends Pick<Faces3d, "cornerCount" | "corners" | "fill" | "isTerrain"> {
  points: Float64Array;
  shade: Shader;
}

/** Where faces may cut through each other, they are divided to this share of the box's width. */
const FINEST_PIECE = 1 / 150;
/** How many pieces there may be in all, for crossings and for blends. The second keeps a file vector. */
const MOST_PIECES = { crossing: 360_000, blending: 9_000 };
/** A blend needs no more steps than this from one end of a colour map to the other. */
const BLEND_STEPS = 96;
const SMALLEST_BLEND_PIECE = 3;

export function solidOf(shape: Faces3d | Curtain, view: View, scales: BoxScales): Solid {
  const shade = shaderOf(shape.light, view, scales);
  const tops = inBoxUnits(shape, scales);
  if (shape.type === "faces") return { ...shape, points: tops, shade };
  const count = shape.x.length;
  const points = new Float64Array(2 * tops.length);
  points.set(tops);
  points.set(tops.map((value, i) => i % 3 === 2 ? scales.z.start : value), tops.length);
  const corners = new Uint32Array(4 * Math.max(0, count - 1));
  for (let i = 0; i < count - 1; i++) corners.set([i, i + 1, count + i + 1, count + i], 4 * i);
  return { points, cornerCount: 4, corners, fill: shape.fill, isTerrain: true, shade };
}

/** The value at the shares `u` and `v` across a quadrilateral, whose corners' are `step` apart. */
function blend(values: Float64Array, at: number, step: number, u: number, v: number): number {
  return (values[at] * (1 - u) + values[at + step] * u) * (1 - v) +
    (values[at + 3 * step] * (1 - u) + values[at + 2 * step] * u) * v;
}

/** Turns solids into coloured quadrilaterals. */
class FaceCutter {
  readonly list: FaceList;
  readonly #view: View;
  /** The most pieces along each side of one face. */
  readonly #most: { crossing: number; blending: number };
  readonly #quad = new Float64Array(12);
  readonly #piece = new Float64Array(12);
  /** Where the quadrilateral's corners are in the colour map. */
  readonly #positions = new Float64Array(4);

  constructor(view: View, faceCount: number, isTerrain: boolean) {
    const alongSide = (pieces: number): number =>
      Math.max(1, Math.floor(Math.sqrt(pieces / faceCount)));
    this.list = new FaceList(view, isTerrain, faceCount);
    this.#view = view;
    this.#most = {
      crossing: isTerrain ? 1 : alongSide(MOST_PIECES.crossing),
      blending: alongSide(MOST_PIECES.blending),
    };
  }

  /** The longer of the quadrilateral's diagonals on the page. */
  #size(): number {
    const quad = this.#quad;
    const { right, up, zoom } = this.#view;
    const diagonal = (from: number): number => {
      const x = quad[from + 6] - quad[from];
      const y = quad[from + 7] - quad[from + 1];
      const z = quad[from + 8] - quad[from + 2];
      return Math.max(
        Math.abs(x * right.x + y * right.y),
        Math.abs(x * up.x + y * up.y + z * up.z),
      );
    };
    return zoom * Math.max(diagonal(0), diagonal(3));
  }

  #piecesAlongSide(isBlended: boolean): number {
    const { crossing, blending } = this.#most;
    if (crossing === 1 && (blending === 1 || !isBlended)) return 1;
    const size = this.#size();
    const forCrossing = Math.min(crossing, size / (FINEST_PIECE * this.#view.area.width));
    const spread = isBlended ? Math.max(...this.#positions) - Math.min(...this.#positions) : 0;
    const forBlending = Math.min(blending, size / SMALLEST_BLEND_PIECE, spread * BLEND_STEPS);
    return Math.ceil(Math.max(forCrossing, forBlending)) || 1;
  }

  #loadPiece(column: number, row: number, count: number): void {
    for (let corner = 0; corner < 4; corner++) {
      const u = (column + (corner === 1 || corner === 2 ? 1 : 0)) / count;
      const v = (row + (corner >= 2 ? 1 : 0)) / count;
      for (let k = 0; k < 3; k++) this.#piece[3 * corner + k] = blend(this.#quad, k, 3, u, v);
    }
  }

  /** Adds the loaded quadrilateral, in one colour or in those of a table. */
  #cut(paint: Argb | Uint32Array, shade: Shader): void {
    const count = this.#piecesAlongSide(typeof paint !== "number");
    const piece = count === 1 ? this.#quad : this.#piece;
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < count; column++) {
        if (count > 1) this.#loadPiece(column, row, count);
        const color = typeof paint === "number" ? paint : sample(
          paint,
          blend(this.#positions, 0, 1, (column + 0.5) / count, (row + 0.5) / count),
        );
        this.list.add(piece, color && shade(color, piece));
      }
    }
  }

  add({ points, cornerCount, corners, fill, shade }: Solid): void {
    const shades = typeof fill === "object" && "scale" in fill ? fill : undefined;
    const positions = shades?.scale.positions.all(shades.values);
    const table = shades?.scale.table.map(opaque);
    for (let first = 0, face = 0; first < corners.length; first += cornerCount, face++) {
      // A fan of quadrilaterals, of which the last may have its final corner twice.
      for (let second = 1; second + 1 < cornerCount; second += 2) {
        let sum = 0;
        for (let k = 0; k < 4; k++) {
          const point = corners[first + (k && Math.min(second + k - 1, cornerCount - 1))];
          for (let i = 0; i < 3; i++) sum += this.#quad[3 * k + i] = points[3 * point + i];
          // Far beyond the map's ends, one corner must not decide the colour of a whole face.
          if (positions) this.#positions[k] = clamp(positions[point], -8, 8) || 0;
        }
        if (Number.isNaN(sum)) continue;
        this.#cut(table ?? (fill instanceof Uint32Array ? fill[face] : Number(fill)), shade);
      }
    }
  }
}

/** @param isOnePlot Whether the solids are all of one plot, so that none cuts through another. */
export function facesOf(solids: readonly Solid[], isOnePlot: boolean, view: View): PageFaces {
  const faceCount = solids.reduce(
    (sum, solid) => sum + solid.corners.length / solid.cornerCount,
    0,
  );
  const cutter = new FaceCutter(view, faceCount, isOnePlot && solids.every((one) => one.isTerrain));
  for (const solid of solids) cutter.add(solid);
  return cutter.list.finish();
}
