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

/** {@linkcode Groups} whose values may be times. */
export type PositionGroups = readonly Positions[] | Record<string, Positions> | Positions;

/** Groups that have been checked. */
export interface GroupList<Group = Numbers> {
  samples: Group[];
  keys?: string[];
}

/** Reads an array of groups, an object of them or a single one, each with `read`. */
export function readEachGroup<Group>(
  groups: unknown,
  name: string,
  read: (group: unknown, name: string) => Group,
): GroupList<Group> {
  const keys = isRecord(groups) ? Object.keys(groups) : undefined;
  const isMany = keys || Array.isArray(groups) && (groups.length === 0 || isList(groups[0]));
  if (!isMany) return { samples: [read(groups, name)] };
  const samples = Object.entries(groups!).map(([key, group]) => read(group, `${name}[${key}]`));
  return { samples, keys };
}

export function readGroups(groups: Groups, name: string, copy: boolean): GroupList {
  return readEachGroup(groups, name, (group, name) => toNumbers(group, name, copy));
}

/** Each group's label, or else its key, or else its index. */
export function placesOfGroups(
  kind: string,
  { samples, keys }: GroupList<unknown>,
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
