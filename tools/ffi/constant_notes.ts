/** The one-line documentation of each constant of plplot.h. */

/** Constants whose names do not explain them. */
const NOTES: Record<string, string> = {
  PL_NOTSET: "Leaves a setting as it is, in `plsdidev`.",
  PL_MAXKEY: "Bytes of text in a key event.",
  PL_MAXWINDOWS: "Windows a page remembers for `plcalc_world` and the cursor.",
  PL_DEFAULT_NCOL0: "Entries in colour map 0 by default.",
  PL_DEFAULT_NCOL1: "Entries in colour map 1 by default.",
  MIN_PLINT_RGB: "The lowest red, green or blue value.",
  MAX_PLINT_RGB: "The highest red, green or blue value.",
  MIN_PLFLT_CMAP1: "The first position in colour map 1.",
  MAX_PLFLT_CMAP1: "The last position in colour map 1.",
  MIN_PLFLT_ALPHA: "The alpha of a transparent colour.",
  MAX_PLFLT_ALPHA: "The alpha of an opaque colour.",
  ZEROW2B: "Image operation: stop writing to the plot buffer.",
  ZEROW2D: "Image operation: stop writing to the display.",
  ONEW2B: "Image operation: write to the plot buffer.",
  ONEW2D: "Image operation: write to the display.",
  PL_X_AXIS: "The x axis, as a label callback is told.",
  PL_Y_AXIS: "The y axis, as a label callback is told.",
  PL_Z_AXIS: "The z axis, as a label callback is told.",
  GRID_CSA: "`plgriddata` algorithm: cubic splines.",
  GRID_DTLI: "`plgriddata` algorithm: planes over a Delaunay triangulation.",
  GRID_NNI: "`plgriddata` algorithm: natural neighbours.",
  GRID_NNIDW: "`plgriddata` algorithm: the nearest points, weighted by inverse distance.",
  GRID_NNLI: "`plgriddata` algorithm: the plane through the three nearest points.",
  GRID_NNAIDW: "`plgriddata` algorithm: each quadrant's nearest point, by inverse distance.",
  DRAW_LINEX: "3-D option: lines along x.",
  DRAW_LINEY: "3-D option: lines along y.",
  DRAW_LINEXY: "3-D option: lines along x and y.",
  MAG_COLOR: "3-D option: colour by height.",
  BASE_CONT: "3-D option: contours on the floor.",
  TOP_CONT: "3-D option: contours on the ceiling.",
  SURF_CONT: "3-D option: contours on the surface.",
  DRAW_SIDES: "3-D option: a curtain from the edge to the floor.",
  FACETED: "3-D option: outline each cell.",
  MESH: "3-D option: show the underside too.",
};

/** The rest are a family's prefix followed by words that say which member. */
const FAMILIES: Record<string, string> = {
  PLESC_: "Driver command for `pl_cmd`",
  PLTEXT_: "Control character in a driver's text stream",
  PLSWIN_: "Coordinates of a window",
  PL_OPT_: "Flag of an option table entry",
  PL_PARSE_: "`plparseopts` mode",
  PL_FCI_: "Font characterisation integer",
  PL_MASK_: "Bit in a cursor event's `state`",
  PL_BIN_: "`plbin` option",
  PL_HIST_: "`plhist` option",
  PL_POSITION_: "Placement of a legend or colour bar",
  PL_LEGEND_: "`pllegend` option",
  PL_COLORBAR_: "`plcolorbar` option",
  PL_DRAWMODE_: "`plsdrawmode` mode",
};

/** The JSDoc text of a constant. */
export function describeConstant(name: string): string {
  if (name in NOTES) return NOTES[name];
  const prefix = Object.keys(FAMILIES).find((family) => name.startsWith(family));
  if (!prefix) throw new Error(`Describe ${name} in tools/ffi/constant_notes.ts`);
  return `${FAMILIES[prefix]}: ${name.slice(prefix.length).toLowerCase().replaceAll("_", " ")}.`;
}
