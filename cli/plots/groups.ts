// Splitting columns into series by the labels in another.

import { CommandError, quoted } from "../messages.ts";
import type { Column } from "../table/column.ts";

/** More than any legend or row of boxes could name. */
const MOST_GROUPS = 200;

export interface Series {
  label: string;
  values: Float64Array;
  /** Which of the groups the values belong to. */
  group: number;
}

/** The labels' codes in the order to show them: numerical if all are numbers, else as they came. */
export function displayOrder(labels: readonly string[]): number[] {
  const codes = [...labels.keys()];
  const areNumbers = labels.every((label) => Number.isFinite(Number(label)));
  return areNumbers ? codes.sort((a, b) => Number(labels[a]) - Number(labels[b])) : codes;
}

export function checkGroupCount({ name, labels }: Column): void {
  if (labels.length <= MOST_GROUPS) return;
  throw new CommandError(
    `column ${quoted(name)} would make ${labels.length} groups; the limit is ${MOST_GROUPS}`,
  );
}

/** The values of each group, indexed by its code. With no `by`, all are one group. */
export function split(values: Float64Array, by: Column | undefined): Float64Array[] {
  if (!by) return [values];
  checkGroupCount(by);
  const codes = by.values;
  const counts = new Uint32Array(by.labels.length);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  const parts = Array.from(counts, (count) => new Float64Array(count));
  for (let row = codes.length - 1; row >= 0; row--) {
    parts[codes[row]][--counts[codes[row]]] = values[row];
  }
  return parts;
}

/** Names a series by its group, its column, or both when both vary. */
export function seriesLabel(
  column: string,
  columnCount: number,
  group: string | undefined,
): string {
  if (group === undefined) return column;
  return columnCount > 1 ? `${group}: ${column}` : group;
}

/** A series for each group and column. */
export function toSeries(columns: readonly Column[], by: Column | undefined): Series[] {
  const parts = columns.map(({ values }) => split(values, by));
  return (by ? displayOrder(by.labels) : [0]).flatMap((group) =>
    columns.map(({ name }, i) => ({
      label: seriesLabel(name, columns.length, by?.labels[group]),
      values: parts[i][group],
      group,
    }))
  );
}
