import { cached } from "../../scene/cache.ts";
import type { Numbers } from "../../scene/numbers.ts";

/** Where each piece of some stacks begins and ends. */
export interface Stacks {
  bases: Float64Array;
  tips: Float64Array;
}

function pile(values: Numbers, piecesPerStack: number): Stacks {
  const bases = new Float64Array(values.length);
  const tips = new Float64Array(values);
  for (let first = 0; first < values.length; first += piecesPerStack) {
    let above = 0;
    let below = 0;
    for (let i = first; i < first + piecesPerStack; i++) {
      if (!Number.isFinite(values[i])) continue;
      bases[i] = values[i] >= 0 ? above : below;
      tips[i] = values[i] >= 0 ? above += values[i] : below += values[i];
    }
  }
  return { bases, tips };
}

/**
 * Stacks each run of `piecesPerStack` values: positive ones upwards from zero, and negative ones
 * downwards. A value that is not finite takes no room.
 */
export const stack: (values: Numbers, piecesPerStack: number) => Stacks = cached(pile);
