/** Pictures that between them use every function that draws or changes how things are drawn. */
import * as ffi from "../../ffi/mod.ts";
import { type Step, step } from "./steps.ts";

const { pl, pltr0, pltr1, pltr2 } = ffi;
const ints = (...values: number[]) => new Int32Array(values);

const shear = (x: number, y: number) => [x + y / 4, y - x / 8];
const notch = (x: number, y: number) => x + y < 7;
const outline = (x: Float64Array, y: Float64Array) => pl.plline(x, y);
const tag = (axis: number, value: number) => `${axis}:${value.toFixed(1)}°`;
function squash(x: Float64Array, y: Float64Array): void {
  x.forEach((_, i) => y[i] = y[i] / 2 + x[i] / 8);
}

/** The callbacks above, in C, and somewhere for outputs to go. */
export const C_PRELUDE = `#include <plplot/plplot.h>
void shear(PLFLT x, PLFLT y, PLFLT *tx, PLFLT *ty, void *d) { *tx = x + y / 4; *ty = y - x / 8; }
PLINT notch(PLFLT x, PLFLT y) { return x + y < 7; }
void outline(PLINT n, const PLFLT *x, const PLFLT *y) { plline(n, x, y); }
void tag(PLINT axis, PLFLT v, char *s, PLINT n, void *d) { snprintf(s, n, "%d:%.1f°", axis, v); }
void squash(PLINT n, PLFLT *x, PLFLT *y) { while (n--) y[n] = y[n] / 2 + x[n] / 8; }
PLFLT width, height;
PLINT id;
`;

// Nothing is square or symmetric, so that a transposed or swapped argument shows.
const x = [0.5, 1.25, 3, 4.5, 5];
const y = new Float64Array([1, 3.5, 2, 4.25, 0.5]);
const z = [0.25, 2, 1, 3, 1.5];
const across = [0, 1, 2.5, 4];
const grid = (xs: number[], ys: number[], f: (x: number, y: number) => number) =>
  xs.map((x) => ys.map((y) => f(x, y)));
const hill = grid(x, across, (x, y) => 4 - (x - 2) ** 2 / 4 - (y - 1.5) ** 2 / 3);
const slope = grid(x, across, (x, y) => x / 5 - y / 7);
const [warpX, warpY] = [0, 1].map((k) => grid(x, across, (x, y) => shear(x, y)[k]));
const clevel = [0, 1, 2.25, 3, 4];
const GRID1 = (at: number, nx = 5, ny = 4) => `&(PLcGrid){$${at}, $${at + 1}, NULL, ${nx}, ${ny}}`;
const GRID2 = (at: number) => `&(PLcGrid2){(PLFLT **) $${at}, (PLFLT **) $${at + 1}, NULL, 5, 4}`;

const frame = step("plenv", [0, 6, -1, 5, 0, 0]);
const line = step("plline", [x, y], "5, $0-1");
const fill = step("plfill", [x, y], "5, $0-1");
const title = step("pllab", ["x", "y#u2#d", "Größe @ga"]);
const image = step("plimage", [hill, 0, 4, 0, 3, 0, 0, 0, 4, 0, 3], "$0, 5, 4, $1-10");
const box = [
  step("plenv", [-2, 2, -1.5, 3, 0, -2]),
  step("plw3d", [2, 2.5, 1.5, 0, 6, -1, 5, -1, 4, 35, 25]),
];
const withEach = (after: Step[], ...settings: Step[]) => settings.flatMap((one) => [one, ...after]);

