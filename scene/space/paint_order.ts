// The distance of a face's middle says too little about what it hides: a long face may be behind one
// neighbour and before another. So each face waits for those that really lie behind it, and where
// two pass through each other, the smaller is cut in two by the plane of the larger.

import type { Rect } from "../../devices/geometry.ts";
import { FaceBins } from "./face_bins.ts";
import { FaceList } from "./face_list.ts";
import { FacePlanes } from "./face_planes.ts";
import type { PageFaces } from "./page_faces.ts";

/** The work that one sort may do, counted in glances at a face. A comparison of two costs several. */
const MOST_WORK = 40_000_000;
const COMPARISON = 12;
/** No face is cut into more pieces than this. */
const MOST_PIECES = 64;
/** A corner this close to a cut is on it, in pixels. */
const ON_CUT = 1e-3;

const UNSEEN = 0;
const WAITING = 1;
const PAINTED = 2;

class Sorter {
  readonly planes: FacePlanes;
  /** For each face that must be cut, the faces that cut it. */
  readonly cuts = new Map<number, number[]>();
  readonly #faces: PageFaces;
  readonly #bins: FaceBins;
  readonly #states: Uint8Array;
  /** In each cell, the entries before this one have had their turn. */
  readonly #unseenStarts: Uint32Array;
  /** The last face that each was compared with, plus one, since two may share several cells. */
  readonly #compared: Uint32Array;
  readonly #furthest: Float64Array;
  /** The faces whose turn has come. Those above one are painted before it. */
  readonly #stack: number[] = [];
  #work = 0;

