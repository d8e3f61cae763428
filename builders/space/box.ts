import type { Edge } from "../layout/edge.ts";
import { HALF_BOX, type View } from "./view.ts";

/** A point of the box, as x, y and z. */
export type Corner = readonly number[];

/** An edge of the box: where it lies on the two other axes, each as −1 or 1. Its own entry is 0. */
export type Rail = readonly number[];

/** For x, y and z, which end of the axis has the wall that faces the viewer from behind the data. */
function backWalls({ out }: View): number[] {
  return [out[0] > 0 ? -1 : 1, out[1] > 0 ? -1 : 1, -1];
}

/** The point of a rail at `position` along its own axis. */
function pointOnRail(rail: Rail, position: number): Corner {
  return rail.map((side, i) => side ? side * HALF_BOX[i] : position);
}

/** The two edges on the box's outline that an axis can be drawn along: the usual one, then the other. */
export function railsOf(view: View, axis: number): [primary: Rail, secondary: Rail] {
  const [backX, backY] = backWalls(view);
  if (axis === 0) return [[0, -backY, -1], [0, backY, 1]];
  if (axis === 1) return [[-backX, 0, -1], [backX, 0, 1]];
  const [one, other] = [[backX, -backY, 0], [-backX, backY, 0]];
  return view.pageX(one[0], one[1]) <= view.pageX(other[0], other[1]) ? [one, other] : [other, one];
}

/** A rail as it lies on the page, facing away from the box. Undefined if it is seen end on. */
export function edgeOfRail(view: View, rail: Rail): Edge | undefined {
  const half = HALF_BOX[rail.indexOf(0)];
  const [[x, y], [endX, endY]] = [-half, half].map((end) => view.project(pointOnRail(rail, end)));
  const length = Math.hypot(endX - x, endY - y);
  if (length < 0.15 * view.zoom) return undefined;
  const [dx, dy] = [(endX - x) / length, (endY - y) / length];
  const [centreX, centreY] = view.project([0, 0, 0]);
  const sign = (x - centreX) * dy - (y - centreY) * dx > 0 ? 1 : -1;
  return { x, y, dx, dy, length, nx: sign * dy, ny: -sign * dx + 0 };
}

/** The corners of the back wall across an axis. */
export function wallOf(view: View, axis: number): Corner[] {
  return [[-1, -1], [1, -1], [1, 1], [-1, 1]].map((signs) =>
    signs.toSpliced(axis, 0, backWalls(view)[axis]).map((sign, i) => sign * HALF_BOX[i])
  );
}

/** A grid line at `position` on an axis, which runs across the two back walls that the axis lies in. */
export function gridLineOf(view: View, axis: number, position: number): number[] {
  const [first, second] = backWalls(view).toSpliced(axis, 1);
  return [[-first, second], [first, second], [first, -second]]
    .flatMap((sides) => pointOnRail(sides.toSpliced(axis, 0, 0), position));
}
