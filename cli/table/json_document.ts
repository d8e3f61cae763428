// The records in a JSON document that is one object.

import { CommandError, listed } from "../messages.ts";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The values of a list, or of an object keyed by row number, as pandas writes a column. */
function asList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const isColumn = isObject(value) && Object.keys(value).every((key) => /^\d+$/.test(key));
  return isColumn && Object.keys(value).length > 0 ? Object.values(value) : undefined;
}

/** The rows of a list of `width` times `height` values, if that is what the document says it is. */
function rasterRows(
  { width, height }: Record<string, unknown>,
  list: unknown[],
): unknown[][] | undefined {
  if (!isCount(width) || !isCount(height) || width * height !== list.length) return undefined;
  return Array.from({ length: height }, (_, row) => list.slice(row * width, (row + 1) * width));
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) > 0;
}

/**
 * Takes `{data: [records]}`, `{columns: [names], data: [rows]}`, `{width, height, values: [...]}`
 * and `{x: [...], y: [...]}` apart.
 */
export function unwrapped(document: unknown): unknown[] {
  if (!isObject(document) || Array.isArray(document)) return [document];
  const lists = Object.entries(document).flatMap(([key, value]) => {
    const list = asList(value);
    return list ? [{ key, list }] : [];
  });
  if (lists.length === 0) return [document];

  const tables = lists.filter(({ list }) => list.some(isObject));
  if (tables.length > 1) {
    const keys = listed(tables.map(({ key }) => key));
    throw new CommandError(`the JSON holds several tables, ${keys}; pick one, with jq for example`);
  }
  if (tables.length === 1) {
    const [{ list }] = tables;
    const hasNames = Array.isArray(document.columns) && document.columns !== list &&
      Array.isArray(list[0]);
    return hasNames ? [document.columns, ...list] : list;
  }
  const rows = lists.length === 1 ? rasterRows(document, lists[0].list) : undefined;
  if (rows) return rows;
  const length = lists.reduce((longest, { list }) => Math.max(longest, list.length), 0);
  return Array.from(
    { length },
    (_, row) => Object.fromEntries(lists.map(({ key, list }) => [key, list[row]])),
  );
}