/** The steps of each scene, which start on an open stream. */
// deno-fmt-ignore
export const SCENES: Record<string, Step[]> = {
  shapes: [
    frame, line, fill,
    step("pljoin", [0, 1, 5, 3]),
    step("plarc", [3, 2, 2, 1, 20, 250, 15, false]),
    step("plarc", [1, 1, 0.5, 0.25, 0, 180, 40, true]),
    step("plgradient", [x, y, 30], "5, $0-2"),
    step("plerrx", [z, x, y], "5, $0-2"),
    step("plerry", [x, z, y], "5, $0-2"),
    step("plbin", [x, y, ffi.PL_BIN_CENTRED], "5, $0-2"),
    step("plhist", [y, 0, 5, 3, ffi.PL_HIST_NOSCALING], "5, $0-4"),
    step("plstransform", [shear], "$0, NULL"),
    step("plpath", [7, 0, 0, 5, 4]),
    step("plstransform", [null], "NULL, NULL"), line,
  ],
  pens: [frame, ...withEach([line, fill],
    step("plwidth", [2.5]),
    step("pllsty", [3]),
    step("plstyl", [ints(900, 300), ints(400, 700)], "2, $0-1"),
    step("plstyl", [[], []], "0, NULL, NULL"),
    step("plpsty", [4]),
    step("plpat", [ints(300, -450), ints(2000, 3000)], "2, $0-1"),
  )],
  palette: [frame, ...withEach([step("plcol0", [2]), fill, step("plclear", [])],
    step("plscol0", [2, 10, 120, 230]),
    step("plscol0a", [2, 200, 20, 90, 0.5]),
    step("plscolbg", [250, 240, 230]),
    step("plscolbga", [5, 15, 25, 0.75]),
    step("plscmap0n", [20]),
    step("plscmap0", [ints(1, 2, 3), ints(40, 50, 60), ints(70, 80, 90)], "$0-2, 3"),
    step("plscmap0a", [ints(9, 8, 7), ints(60, 50, 40), ints(3, 2, 1), [1, 0.5, 0.25]], "$0-3, 3"),
    step("plspal0", ["cmap0_alternate.pal"]),
  )],
  scale: [frame, ...withEach([step("plcol1", [0.3]), fill, image],
    step("plscmap1", [ints(1, 90, 200), ints(40, 50, 60), ints(250, 80, 9)], "$0-2, 3"),
    step("plscmap1a", [ints(9, 80), ints(60, 150), ints(30, 2), [1, 0.5]], "$0-3, 2"),
    step("plscmap1n", [40]),
    step("plscmap1l", [true, [0, 0.4, 1], [0, 1, 0.5], [1, 0.2, 0], [0.3, 0, 1]], "$0, 3, $1-4, NULL"),
    step("plscmap1l", [0, [0, 1], [30, 270], [0.4, 0.6], [1, 0.8], ints(1)], "$0, 2, $1-5"),
    step("plscmap1la", [1, [0, 1], [0, 1], [1, 0], [0.2, 0.7], [0.1, 1], null], "$0, 2, $1-6"),
    step("plscmap1_range", [0.25, 0.75]),
    step("plspal1", ["cmap1_blue_red.pal", true]),
  )],
  text: [
    frame,
    step("plmtex", ["rv", 1, 0.25, 0.1, "beside"]),
    step("plptex", [2, 3, 1, 0.5, 0.25, "slanted"]),
    step("plfontld", [1]),
    step("plssym", [0, 2]),
    step("plpoin", [x, y, 9], "5, $0-2"),
    step("plsym", [x, z, 850], "5, $0-2"),
    step("plstring", [z, y, "✚"], "5, $0-2"),
    ...withEach([title],
      step("plfont", [3]),
      step("plsfont", [ffi.PL_FCI_MONO, ffi.PL_FCI_UPRIGHT, ffi.PL_FCI_BOLD]),
      step("plsfci", [ffi.PL_FCI_MARK | 0x11]),
      step("plschr", [4, 1.5]),
      step("plsesc", ["@"], "'@'"),
    ),
  ],
  axes: [
    step("plenv", [1e5, 9e5, -3e4, 5e4, 0, -2]),
    step("plaxes", [2e5, 1e4, "abnst", 2e5, 4, "acmtv", 0, 0]),
    ...withEach([step("plbox", ["bcnst", 0, 0, "bgnstv", 2e4, 2])],
      step("plsxax", [8, 0]), step("plsyax", [7, 2]), step("plprec", [1, 2]),
      step("plsmaj", [0, 2]), step("plsmin", [2, 0.5]),
    ),
    step("plslabelfunc", [tag], "$0, NULL"),
    step("plbox", ["bnot", 0, 0, "bnotv", 0, 0]),
    step("plslabelfunc", [null], "NULL, NULL"),
    step("plconfigtime", [1 / 24, 0, 0, 0, true, 1999, 2, 3, 4, 5, 6]),
    step("pltimefmt", ["%Y-%m"]),
    step("plbox", ["bdnt", 0, 0, "", 0, 0]),
  ],
  pages: [
    step("plssub", [2, 3]),
    step("pladv", [4]),
    ...withEach([step("plwind", [0, 6, 5, -1]), line],
      step("plvpor", [0.1, 0.8, 0.2, 0.95]), step("plsvpa", [5, 60, 10, 40]), step("plvsta", []),
      step("plvpas", [0.1, 0.8, 0.2, 0.95, 2]), step("plvasp", [0.25]),
    ),
    step("plenv0", [0, 6, 1, 3, 1, 20]),
    step("pleop", []), step("plfamadv", []), step("plbop", []),
    ...withEach([frame, line, step("plflush", [])],
      step("plsdiori", [0.25]), step("plsdidev", [0.1, 1.25, 0.2, -0.1]),
      step("plsdiplt", [0.05, 0.1, 0.9, 0.8]), step("plsdiplz", [0.1, 0.05, 0.95, 0.9]),
      step("plsdimap", [0, 20000, 0, 15000, 80, 90]),
    ),
  ],
  contours: [
    frame,
    step("plcont", [hill, 1, 5, 1, 4, clevel, pltr0], "$0, 5, 4, $1-5, 5, $6, NULL"),
    step("plcont", [hill, 2, 5, 1, 3, clevel, shear], "$0, 5, 4, $1-5, 5, $6, NULL"),
    step("pl_setcontlabelformat", [3, 2]),
    step("pl_setcontlabelparam", [0.01, 0.5, 0.1, true]),
    step("plcont", [hill, 1, 5, 1, 4, clevel, pltr1, x, across], `$0, 5, 4, $1-5, 5, $6, ${GRID1(7)}`),
    step("plcont", [hill, 1, 5, 1, 4, clevel, pltr2, warpX, warpY], `$0, 5, 4, $1-5, 5, $6, ${GRID2(7)}`),
  ],
  shades: [
    frame,
    step("plshade", [hill, null, 0, 5, 1, 4, 1, 3, 0, 4, 1, 2, 2, 3, 1.5, pl.plfill, true], "$0, 5, 4, $1-16, NULL, NULL"),
    step("plshade", [hill, notch, 0, 5, 1, 4, 2, 3, 1, 0.4, 1, 0, 0, 0, 0, outline, 0, shear], "$0, 5, 4, $1-17, NULL"),
    step("plshade", [hill, null, 0, 5, 1, 4, 2, 3, 1, 0.4, 1, 2, 1, 3, 1, null, 0, null], "$0, 5, 4, $1-17, NULL"),
    step("plshades", [hill, null, 0, 5, 1, 4, clevel, 1, 2, 1.5, pl.plfill, true], "$0, 5, 4, $1-6, 5, $7-11, NULL, NULL"),
    step("plshades", [hill, notch, 0, 5, 1, 4, clevel, 2, 0, 0, pl.plfill, 0, pltr2, warpX, warpY], `$0, 5, 4, $1-6, 5, $7-12, ${GRID2(13)}`),
  ],
  images: [
    frame,
    step("plimage", [hill, 0, 4, 0, 3, 0.5, 3.5, 1, 3, 0, 2], "$0, 5, 4, $1-10"),
    step("plimagefr", [hill, 1, 5, 0, 2, 0, 0, 1, 3], "$0, 5, 4, $1-8, NULL, NULL"),
    step("plimagefr", [hill, 1, 5, 0, 2, 0, 3.5, 0, 4, pltr1, [0, ...x], x], `$0, 5, 4, $1-9, ${GRID1(10, 6, 5)}`),
    step("plvect", [hill, slope, 0, pltr1, x, across], `$0-1, 5, 4, $2-3, ${GRID1(4)}`),
    step("plsvect", [[-0.5, 0.5, 0.2], [0, 0, 0.3], true], "$0-1, 3, $2"),
    step("plvect", [slope, hill, 0.4, shear], "$0-1, 5, 4, $2-3, NULL"),
    step("plsvect", [null, null, 0], "$0-1, 0, $2"),
    step("plvect", [slope, hill, -2], "$0-1, 5, 4, $2, pltr0, NULL"),
  ],
  solids: [
    ...box,
    step("plszax", [2, 0]),
    step("plbox3", ["bnstu", "x", 2, 4, "bntu", "y", 0, 0, "bcdmnstuv", "z", 1, 2]),
    step("plline3", [x, y, z], "5, $0-2"),
    step("plfill3", [x, y, z], "5, $0-2"),
    step("plpoin3", [x, y, z, 3], "5, $0-3"),
    step("plstring3", [x, z, y, "o"], "5, $0-3"),
    step("plpoly3", [x, y, z, ints(1, 0, 1, 1), false], "5, $0-4"),
    step("plpoly3", [x, y, z, ints(0, 1, 1, 0), true], "5, $0-4"),
    step("plmtex3", ["xp", 3, 0.4, 0.5, "edge"]),
    step("plptex3", [1, 2, 3, 1, 0.5, 0, 0, 0.2, 1, 0.25, "aloft"]),
  ],
  surfaces: [
    ...box,
    step("plmesh", [x, across, hill, ffi.DRAW_LINEX], "$0-2, 5, 4, $3"),
    step("plmeshc", [x, across, hill, ffi.DRAW_LINEXY | ffi.BASE_CONT, clevel], "$0-2, 5, 4, $3-4, 5"),
    step("plot3d", [x, across, hill, ffi.DRAW_LINEY, true], "$0-2, 5, 4, $3-4"),
    step("plot3dc", [x, across, hill, ffi.DRAW_LINEXY | ffi.MAG_COLOR, []], "$0-2, 5, 4, $3, NULL, 0"),
    step("plot3dcl", [x, across, hill, ffi.DRAW_LINEXY, null, 1, 4, ints(0, 0, 1, 0), ints(4, 3, 4, 4)], "$0-2, 5, 4, $3-4, 0, $5-8"),
    step("pllightsource", [1, -2, 3]),
    step("plsurf3d", [x, across, hill, ffi.SURF_CONT | ffi.DRAW_SIDES, clevel], "$0-2, 5, 4, $3-4, 5"),
    step("plsurf3dl", [x, across, hill, ffi.MAG_COLOR | ffi.BASE_CONT, clevel, 1, ints(0, 0, 1, 0), ints(4, 3, 4, 4)], "$0-2, 5, 4, $3-4, 5, $5, 4, $6-7"),
  ],
  keys: [
    frame,
    step("pllegend", [
      ffi.PL_LEGEND_BACKGROUND | ffi.PL_LEGEND_BOUNDING_BOX, ffi.PL_POSITION_LEFT, 0.02, 0.05, 0.1, 15, 1, 2, 2, 0,
      ints(ffi.PL_LEGEND_COLOR_BOX, ffi.PL_LEGEND_LINE, ffi.PL_LEGEND_SYMBOL), 1, 0.8, 2, 0.5, ints(1, 2, 3), ["box", "line", "marks"],
      ints(4, 0, 0), ints(3, 0, 0), [0.7, 0, 0], [1.5, 0, 0], ints(0, 5, 0), ints(0, 2, 0), [0, 2.5, 0],
      ints(0, 0, 6), [0, 0, 1.25], ints(0, 0, 3), ["", "", "*"],
    ], "&width, &height, $0-9, 3, $10-27"),
    step("plcolorbar", [
      ffi.PL_COLORBAR_SHADE | ffi.PL_COLORBAR_CAP_LOW | ffi.PL_COLORBAR_CAP_HIGH | ffi.PL_COLORBAR_BOUNDING_BOX,
      ffi.PL_POSITION_RIGHT | ffi.PL_POSITION_INSIDE, 0.02, 0.01, 0.05, 0.7, 15, 1, 2, 0.1, 0.9, 3, 1.5,
      ints(ffi.PL_COLORBAR_LABEL_TOP), ["height"], ["tvm", "stvn"], [0, 25], ints(0, 5), [clevel, [0, 100]],
    ], "&width, &height, $0-12, 1, $13-14, 2, $15-17, (PLINT[]){5, 2}, $18"),
  ],
  strip: [
    step("pladv", [0]),
    step("plstripc", [
      "bcnst", "bcnstv", 0, 4, 0.3, -1, 2, 0.1, 0.9, true, false, 1, 3, ints(2, 3, 4, 5), ints(1, 2, 3, 4),
      ["a", "b", "c", "d"], "t", "v", "strip",
    ], "&id, $0-18"),
    ...x.flatMap((at, i) => [step("plstripa", [0, 0, at, y[i]]), step("plstripa", [0, 3, at, z[i]])]),
    step("plstripd", [0]),
  ],
  maps: [
    step("plenv", [-20, 40, 10, 70, 0, -1]),
    step("plmap", [null, "globe", -10, 5, 48, 60]),
    step("plmapline", [squash, "globe", 0, 30, 35, 60, null], "$0-6, 0"),
    step("plmeridians", [squash, 15, 10, -15, 30, 20, 60]),
    step("plenv", [265000, 270000, 145000, 150000, 0, -1]),
    step("plmapfill", [null, "ss/ss64ne_Landform_Area", 265000, 270000, 145000, 150000, ints(23, 24)], "$0-6, 2"),
    step("plmapstring", [null, "ss/ss64ne_General_Text", "+", 265000, 270000, 145000, 150000, ints(13, 34)], "$0-7, 2"),
    step("plmaptex", [null, "ss/ss64ne_General_Text", 1, 0.2, 0.5, "here", 265000, 270000, 145000, 150000, 42]),
  ],
};