  constructor(faces: PageFaces, area: Rect) {
    const { nearness, order } = faces;
    this.planes = new FacePlanes(faces);
    this.#faces = faces;
    this.#bins = new FaceBins(faces.corners, order, area);
    this.#unseenStarts = this.#bins.starts.slice();
    this.#states = new Uint8Array(order.length);
    this.#compared = new Uint32Array(order.length);
    this.#furthest = new Float64Array(order.length);
    for (let face = 0, at = 0; face < order.length; face++, at += 4) {
      this.#furthest[face] = Math.min(
        nearness[at],
        nearness[at + 1],
        nearness[at + 2],
        nearness[at + 3],
      );
    }
  }

  #compare(other: number, face: number): void {
    this.#work += COMPARISON;
    const relation = this.planes.relation(other, face);
    if (relation === "clear") return;
    if (relation !== "through") this.#stack.push(other);
    if (relation === "behind") return;
    const isSmaller = this.planes.sizes[other] < this.planes.sizes[face];
    const smaller = isSmaller ? other : face;
    if (!this.cuts.has(smaller)) this.cuts.set(smaller, []);
    this.cuts.get(smaller)!.push(isSmaller ? face : other);
  }

  #firstUnseenIn(cell: number): number {
    const { starts, entries } = this.#bins;
    let entry = this.#unseenStarts[cell];
    while (entry < starts[cell + 1] && this.#states[entries[entry]] !== UNSEEN) entry++;
    return this.#unseenStarts[cell] = entry;
  }

  /** Stacks the faces that lie behind one and have not had their turn. */
  #stackThoseBehind(face: number): void {
    const bins = this.#bins;
    const { bounds, starts, entries, columns } = bins;
    const { nearness } = this.#faces;
    const at = 4 * face;
    const nearest = Math.max(nearness[at], nearness[at + 1], nearness[at + 2], nearness[at + 3]);
    const left = bounds[at], top = bounds[at + 1], right = bounds[at + 2], bottom = bounds[at + 3];
    const firstColumn = bins.columnAt(left);
    const lastColumn = bins.columnAt(right);
    for (let row = bins.rowAt(top), lastRow = bins.rowAt(bottom); row <= lastRow; row++) {
      for (let cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
        const start = this.#firstUnseenIn(cell);
        const end = starts[cell + 1];
        this.#work += end - start;
        for (let entry = start; entry < end; entry++) {
          const other = entries[entry];
          if (this.#furthest[other] >= nearest || this.#states[other] !== UNSEEN) continue;
          if (this.#compared[other] === face + 1) continue;
          this.#compared[other] = face + 1;
          const isBeside = bounds[4 * other] >= right || bounds[4 * other + 2] <= left ||
            bounds[4 * other + 1] >= bottom || bounds[4 * other + 3] <= top;
          if (!isBeside) this.#compare(other, face);
        }
      }
    }
  }

  /** Undefined if that is too much work. A ring of faces that hide each other is broken anywhere. */
  sort(): Uint32Array | undefined {
    const stack = this.#stack;
    const states = this.#states;
    const order = new Uint32Array(states.length);
    let count = 0;
    for (const next of this.#faces.order) {
      stack.push(next);
      while (stack.length > 0) {
        if (this.#work > MOST_WORK) return undefined;
        const face = stack[stack.length - 1];
        if (states[face] === UNSEEN) {
          states[face] = WAITING;
          this.#stackThoseBehind(face);
          continue;
        }
        if (states[face] === WAITING) order[count++] = face;
        states[face] = PAINTED;
        stack.pop();
      }
    }
    return order;
  }
}

/** The parts of a polygon on each side of a face's plane, or itself if it keeps to one. */
function cutBy(ring: number[], planes: FacePlanes, cutter: number): number[][] {
  const heights = Array.from(
    { length: ring.length / 3 },
    (_, k) => planes.heightOver(cutter, ring[3 * k], ring[3 * k + 1], ring[3 * k + 2]),
  );
  if (Math.min(...heights) > -ON_CUT || Math.max(...heights) < ON_CUT) return [ring];
  const front: number[] = [];
  const back: number[] = [];
  for (let from = heights.length - 1, to = 0; to < heights.length; from = to++) {
    if (heights[from] > 0 !== heights[to] > 0) {
      const share = heights[from] / (heights[from] - heights[to]);
      for (let k = 0; k < 3; k++) {
        const value = ring[3 * from + k] + (ring[3 * to + k] - ring[3 * from + k]) * share;
        front.push(value);
        back.push(value);
      }
    }
    (heights[to] > 0 ? front : back).push(ring[3 * to], ring[3 * to + 1], ring[3 * to + 2]);
  }
  return [front, back];
}

function withCuts({ corners, nearness, colors }: PageFaces, { cuts, planes }: Sorter): PageFaces {
  const list = new FaceList(colors.length + 3 * cuts.size);
  const quad = new Array<number>(12).fill(0);
  for (let face = 0; face < colors.length; face++) {
    for (let corner = 0; corner < 4; corner++) {
      quad[3 * corner] = corners[8 * face + 2 * corner];
      quad[3 * corner + 1] = corners[8 * face + 2 * corner + 1];
      quad[3 * corner + 2] = nearness[4 * face + corner];
    }
    let pieces = [quad];
    for (const cutter of cuts.get(face) ?? []) {
      if (pieces.length >= MOST_PIECES) break;
      pieces = pieces.flatMap((piece) => cutBy(piece, planes, cutter));
    }
    for (const piece of pieces) list.add(piece, colors[face], NaN);
  }
  return list.finish();
}

/** The faces renumbered in their order, so that those which are compared lie close in memory. */
function renumbered({ corners, nearness, colors, order }: PageFaces): PageFaces {
  const copy = {
    corners: new Float64Array(corners.length),
    nearness: new Float64Array(nearness.length),
    colors: new Uint32Array(colors.length),
    order: new Uint32Array(order.length),
  };
  for (let face = 0; face < order.length; face++) {
    const from = order[face];
    for (let k = 0; k < 8; k++) copy.corners[8 * face + k] = corners[8 * from + k];
    for (let k = 0; k < 4; k++) copy.nearness[4 * face + k] = nearness[4 * from + k];
    copy.colors[face] = colors[from];
    copy.order[face] = face;
  }
  return copy;
}

/** Flat faces in an order in which each hides just what it should, unless they are too tangled. */
export function inPaintOrder(given: PageFaces, area: Rect): PageFaces | undefined {
  const faces = renumbered(given);
  const sorter = new Sorter(faces, area);
  const order = sorter.sort();
  if (!order || sorter.cuts.size === 0) return order && { ...faces, order };
  const pieces = withCuts(faces, sorter);
  const orderOfPieces = new Sorter(pieces, area).sort();
  return orderOfPieces && { ...pieces, order: orderOfPieces };
}
