import { direct } from "../ffi/direct.ts";
import { cString } from "../ffi/system.ts";

/** PLplot's own lengths of symbols and ticks, as shares of the page's mean side. */
const SIZES = { symbol: 0.02, majorTick: 0.015, minorTick: 0.0075 };

/**
 * Puts back whatever a custom plot can set, so that it reaches no other. Several windows may share a
 * stream, and the contour labels, the light and the stroke fonts belong to the whole process.
 *
 * @param meanSide Of the page, in millimetres.
 */
export function restoreSettings(meanSide: number): void {
  direct.c_pl_setcontlabelparam(0.006, 0.3, 0.1, 0);
  direct.c_pl_setcontlabelformat(4, 2);
  direct.c_pllightsource(0, 0, 0);
  direct.c_plfontld(1);
  direct.c_plstransform(null, null);
  direct.c_plslabelfunc(null, null);
  direct.c_plsvect(null, null, 0, 0);
  direct.c_plscmap0n(16);
  direct.c_plscmap1_range(0, 1);
  direct.c_pllsty(1);
  direct.c_plpsty(0);
  direct.c_plsfont(0, 0, 0);
  direct.c_plsesc("#".charCodeAt(0));
  direct.c_plssym(SIZES.symbol * meanSide, 1);
  direct.c_plsmaj(SIZES.majorTick * meanSide, 1);
  direct.c_plsmin(SIZES.minorTick * meanSide, 1);
  direct.c_plprec(0, 0);
  direct.c_plsxax(4, 0);
  direct.c_plsyax(4, 0);
  direct.c_plszax(3, 0);
  direct.c_pltimefmt(cString("%c"));
  direct.c_plconfigtime(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
