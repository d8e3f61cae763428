// A grid's columns and rows are both tracks: a plot area's length between two margins.

/** A stretch of the page in one direction. */
export interface Span {
  start: number;
  length: number;
}

/** The room that text needs on the two sides of a track's plot areas. */
export interface Margins {
  before: number;
  after: number;
}

/** A column or row. */
export interface Track {
  /** With its margins. */
  cell: Span;
  /** Without them. */
  slot: Span;
}

/** Divides a span into tracks that have these margins, and slots of one length. */
export function divide(whole: Span, margins: readonly Margins[]): Track[] {
  const taken = margins.reduce((sum, { before, after }) => sum + before + after, 0);
  const length = Math.floor((whole.length - taken) / margins.length);
  let next = whole.start;
  return margins.map(({ before, after }) => {
    const cell = { start: next, length: before + length + after };
    next += cell.length;
    return { cell, slot: { start: cell.start + before, length } };
  });
}

/** How much more room each margin has than it needs. Negative where it has too little. */
export function spareRoom(given: readonly Margins[], needed: readonly Margins[]): number[] {
  return given.flatMap((
    { before, after },
    i,
  ) => [before - needed[i].before, after - needed[i].after]);
}

export function widerOf(one: Margins, other: Margins): Margins {
  return { before: Math.max(one.before, other.before), after: Math.max(one.after, other.after) };
}
