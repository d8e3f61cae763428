import { clamp, type Rect } from "../../devices/geometry.ts";
import { tabulate } from "../numbers.ts";

/** Cells are about as large as a face, but there are no more than so many along a side. */
const MOST_CELLS = 256;
/** Cells are larger if their lists would otherwise be longer than about this in all. */
const MOST_ENTRIES = 4_000_000;
const SAMPLE_SIZE = 101;

function boundedAreaOf(bounds: Float64Array, face: number): number {
  return (bounds[4 * face + 2] - bounds[4 * face]) * (bounds[4 * face + 3] - bounds[4 * face + 1]);
}

/** The median of a sample, since a few long faces would make the mean far too large. */
function usualAreaOf(bounds: Float64Array, faces: Uint32Array): number {
  const areaOf = (k: number): number =>
    boundedAreaOf(bounds, faces[Math.floor(k * faces.length / SAMPLE_SIZE)]);
  return tabulate(SAMPLE_SIZE, areaOf).sort()[SAMPLE_SIZE >> 1] || 0;
}

/** Finds the faces near a place on the page, through a grid of cells that each list those they touch. */
export class FaceBins {
  /** The left, top, right and bottom of each face. */
  readonly bounds: Float64Array;
  readonly columns: number;
  /** Cell k has the entries from `starts[k]` up to `starts[k + 1]`, in the order that was given. */
  readonly starts: Uint32Array;
  readonly entries: Uint32Array;
  readonly #area: Rect;
  readonly #rows: number;
  readonly #side: number;

  constructor(corners: Float64Array, faces: Uint32Array, area: Rect) {
    const bounds = this.bounds = new Float64Array(corners.length / 2);
    let boundedArea = 0;
    for (const face of faces) {
      for (let k = 0; k < 2; k++) {
        const at = 8 * face + k;
        bounds[4 * face + k] = Math.min(
          corners[at],
          corners[at + 2],
          corners[at + 4],
          corners[at + 6],
        );
        bounds[4 * face + k + 2] = Math.max(
          corners[at],
          corners[at + 2],
          corners[at + 4],
          corners[at + 6],
        );
      }
      boundedArea += boundedAreaOf(bounds, face);
    }
    this.#area = area;
    this.#side = Math.max(
      Math.max(area.width, area.height, 1) / MOST_CELLS,
      Math.sqrt(Math.max(usualAreaOf(bounds, faces), boundedArea / MOST_ENTRIES)),
    );
    this.columns = Math.floor(area.width / this.#side) + 1;
    this.#rows = Math.floor(area.height / this.#side) + 1;
    const starts = this.starts = new Uint32Array(this.columns * this.#rows + 1);
    for (const face of faces) this.#eachCell(face, (cell) => starts[cell + 1]++);
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const entries = this.entries = new Uint32Array(starts[starts.length - 1]);
    const next = starts.slice();
    for (const face of faces) this.#eachCell(face, (cell) => entries[next[cell]++] = face);
  }

  columnAt(x: number): number {
    return clamp(Math.floor((x - this.#area.left) / this.#side), 0, this.columns - 1);
  }

  rowAt(y: number): number {
    return clamp(Math.floor((y - this.#area.top) / this.#side), 0, this.#rows - 1);
  }

  #eachCell(face: number, visit: (cell: number) => void): void {
    const { bounds, columns } = this;
    const first = this.columnAt(bounds[4 * face]);
    const last = this.columnAt(bounds[4 * face + 2]);
    const lastRow = this.rowAt(bounds[4 * face + 3]);
    for (let row = this.rowAt(bounds[4 * face + 1]); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) visit(row * columns + column);
    }
  }
}
