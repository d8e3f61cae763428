/** An array or typed array of numbers. A `Float64Array` reaches C without a copy. */
export type Vector = ArrayLike<number>;

/** Rows of equal length, indexed `z[ix][iy]`. */
export type Matrix = ArrayLike<Vector>;

/** C's `PLBOOL`: a boolean, or 0 or 1. */
export type Flag = boolean | number;

/** The four edges of a rectangle, as PLplot's getters name them. */
export type Limits = Record<"p_xmin" | "p_xmax" | "p_ymin" | "p_ymax", number>;

/** What a {@linkcode Transform} returns: `[tx, ty]`, or an object with those or like names. */
export type Point =
  | ArrayLike<number>
  | { tx: number; ty: number }
  | { xp: number; yp: number }
  | { x: number; y: number };

/** Maps one point to another. */
export type Transform = (x: number, y: number) => Point;

/** The world coordinates of a matrix's nodes: a vector each for `pltr1`, a matrix for `pltr2`. */
export interface Grid<Nodes> {
  /** The x coordinates. */
  xg: Nodes;
  /** The y coordinates. */
  yg: Nodes;
}

/** A grid as two arguments, as one object or as one pair. */
export type GridArguments<Nodes> =
  | [xg: Nodes, yg: Nodes]
  | [grid: Grid<Nodes> | readonly [xg: Nodes, yg: Nodes]];

/**
 * The last arguments of a function that places a matrix: nothing, a {@linkcode Transform} from
 * indices to world coordinates, or `pltr1` or `pltr2` followed by its grid.
 */
export type Placement =
  | [pltr?: Transform | null]
  // A second call signature here would cost an inline transform its parameters' types.
  | [pltr: CallableFunction, ...grid: GridArguments<Vector> | GridArguments<Matrix>];

/** Projects longitudes `x` and latitudes `y` in place, or returns the projected `[x, y]`. */
export type MapForm = (x: Float64Array, y: Float64Array) => void | readonly Vector[];

/** Gives the value at a node of a grid. Its indices count from 0. */
export type Evaluator = (ix: number, iy: number) => number;

/** Says whether a point, in world coordinates, belongs to the region to shade. */
export type Defined = (x: number, y: number) => Flag;

/** Fills a polygon given in world coordinates; usually `pl.plfill`. */
export type Fill = (x: Float64Array, y: Float64Array) => void;

/** Gives the label of a tick on `PL_X_AXIS`, `PL_Y_AXIS` or `PL_Z_AXIS`. */
export type Labeller = (axis: number, value: number) => string;

/** A key press or click: C's `PLGraphicsIn`. */
export interface GraphicsIn {
  /** Unused by PLplot. */
  type: number;
  /** The modifier keys and buttons held, as `PL_MASK_*` bits. */
  state: number;
  /** The key's X11 code. */
  keysym: number;
  /** The mouse button, from 1, or 0 for a key. */
  button: number;
  /** Which of the page's windows is under the pointer, from 0. */
  subwindow: number;
  /** The text that the key types. */
  string: string;
  /** The pointer's x in pixels. */
  pX: number;
  /** The pointer's y in pixels. */
  pY: number;
  /** The pointer's x as a fraction of the page. */
  dX: number;
  /** The pointer's y as a fraction of the page. */
  dY: number;
  /** The pointer's x in world coordinates. */
  wX: number;
  /** The pointer's y in world coordinates. */
  wY: number;
  /** C's return value: whether the pointer is in a window, and so has world coordinates. */
  inWindow: boolean;
}
