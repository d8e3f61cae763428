import type { Numbers } from "../../scene/numbers.ts";
import { isList, isRecord } from "../input/checks.ts";
import {
  type Coordinates,
  type Positions,
  toCoordinatesFor,
  toNumbers,
  type Vector,
} from "../input/vector.ts";

/** An array of groups of values, an object of them by name, or a single group. */
export type Groups = readonly Vector[] | Record<string, Vector> | Vector;

/** Groups that have been checked. */
export interface Samples {
  samples: Numbers[];
  keys?: string[];
}

export function readGroups(groups: Groups, name: string, copy: boolean): Samples {
  const keys = isRecord(groups) ? Object.keys(groups) : undefined;
  const isMany = keys || Array.isArray(groups) && (groups.length === 0 || isList(groups[0]));
  if (!isMany) return { samples: [toNumbers(groups, name, copy)] };
  const samples = Object.entries(groups).map(([key, group]) =>
    toNumbers(group, `${name}[${key}]`, copy)
  );
  return { samples, keys };
}

/** Each group's label, or else its key, or else its index. */
export function placesOfGroups(
  kind: string,
  { samples, keys }: Samples,
  labels?: Positions,
): Coordinates {
  return toCoordinatesFor(
    labels ?? keys,
    `${kind}: labels`,
    false,
    samples.length,
    "the number of groups is",
  );
}
