// A window's family must reach all its text, wherever in a render that is typeset.

import { type Family, PLAIN_FONT } from "../../devices/text/font.ts";
import { piecesOf, Rich, type Words } from "./rich.ts";

let current: Family = PLAIN_FONT.family;

/** The family for text that names none. */
export function usualFamily(): Family {
  return current;
}

/** Runs `work` with another usual family. */
export function withFamily<Result>(family: Family | undefined, work: () => Result): Result {
  const outer = current;
  current = family ?? PLAIN_FONT.family;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** The words in a family, except where they name their own. */
export function inFamily(words: Words, family: Family | undefined): Words {
  if (family === undefined || words === "") return words;
  return new Rich(piecesOf(words).map((piece) => ({ ...piece, font: { family, ...piece.font } })));
}
