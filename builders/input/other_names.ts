// What people type who know matplotlib, or a sibling plot, and what that is called here. These only
// make errors helpful: none is accepted, so that each thing keeps one name.

import { suggest } from "../../devices/suggest.ts";

/** By name in lower case, what may be meant, likeliest first. Some come with the value to give. */
const OPTIONS: Record<string, readonly string[]> = {
  vmin: ["colorMin"],
  vmax: ["colorMax"],
  vcenter: ["colorCenter"],
  norm: ["colorScale"],
  log: ['scale: "log"', 'colorScale: "log"'],
  c: ["color"],
  colors: ["fillColors", "color"],
  fillcolors: ["colors", "color"],
  linecolors: ["lineColor", "edgeColor"],
  facecolor: ["color", "background"],
  edgecolor: ["lineColor", "lineColors"],
  edgecolors: ["edgeColor", "lineColors", "lineColor"],
  linecolor: ["edgeColor", "lineColors"],
  fill: ["filled"],
  filled: ['fill: "block"'],
  s: ["symbolSize"],
  ms: ["symbolSize"],
  size: ["symbolSize"],
  markersize: ["symbolSize"],
  lw: ["lineWidth"],
  ls: ["lineStyle"],
  dash: ["lineStyle"],
  dashes: ["lineStyle"],
  xerr: ["xError"],
  yerr: ["yError", "error"],
  where: ["step"],
  drawstyle: ["step"],
  bottom: ["baseline"],
  gridsize: ["bins"],
  vert: ["horizontal"],
  vertical: ["horizontal"],
  orientation: ["horizontal"],
  whis: ["whisker"],
  showfliers: ["outliers"],
  extent: ["xMin, xMax, yMin, yMax"],
  range: ["min, max", "xRange, yRange"],
  lim: ["min, max"],
  limits: ["min, max"],
  xlim: ["xAxis: { min, max }"],
  ylim: ["yAxis: { min, max }"],
  figsize: ["width, height"],
  rotation: ["tickAngle", "angle"],
  ha: ["justify"],
  va: ["verticalAlign"],
  loc: ["position"],
  ncol: ["columns"],
  ncols: ["columns"],
  letters: ["panelLabels"],
  elev: ["altitude"],
  elevation: ["altitude"],
  zero: ["zeroAt"],
  degrees: ['angleUnit: "degrees"'],
};

const VALUES: Record<string, string> = {
  "-": "solid",
  "--": "dashed",
  ":": "dotted",
  "-.": "dash-dot",
  "o": "circle",
  "s": "square",
  "^": "triangle",
  "v": "triangle-down",
  "D": "diamond",
  "*": "star",
  "+": "plus",
  "x": "cross",
  ".": "dot",
  "pre": "before",
  "post": "after",
  "mid": "middle",
  "best": "auto",
  "upper left": "top-left",
  "upper right": "top-right",
  "lower left": "bottom-left",
  "lower right": "bottom-right",
};

/** The end of the error for an unknown option. */
export function suggestOption(given: string, options: readonly string[]): string {
  const name = given.toLowerCase();
  const candidates = Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : [];
  const meant = candidates.find((candidate) => options.includes(candidate.split(/[:,]/)[0]));
  if (meant === undefined) return suggest(given, options);
  return options.includes(meant) ? ` Did you mean "${meant}"?` : ` Did you mean { ${meant} }?`;
}

/** The end of the error for a value that is not among the choices. */
export function suggestValue(given: string, choices: readonly string[]): string {
  return suggest(choices.includes(VALUES[given]) ? VALUES[given] : given, choices);
}
