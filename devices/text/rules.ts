import type { Run } from "./line.ts";

/** An underline or overline, in pixels from the start of its text's baseline. */
export interface Rule {
  start: number;
  end: number;
  /** The height of its middle. */
  up: number;
  thickness: number;
}

// As shares of the size of a run.
const UNDERLINE_HEIGHT = -0.14;
const OVERLINE_HEIGHT = 0.9;
const THICKNESS = 1 / 16;

/**
 * The rules of a line whose runs lie at `spans`. Neighbouring runs share one straight rule, clear of
 * them all, so that it does not break over a superscript.
 */
export function rulesOf(
  runs: readonly Run[],
  spans: readonly [start: number, end: number][],
  size: number,
): Rule[] {
  const along = (side: "underline" | "overline"): Rule[] => {
    const height = side === "overline" ? OVERLINE_HEIGHT : UNDERLINE_HEIGHT;
    const outermost = side === "overline" ? Math.max : Math.min;
    const rules: Rule[] = [];
    runs.forEach((run, i) => {
      if (!run[side]) return;
      const [start, end] = spans[i];
      const up = (run.rise + height * run.scale) * size;
      const thickness = THICKNESS * run.scale * size;
      if (!runs[i - 1]?.[side]) return void rules.push({ start, end, up, thickness });
      const rule = rules[rules.length - 1];
      rule.start = Math.min(rule.start, start);
      rule.end = Math.max(rule.end, end);
      rule.up = outermost(rule.up, up);
      rule.thickness = Math.max(rule.thickness, thickness);
    });
    return rules;
  };
  return [...along("underline"), ...along("overline")];
}
